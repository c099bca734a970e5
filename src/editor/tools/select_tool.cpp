#include "editor/tools/select_tool.h"

#include <QKeyEvent>
#include <QPainter>

#include "editor/overlays/captions.h"

namespace foothold::editor {
namespace {

// In pixels.
constexpr double kHandleRadius = 3.5;
constexpr double kHandleReach = 6;
constexpr double kPickSlack = 3;

template <class T>
constexpr bool kHasSize = requires(T object) { object.width; };

/// Drags one end of the span from `low` to `low + size`, and keeps at least one step of it.
void dragEnd(double& low, double& size, int side, double by, const Pointer& pointer) {
    const double high = low + size;
    const double least = std::min(pointer.step(), size);
    if (side < 0) low = tidy(std::min(pointer.snapped(low + by), high - least));
    if (side != 0) size = tidy(side < 0 ? high - low : std::max(pointer.snapped(high + by) - low, least));
}

}  // namespace

std::optional<SelectTool::Object> SelectTool::selected() const {
    const Level& level = document_->level();
    const std::optional<ObjectRef>& selection = document_->selection();
    if (!selection) return std::nullopt;
    if (const Platform* platform = findPlatform(level.platforms, selection->id)) return *platform;
    if (const Entity* entity = findEntity(level, selection->id)) return *entity;
    if (selection->kind == ObjectRef::Kind::Start) return level.start;
    if (level.goal.kind != GoalKind::Platform) return level.goal;
    const Rect flag = boundsOf(level, *selection).value_or(Rect{});  // Dragged off its platform, it becomes a zone.
    return Goal{GoalKind::Zone, {}, flag.left, flag.top, flag.width(), flag.height()};
}

std::vector<std::pair<SelectTool::Handle, Vec2>> SelectTool::handles(double pixel) const {
    const Level& level = document_->level();
    const std::optional<ObjectRef>& selection = document_->selection();
    if (!selection) return {};
    const Platform* platform = findPlatform(level.platforms, selection->id);
    if (platform == nullptr && (selection->kind != ObjectRef::Kind::Goal || level.goal.kind != GoalKind::Zone))
        return {};
    // Outside the box, so that even a thin platform can be taken by its middle.
    const Rect box = boundsOf(level, *selection).value_or(Rect{}).grown(kHandleRadius * pixel, kHandleRadius * pixel);
    const bool roomy = box.height() > 4 * kHandleReach * pixel;
    std::vector<std::pair<Handle, Vec2>> all;
    for (const Handle handle : {Handle{-1, 0}, {1, 0}, {0, 1}, {0, -1}, {-1, 1}, {1, 1}, {-1, -1}, {1, -1}}) {
        if ((handle.y < 0 && platform != nullptr && isGrounded(*platform)) ||
            (handle.x != 0 && handle.y != 0 && !roomy))
            continue;
        all.emplace_back(handle, box.centre() + Vec2{handle.x * box.width() / 2, handle.y * box.height() / 2});
    }
    return all;
}

SelectTool::Handle SelectTool::handleAt(const Pointer& pointer) const {
    for (const auto& [handle, at] : handles(pointer.pixel)) {
        const Vec2 outward = Vec2{static_cast<double>(handle.x), static_cast<double>(handle.y)} * pointer.pixel;
        if (Rect::at(at + outward)
                .grown(kHandleReach * pointer.pixel, kHandleReach * pointer.pixel)
                .contains(pointer.at))
            return handle;
    }
    return {};
}

Qt::CursorShape SelectTool::hover(const Pointer& pointer) {
    const auto [x, y] = handleAt(pointer);
    if (x != 0 && y != 0) return x == y ? Qt::SizeBDiagCursor : Qt::SizeFDiagCursor;
    if (x != 0 || y != 0) return x != 0 ? Qt::SizeHorCursor : Qt::SizeVerCursor;
    return objectAt(document_->level(), pointer.at, kPickSlack * pointer.pixel) ? Qt::SizeAllCursor : Qt::ArrowCursor;
}

void SelectTool::press(const Pointer& pointer) {
    const Handle handle = handleAt(pointer);
    if (!handle.resizes()) document_->select(objectAt(document_->level(), pointer.at, kPickSlack * pointer.pixel));
    if (const std::optional<Object> object = selected())
        grip_ = Grip{*object, handle, pointer.at, document_->beginGesture()};
}

void SelectTool::drag(const Pointer& pointer) {
    if (!grip_ || !(grip_->moved || pointer.hasLeft(grip_->from))) return;
    grip_->moved = true;
    const Vec2 by = pointer.at - grip_->from;
    const Handle handle = grip_->handle;
    Object object = grip_->original;
    std::visit(
        [&]<class T>(T& o) {
            if (!handle.resizes()) {
                // An axis that has hardly moved keeps its value, even one that is off the grid.
                if (std::abs(by.x) >= pointer.step() / 2) o.x = pointer.snapped(o.x + by.x);
                if (std::abs(by.y) >= pointer.step() / 2) o.y = pointer.snapped(o.y + by.y);
            } else if constexpr (kHasSize<T>) {
                dragEnd(o.x, o.width, handle.x, by.x, pointer);
                double bottom = o.y - o.height;
                if constexpr (std::is_same_v<T, Platform>) {
                    if (isGrounded(o)) return void(o.y = handle.y == 0 ? o.y : pointer.snapped(o.y + by.y));
                }
                dragEnd(bottom, o.height, handle.y, by.y, pointer);
                if (handle.y > 0) o.y = tidy(bottom + o.height);
            }
        },
        object);
    put(object, handle.resizes() ? Document::tr("Resize") : Document::tr("Move"), grip_->gesture);
}

void SelectTool::release(const Pointer& /*pointer*/) {
    grip_.reset();
}

void SelectTool::cancel() {
    if (grip_) document_->cancelGesture(grip_->gesture);
    grip_.reset();
}

bool SelectTool::key(const QKeyEvent& event) {
    std::optional<Object> object = selected();
    if (!object) return false;
    if (event.key() == Qt::Key_Escape) {
        document_->select(std::nullopt);
        return true;
    }
    const auto axis = [&](int less, int more) {
        return event.key() == more ? 1.0 : (event.key() == less ? -1.0 : 0.0);
    };
    const Vec2 by = Vec2{axis(Qt::Key_Left, Qt::Key_Right), axis(Qt::Key_Down, Qt::Key_Up)} *
                    Pointer{{}, 0, event.modifiers().testFlag(Qt::ControlModifier)}.step();
    if (by == Vec2{}) return false;
    std::visit(
        [&](auto& o) {
            o.x = tidy(o.x + by.x);
            o.y = tidy(o.y + by.y);
        },
        *object);
    put(*object, Document::tr("Move"), Gesture::None);
    return true;
}

void SelectTool::put(const Object& object, const QString& what, Gesture gesture) {
    std::visit([&](const auto& o) { document_->put(o, what, gesture); }, object);
}

void SelectTool::paint(QPainter& painter, const Sheet& sheet) const {
    const std::optional<ObjectRef>& selection = document_->selection();
    const std::optional<Rect> box = selection ? boundsOf(document_->level(), *selection) : std::nullopt;
    if (!box) return;
    painter.setPen(penOf(colours::kAccent, 1.5));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(sheet.at(*box));
    if (const Entity* entity = findEntity(document_->level(), selection->id); entity != nullptr && entity->shoots()) {
        painter.save();
        painter.setPen(penOf(faded(colours::kDanger, 0.7), 1, Qt::DashLine));
        painter.drawEllipse(sheet.at(Rect::at(hitBoxOf(*entity).centre()).grown(entity->range, entity->range)));
        painter.restore();
    }
    painter.setBrush(colours::kPaper);
    for (const auto& [handle, at] : handles(1 / sheet.pixelsPerTile())) {
        painter.drawRect(
            QRectF(sheet.at(at), QSizeF()).adjusted(-kHandleRadius, -kHandleRadius, kHandleRadius, kHandleRadius));
    }
    if (grip_ && grip_->moved) paintMeasure(painter, sheet, *box);
}

}  // namespace foothold::editor
