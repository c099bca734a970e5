#include "editor/canvas/canvas.h"

#include <QMouseEvent>
#include <algorithm>
#include <cmath>

#include "editor/canvas/tool.h"

namespace foothold::editor {
namespace {

// In pixels a tile.
constexpr double kLeastZoom = 0.05;
constexpr double kMostZoom = 240;
constexpr double kReadableZoom = 10;
constexpr double kLongLevelZoom = 16;
constexpr double kLargestFit = 40;

}  // namespace

Canvas::Canvas(QGraphicsScene* scene, QWidget* parent) : QGraphicsView(scene, parent) {
    setRenderHint(QPainter::Antialiasing);
    setViewportUpdateMode(FullViewportUpdate);
    setTransformationAnchor(NoAnchor);
    setResizeAnchor(AnchorViewCenter);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setMouseTracking(true);
    setInteractive(false);
    setAcceptDrops(false);  // The window takes them.
    viewport()->setAcceptDrops(false);
}

Sheet Canvas::sheet() const {
    return {viewportTransform(), viewport()->rect(), true};
}

Pointer Canvas::pointerAt(QPointF pixel, Qt::KeyboardModifiers keys) const {
    return {sheet().worldAt(pixel), 1 / sheet().pixelsPerTile(), grid_, keys.testFlag(Qt::ControlModifier),
            keys.testFlag(Qt::ShiftModifier)};
}

void Canvas::scrollContentsBy(int dx, int dy) {
    QGraphicsView::scrollContentsBy(dx, dy);
    emit viewChanged();
}

void Canvas::setTool(Tool* tool) {
    endDrag();
    if (tool_ != nullptr) tool_->leave();
    tool_ = tool;
    viewport()->unsetCursor();
    viewport()->update();
}

void Canvas::setLayers(std::vector<const Layer*> layers) {
    layers_ = std::move(layers);
    viewport()->update();
}

void Canvas::allow(const Rect& bounds) {
    bounds_ = bounds;
    const Rect seen = sheet().visible();
    const Rect needed = bounds.grown(seen.width() / 2, seen.height() / 2);
    if (sceneRect().contains(toScene(needed))) return;
    const auto framed = framed_;
    lookAt(seen.centre(), sheet().pixelsPerTile());
    framed_ = framed;
}

void Canvas::lookAt(Vec2 centre, double pixelsPerTile) {
    framed_.reset();
    const double zoom = std::clamp(pixelsPerTile, kLeastZoom, kMostZoom);
    setTransform(QTransform::fromScale(zoom, zoom));
    setSceneRect(
        toScene(bounds_.united(Rect::at(centre)).grown(viewport()->width() / zoom, viewport()->height() / zoom)));
    centerOn(toScene(centre));
    emit viewChanged();
}

void Canvas::zoomAbout(QPointF pixel, double factor) {
    const double zoom = std::clamp(sheet().pixelsPerTile() * factor, kLeastZoom, kMostZoom);
    lookAt(sheet().worldAt(pixel) + toWorld(sheet().area.center() - pixel) * (1 / zoom), zoom);
}

void Canvas::zoomBy(double factor) {
    zoomAbout(sheet().area.center(), factor);
}

double Canvas::scaleToFit(const Rect& bounds) const {
    return std::min(
        {viewport()->width() / (bounds.width() + 3), viewport()->height() / (bounds.height() + 8), kLargestFit});
}

double Canvas::heightToShow(const Rect& bounds, double zoom) const {
    // Jumps go up, so most of the spare room goes above.
    const double spare = viewport()->height() / zoom - bounds.height();
    return bounds.centre().y + 0.15 * std::max(spare - 8, 0.0);
}

void Canvas::fit(const Rect& bounds) {
    lookAt({bounds.centre().x, heightToShow(bounds, scaleToFit(bounds))}, scaleToFit(bounds));
}

void Canvas::reveal(const Rect& box) {
    const Rect roomy = box.grown(2, 2);
    if (sheet().visible().clipped(roomy) == roomy && sheet().pixelsPerTile() >= kReadableZoom) return;
    lookAt(box.centre(), std::min(std::max(sheet().pixelsPerTile(), kLongLevelZoom), scaleToFit(box)));
}

void Canvas::frame(const Rect& bounds, Vec2 start) {
    bounds_ = bounds;
    fit(bounds);
    if (scaleToFit(bounds) < kReadableZoom) {
        const auto centreOf = [](double at, double low, double high, double half) {
            return high - low < 2 * half ? (low + high) / 2 : std::clamp(at, low + half - 1, high - half + 1);
        };
        const double height = viewport()->height() / kLongLevelZoom;
        lookAt({centreOf(start.x, bounds.left, bounds.right, viewport()->width() / kLongLevelZoom / 2),
                bounds.height() < height ? heightToShow(bounds, kLongLevelZoom)
                                         : centreOf(start.y, bounds.bottom, bounds.top, height / 2)},
               kLongLevelZoom);
    }
    framed_ = {bounds, start};
}

void Canvas::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    if (const auto framed = framed_; framed && tool_ != nullptr) frame(framed->first, framed->second);
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    framed_.reset();
    pressedAt_ = event->position();
    if (event->button() != Qt::LeftButton || spaceHeld_) {
        grabbed_ = sheet().worldAt(event->position());
        viewport()->setCursor(Qt::ClosedHandCursor);
    } else if (tool_ != nullptr) {
        emit pressed();
        dragging_ = true;
        tool_->press(pointerAt(event->position(), event->modifiers()));
        viewport()->update();
    }
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    const Pointer pointer = pointerAt(event->position(), event->modifiers());
    if (grabbed_) return lookAt(sheet().visible().centre() + *grabbed_ - pointer.at, sheet().pixelsPerTile());
    if (tool_ == nullptr) return;
    if (dragging_) {
        tool_->drag(pointer);
    } else {
        viewport()->setCursor(spaceHeld_ ? Qt::OpenHandCursor : tool_->hover(pointer));
    }
    emit pointerMoved(dragging_ ? std::nullopt : std::optional(pointer.at));
    viewport()->update();
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (std::exchange(grabbed_, std::nullopt)) viewport()->unsetCursor();
    if (event->button() == Qt::RightButton && tool_ != nullptr && !dragging_ &&
        (event->position() - pressedAt_).manhattanLength() < 4)
        emit menuRequested(sheet().worldAt(event->position()), event->globalPosition().toPoint());
    if (event->button() == Qt::LeftButton && std::exchange(dragging_, false))
        tool_->release(pointerAt(event->position(), event->modifiers()));
    viewport()->update();
}

void Canvas::wheelEvent(QWheelEvent* event) {
    const QPoint turn = event->angleDelta();
    if (!event->modifiers().testFlag(Qt::ShiftModifier) && std::abs(turn.y()) >= std::abs(turn.x()))
        return zoomAbout(event->position(), std::pow(1.2, turn.y() / 120.0));
    lookAt(sheet().visible().centre() - Vec2{(turn.x() + turn.y()) / sheet().pixelsPerTile(), 0},
           sheet().pixelsPerTile());
}

void Canvas::endDrag() {
    if (std::exchange(dragging_, false)) tool_->cancel();
}

bool Canvas::event(QEvent* event) {
    // Undo, delete and the like would pull the level from under a drag, so shortcuts wait until it ends.
    if (event->type() == QEvent::ShortcutOverride && dragging_) {
        event->accept();
        return true;
    }
    return QGraphicsView::event(event);
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) emit escaped();
    if (event->key() == Qt::Key_Space) {
        spaceHeld_ = true;
    } else if (event->key() == Qt::Key_Escape && dragging_) {
        endDrag();
    } else if (dragging_ || tool_ == nullptr || !tool_->key(*event, pointerAt({}, event->modifiers()))) {
        QGraphicsView::keyPressEvent(event);
    }
    viewport()->update();
}

void Canvas::keyReleaseEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) spaceHeld_ = false;
}

void Canvas::focusOutEvent(QFocusEvent* event) {
    spaceHeld_ = false;
    QGraphicsView::focusOutEvent(event);
}

void Canvas::leaveEvent(QEvent* /*event*/) {
    if (tool_ != nullptr && !dragging_) tool_->leave();
    emit pointerMoved(std::nullopt);
    viewport()->update();
}

void Canvas::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    std::vector<const Layer*> layers = layers_;
    if (tool_ != nullptr) layers.push_back(tool_);
    for (const Layer* layer : layers) {
        painter->save();
        painter->setWorldTransform({});
        layer->paint(*painter, sheet());
        painter->restore();
    }
}

}  // namespace foothold::editor
