#include "editor/tools/handles.h"

#include <algorithm>

namespace foothold::editor {
namespace {

// In pixels.
constexpr double kRadius = 3.5;
constexpr double kReach = 6;
constexpr double kPathOffset = 20;

/// Drags one end of the span from `low` to `low + size`, and keeps at least one step of it.
void dragEnd(double& low, double& size, int side, double by, const Pointer& pointer) {
    const double high = low + size;
    const double least = std::min(pointer.step(), size);
    if (side < 0) low = tidy(std::min(pointer.snapped(low + by), high - least));
    if (side != 0) size = tidy(side < 0 ? high - low : std::max(pointer.snapped(high + by) - low, least));
}

template <class Box>
void resize(Box& box, bool grounded, const Handle& handle, Vec2 by, const Pointer& pointer) {
    dragEnd(box.x, box.width, handle.x, by.x, pointer);
    if (grounded) return void(box.y = handle.y == 0 ? box.y : pointer.snapped(box.y + by.y));
    double bottom = box.y - box.height;
    dragEnd(bottom, box.height, handle.y, by.y, pointer);
    if (handle.y > 0) box.y = tidy(bottom + box.height);
}

/// An end that is pulled further across the path than along it turns the path.
template <class Mover>
void dragPath(Mover& mover, const Handle& handle, Vec2 by, const Pointer& pointer) {
    const int side = handle.x + handle.y;
    double& own = side < 0 ? mover.back : mover.forward;
    const bool sideways = mover.axis == Axis::Horizontal;
    const double along = own + side * (sideways ? by.x : by.y);
    const double across = sideways ? by.y : by.x;
    if (std::abs(across) <= std::max(std::abs(along), 1.5)) return void(own = std::max(pointer.snapped(along), 0.0));
    mover.axis = sideways ? Axis::Vertical : Axis::Horizontal;
    mover.back = std::max(pointer.snapped(-across), 0.0);
    mover.forward = std::max(pointer.snapped(across), 0.0);
}

template <class Mover>
void addPathHandles(const Mover& mover, const Rect& box, double pixel, std::vector<Handle>& all) {
    const Rect swept =
        sweptAlong(box, mover.axis, mover.back, mover.forward).grown(kPathOffset * pixel, kPathOffset * pixel);
    for (const int side : {-1, 1}) {
        if (mover.axis == Axis::Horizontal)
            all.push_back({side, 0, true, {side < 0 ? swept.left : swept.right, box.centre().y}});
        if (mover.axis == Axis::Vertical)
            all.push_back({0, side, true, {box.centre().x, side < 0 ? swept.bottom : swept.top}});
    }
}

}  // namespace

Qt::CursorShape Handle::cursor() const {
    if (ofPath) return Qt::PointingHandCursor;
    if (x != 0 && y != 0) return x == y ? Qt::SizeBDiagCursor : Qt::SizeFDiagCursor;
    return x != 0 ? Qt::SizeHorCursor : Qt::SizeVerCursor;
}

std::vector<Handle> handlesOf(const Level& level, const ObjectRef& object, double pixel) {
    std::vector<Handle> all;
    const Rect bounds = boundsOf(level, object).value_or(Rect{});
    const Entity* entity = findEntity(level, object.id);
    if (entity != nullptr && entity->patrols() && !entity->locked && !entity->hidden)
        addPathHandles(*entity, bounds, pixel, all);
    const Platform* platform = findPlatform(level.platforms, object.id);
    if (platform != nullptr ? platform->locked || platform->hidden
                            : object.kind != ObjectRef::Kind::Goal || level.goal.kind != GoalKind::Zone)
        return all;
    if (platform != nullptr && platform->kind == PlatformKind::Moving) addPathHandles(*platform, bounds, pixel, all);
    // Outside the box, so that even a thin platform can be taken by its middle.
    const Rect box = bounds.grown(kRadius * pixel, kRadius * pixel);
    const bool roomy = box.height() > 4 * kReach * pixel;
    for (const auto& [x, y] : {std::pair(-1, 0), {1, 0}, {0, 1}, {0, -1}, {-1, 1}, {1, 1}, {-1, -1}, {1, -1}}) {
        if ((y < 0 && platform != nullptr && isGrounded(*platform)) || (x != 0 && y != 0 && !roomy)) continue;
        all.push_back({x, y, false, box.centre() + Vec2{x * box.width() / 2, y * box.height() / 2}});
    }
    return all;
}

std::optional<Handle> handleAt(const std::vector<Handle>& handles, const Pointer& pointer) {
    for (const Handle& handle : handles) {
        const Vec2 outward = Vec2{static_cast<double>(handle.x), static_cast<double>(handle.y)} * pointer.pixel;
        if (Rect::at(handle.at + outward).grown(kReach * pointer.pixel, kReach * pointer.pixel).contains(pointer.at))
            return handle;
    }
    return std::nullopt;
}

void paintHandles(QPainter& painter, const Sheet& sheet, const std::vector<Handle>& handles) {
    painter.setPen(penOf(theme().accent, 1.5));
    for (const Handle& handle : handles) {
        const QPointF at = sheet.at(handle.at);
        painter.setBrush(handle.ofPath ? theme().accent : theme().paper);
        if (handle.ofPath) {
            const QPointF out(kReach * handle.x, -kReach * handle.y);
            painter.drawPolygon(
                QPolygonF({at + out, at - out / 2 + out.transposed(), at - out / 2 - out.transposed()}));
        } else {
            painter.drawRect(QRectF(at, QSizeF()).adjusted(-kRadius, -kRadius, kRadius, kRadius));
        }
    }
}

Level withHandleDragged(Level level, const ObjectRef& object, const Handle& handle, Vec2 by, const Pointer& pointer) {
    if (object.kind == ObjectRef::Kind::Goal) resize(level.goal, false, handle, by, pointer);
    for (Platform& platform : level.platforms) {
        if (platform.id == object.id && handle.ofPath) dragPath(platform, handle, by, pointer);
        if (platform.id == object.id && !handle.ofPath) resize(platform, isGrounded(platform), handle, by, pointer);
    }
    for (Entity& entity : level.entities) {
        if (entity.id == object.id) dragPath(entity, handle, by, pointer);
    }
    return level;
}

}  // namespace foothold::editor
