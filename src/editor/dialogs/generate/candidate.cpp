#include "editor/dialogs/generate/candidate.h"

#include "editor/canvas/captions.h"
#include "editor/common/text.h"
#include "report/generation_report.h"

namespace foothold::editor {

Candidate::Candidate() {
    setCheckable(true);
    setAutoExclusive(true);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    scene_.showGrid(false);
    connect(&timer_, &QTimer::timeout, this, &Candidate::collect);
}

void Candidate::start(const GenerationRequest& request) {
    shared_ = std::make_shared<Progress>();
    level_.reset();
    between_ = request.between;
    seed_ = request.recipe.seed;
    progress_ = 0;
    trouble_ = false;
    setText(tr("Searching…"));
    const auto work = [request, box = shared_](const std::stop_token& stop) {
        return generate(request, {stop,
                                  [&](double share) {
                                      const std::scoped_lock lock(box->mutex);
                                      box->progress = share;
                                  },
                                  [&](const Level& level) {
                                      const std::scoped_lock lock(box->mutex);
                                      box->level = level;
                                  }});
    };
    task_.start(
        work,
        [this](const Generated& result) {
            present(result.level);
            end(capitalised(result.shortfall.empty() ? summaryOf(result) : result.shortfall),
                !result.shortfall.empty());
        },
        [this](const QString& cause) { end(capitalised(cause.toStdString()), true); });
    timer_.start(80);
    emit changed();
}

void Candidate::cancel() {
    if (!running()) return;
    task_.cancel();
    collect();
    end(level_ ? tr("Stopped. This is the best so far, and is not proved.") : tr("Stopped."), level_.has_value());
}

void Candidate::collect() {
    const std::scoped_lock lock(shared_->mutex);
    progress_ = shared_->progress;
    if (std::optional<Level> level = std::exchange(shared_->level, std::nullopt)) present(std::move(*level));
    update();
}

void Candidate::present(Level level) {
    level_ = std::move(level);
    scene_.show(*level_);
    emit changed();
}

void Candidate::end(const QString& words, bool trouble) {
    timer_.stop();
    trouble_ = trouble;
    setText(words);
    setToolTip(plainTip(words));
    emit changed();
}

void Candidate::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    paintPanel(painter, rect());
    const QRectF picture = QRectF(rect()).adjusted(5, 5, -5, -26);
    painter.fillRect(picture, theme().sky);
    if (level_) {
        Rect bounds = boundsOf(*level_);
        if (between_) {
            const auto boxOf = [&](const ObjectId& id) {
                return boundsOf(*findPlatform(level_->platforms, id), bounds.bottom);
            };
            const Rect stretch = boxOf(between_->first).united(boxOf(between_->second));
            bounds = {stretch.left, bounds.bottom, stretch.right, bounds.top};
        }
        const double zoom = std::min(picture.width() / (bounds.width() + 2), picture.height() / (bounds.height() + 2));
        scene_.render(
            &painter, picture,
            toScene(Rect::at(bounds.centre()).grown(picture.width() / zoom / 2, picture.height() / zoom / 2)));
    }
    if (running())
        painter.fillRect(QRectF(picture.left(), picture.bottom() - 3, picture.width() * progress_, 3), theme().accent);
    painter.setFont(captionFont());
    painter.setPen(trouble_ ? theme().alarm : theme().ink);
    const QString words = tr("Seed %1   ·   ").arg(seed_) + text();
    painter.drawText(QPointF(9, height() - 9), painter.fontMetrics().elidedText(words, Qt::ElideRight, width() - 18));
    painter.setPen(penOf(theme().accent, 2.5));
    painter.setBrush(Qt::NoBrush);
    if (isChecked()) painter.drawRoundedRect(QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5), 6, 6);
}

}  // namespace foothold::editor
