#include "editor/panels/scatter_plot.h"

#include <QMouseEvent>

#include "editor/canvas/captions.h"
#include "editor/common/text.h"

namespace foothold::editor {

ScatterPlot::ScatterPlot() {
    setMouseTracking(true);
    setMinimumSize(320, 280);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void ScatterPlot::present(ScatterData data) {
    data_ = std::move(data);
    frame_ = data_.frame();
    hovered_.reset();
    update();
}

QPointF ScatterPlot::placeOf(Vec2 value) const {
    return {area().left() + area().width() * (value.x - frame_.left) / frame_.width(),
            area().bottom() - area().height() * (value.y - frame_.bottom) / frame_.height()};
}

std::optional<std::size_t> ScatterPlot::pointAt(QPointF pixel) const {
    std::optional<std::size_t> nearest;
    double least = 12;
    for (std::size_t i = 0; i < data_.points.size(); ++i) {
        const double distance = QLineF(pixel, placeOf(data_.points[i].at)).length();
        if (distance < least) std::tie(least, nearest) = std::pair(distance, i);
    }
    return nearest;
}

void ScatterPlot::paintAxes(QPainter& painter) const {
    const QRectF box = area();
    painter.setFont(captionFont(false, 11));
    for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
        const Vec2 value{std::lerp(frame_.left, frame_.right, share), std::lerp(frame_.bottom, frame_.top, share)};
        const QPointF at = placeOf(value);
        painter.setPen(penOf(theme().coarseGrid, 1));
        painter.drawLine(QLineF(at.x(), box.top(), at.x(), box.bottom()));
        painter.drawLine(QLineF(box.left(), at.y(), box.right(), at.y()));
        painter.setPen(theme().muted);
        painter.drawText(QRectF(at.x() - 40, box.bottom() + 3, 80, 16), Qt::AlignCenter, qt(data_.tickText(value.x)));
        painter.drawText(QRectF(0, at.y() - 8, box.left() - 5, 16), Qt::AlignRight | Qt::AlignVCenter,
                         qt(data_.tickText(value.y)));
    }
    painter.setPen(penOf(theme().muted, 1));
    if (data_.shares) painter.drawLine(box.bottomLeft(), box.topRight());
    painter.setPen(theme().ink);
    painter.setFont(captionFont());
    painter.drawText(QRectF(box.left(), box.bottom() + 22, box.width(), 18), Qt::AlignCenter, qt(data_.xTitle));
    painter.rotate(-90);
    painter.drawText(QRectF(-box.bottom(), 3, box.height(), 18), Qt::AlignCenter, qt(data_.yTitle));
    painter.rotate(90);
}

void ScatterPlot::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(rect(), theme().paper);
    if (data_.points.empty()) return;
    paintAxes(painter);
    painter.setBrush(faded(theme().accent, 0.7));
    painter.setPen(penOf(faded(theme().accent, 0.45), 1));
    for (const auto& [at, caption, interval] : data_.points) {
        if (interval) painter.drawLine(placeOf({at.x, interval->first}), placeOf({at.x, interval->second}));
        painter.drawEllipse(placeOf(at), 4, 4);
    }
    if (hovered_)
        paintCard(painter, {{}, rect()}, placeOf(data_.points[*hovered_].at), {qt(data_.points[*hovered_].caption)});
}

void ScatterPlot::mouseMoveEvent(QMouseEvent* event) {
    hovered_ = pointAt(event->position());
    update();
}

void ScatterPlot::mousePressEvent(QMouseEvent* event) {
    if (const auto point = pointAt(event->position())) emit picked(*point);
}

}  // namespace foothold::editor
