#include "editor/panels/minimap.h"

#include <QMouseEvent>

#include "editor/canvas/canvas.h"

namespace foothold::editor {
namespace {

/// More platforms take too long to draw at each step of a drag, and one step would not show among them.
constexpr std::size_t kFewPlatforms = 1000;
constexpr std::chrono::milliseconds kPause{200};

}  // namespace

Sheet sheetToFit(const Level& level, const QRectF& area) {
    const Rect bounds = boundsOf(level).grown(1.5, 1.5);
    const double zoom = std::min(area.width() / bounds.width(), area.height() / bounds.height());
    const QPointF origin = area.center() - toScene(bounds.centre()) * zoom;
    return {QTransform(zoom, 0, 0, zoom, origin.x(), origin.y()), area};
}

Minimap::Minimap(const Document& document, Canvas& canvas) : document_(&document), canvas_(&canvas) {
    setMinimumHeight(48);
    setCursor(Qt::PointingHandCursor);
    setStatusTip(tr("The whole level. Click or drag to move the view."));
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, qOverload<>(&QWidget::update));
    connect(&document, &Document::changed, this, [this] {
        if (canvas_->dragging() && document_->level().platforms.size() > kFewPlatforms) return pause_.start(kPause);
        update();
    });
    connect(&canvas, &Canvas::viewChanged, this, qOverload<>(&QWidget::update));
}

void Minimap::drawLevel() {
    const Level& level = document_->level();
    drawnOn_ = sheet();
    picture_ = QPixmap(size() * devicePixelRatio());
    picture_.setDevicePixelRatio(devicePixelRatio());
    picture_.fill(theme().sky);
    QPainter painter(&picture_);
    const auto fill = [&](const Rect& box, const QColor& colour, double least) {
        const QRectF pixels = drawnOn_.at(box);
        painter.fillRect(QRectF(pixels.topLeft(), pixels.size().expandedTo({least, least})), colour);
    };
    for (const Platform& platform : level.platforms) {
        if (!platform.hidden)
            fill(boundsOf(platform, level.world.deathHeight), isSpiked(platform) ? colours::kDanger : theme().muted, 1);
    }
    for (const Entity& entity : level.entities) {
        if (entity.isFromFriends())
            fill(boundsOf(entity), entity.kind == EntityKind::Gem ? colours::kGem : theme().accent, 3);
    }
    if (const auto start = boundsOf(level, {ObjectRef::Kind::Start})) fill(*start, theme().accent, 3);
    if (const auto goal = boundsOf(level, {ObjectRef::Kind::Goal})) fill(*goal, colours::kGoal, 3);
}

void Minimap::paintEvent(QPaintEvent* /*event*/) {
    const std::tuple wanted{document_->page().revision, size() * devicePixelRatio(), theme().dark};
    if (std::exchange(drawnFor_, wanted) != wanted) drawLevel();
    QPainter painter(this);
    painter.drawPixmap(0, 0, picture_);
    painter.setPen(penOf(theme().accent, 1));
    painter.setBrush(faded(theme().accent, 0.08));
    painter.drawRect(drawnOn_.at(canvas_->sheet().visible()).intersected(rect().adjusted(0, 0, -1, -1)));
}

void Minimap::mousePressEvent(QMouseEvent* event) {
    canvas_->lookAt(sheet().worldAt(event->position()), canvas_->sheet().pixelsPerTile());
}

void Minimap::mouseMoveEvent(QMouseEvent* event) {
    mousePressEvent(event);
}

}  // namespace foothold::editor
