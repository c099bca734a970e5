#include "editor/tools/select_tool.h"

#include <QKeyEvent>

#include "editor/canvas/captions.h"
#include "editor/document/arrange.h"

namespace foothold::editor {
namespace {

constexpr double kPickSlack = 3;  // pixels
constexpr double kStepsWithShift = 4;

/// The point of an object that snaps.
Vec2 anchorOf(const Level& level, const ObjectRef& object) {
    const Rect box = boundsOf(level, object).value_or(Rect{});
    const bool byFoot = object.kind == ObjectRef::Kind::Entity || object.kind == ObjectRef::Kind::Start ||
                        (object.kind == ObjectRef::Kind::Goal && level.goal.kind == GoalKind::Line);
    return byFoot ? Vec2{box.centre().x, box.bottom} : Vec2{box.left, box.top};
}

}  // namespace

std::vector<Handle> SelectTool::handles(double pixel) const {
    const std::optional<ObjectRef> object = document_->soleSelection();
    return object ? handlesOf(document_->level(), *object, pixel) : std::vector<Handle>{};
}

const Platform* SelectTool::footholdOf(const Grip& grip, const Level& level) {
    const Platform* platform = grip.object ? findPlatform(level.platforms, grip.object->id) : nullptr;
    return platform != nullptr && canBeStoodOn(*platform) ? platform : nullptr;
}

Qt::CursorShape SelectTool::hover(const Pointer& pointer) {
    if (const auto handle = handleAt(handles(pointer.pixel), pointer)) return handle->cursor();
    return objectAt(document_->level(), pointer.at, kPickSlack * pointer.pixel) ? Qt::SizeAllCursor : Qt::ArrowCursor;
}

void SelectTool::press(const Pointer& pointer) {
    const std::optional<Handle> handle = pointer.shift ? std::nullopt : handleAt(handles(pointer.pixel), pointer);
    const std::optional<ObjectRef> object =
        handle ? document_->soleSelection() : objectAt(document_->level(), pointer.at, kPickSlack * pointer.pixel);
    grip_ = Grip{
        document_->level(),           document_->selection(), pointer.at, document_->beginGesture(), handle, object,
        pointer.shift || pointer.fine};
    if (!grip_->adds && !(object && grip_->before.contains(*object)))
        document_->select(object ? Selection{*object} : Selection{});
}

void SelectTool::drag(const Pointer& pointer) {
    if (!grip_ || !(grip_->moved || pointer.hasLeft(grip_->from))) return;
    Grip& grip = *grip_;
    if (!std::exchange(grip.moved, true) && grip.object && !grip.handle) {
        // With Shift held from the press on, a band can begin inside a platform.
        if (grip.adds && pointer.shift && !grip.before.contains(*grip.object)) grip.object.reset();
        if (grip.object && !document_->selection().contains(*grip.object)) document_->select({*grip.object});
    }
    if (!grip.object) return sweep(grip, pointer);
    if (!grip.handle) return move(grip, pointer);
    document_->edit(withHandleDragged(grip.original, *grip.object, *grip.handle, pointer.at - grip.from, pointer),
                    grip.handle->ofPath ? Document::tr("Change Path") : Document::tr("Resize"), grip.gesture);
    if (const Platform* platform = footholdOf(grip, document_->level()))
        guide_->follow(boundsOf(*platform, grip.original.world.deathHeight), document_->selection());
}

void SelectTool::move(const Grip& grip, const Pointer& pointer) {
    Vec2 by = pointer.at - grip.from;
    if (pointer.shift) (std::abs(by.x) < std::abs(by.y) ? by.x : by.y) = 0;
    // An axis that has hardly moved keeps its value, even one that is off the grid.
    const auto snap = [&](double at, double way) {
        return std::abs(way) < pointer.step() / 2 ? 0 : pointer.snapped(at + way) - at;
    };
    const Vec2 anchor = anchorOf(grip.original, grip.object.value());
    by = {snap(anchor.x, by.x), snap(anchor.y, by.y)};
    if (const Platform* platform = footholdOf(grip, grip.original)) {
        const Rect box = boundsOf(*platform, grip.original.world.deathHeight).moved(by);
        guide_->follow(box, document_->selection());
        by.x += guide_->pullOn(box, pointer).value_or(0);
    }
    document_->edit(moved(grip.original, document_->selection(), by), Document::tr("Move"), grip.gesture);
}

void SelectTool::sweep(Grip& grip, const Pointer& pointer) {
    grip.band = Rect::at(grip.from).united(Rect::at(pointer.at));
    Selection selection = grip.adds ? grip.before : Selection{};
    for (const Placed& object : objectsOf(grip.original)) {
        if (object.canBePicked() && object.box.touches(*grip.band)) selection.insert(object.ref);
    }
    document_->select(std::move(selection));
}

void SelectTool::release(const Pointer& /*pointer*/) {
    if (!grip_) return;
    const Platform* platform = footholdOf(*grip_, document_->level());
    if (platform != nullptr && grip_->moved && document_->soleSelection()) guide_->settle(*platform, grip_->gesture);
    if (!grip_->moved && grip_->object && !grip_->handle) {
        Selection selection = grip_->adds ? grip_->before : Selection{};
        if (selection.erase(*grip_->object) == 0) selection.insert(*grip_->object);
        document_->select(std::move(selection));
    }
    grip_.reset();
    guide_->end();
}

void SelectTool::cancel() {
    if (grip_) document_->cancelGesture(grip_->gesture);
    if (grip_ && grip_->band) document_->select(grip_->before);
    grip_.reset();
    guide_->end();
}

bool SelectTool::key(const QKeyEvent& event, const Pointer& pointer) {
    if (document_->selection().empty()) return false;
    if (event.key() == Qt::Key_Escape) {
        document_->select({});
        return true;
    }
    const auto axis = [&](int less, int more) {
        return event.key() == more ? 1.0 : (event.key() == less ? -1.0 : 0.0);
    };
    const Vec2 by = Vec2{axis(Qt::Key_Left, Qt::Key_Right), axis(Qt::Key_Down, Qt::Key_Up)} *
                    (pointer.step() * (pointer.shift ? kStepsWithShift : 1));
    if (by == Vec2{}) return false;
    if (!event.isAutoRepeat()) nudge_ = document_->beginGesture();
    document_->edit(moved(document_->level(), document_->selection(), by), Document::tr("Nudge"), nudge_);
    return true;
}

void SelectTool::paint(QPainter& painter, const Sheet& sheet) const {
    const Level& level = document_->level();
    const std::vector<Placed> objects = objectsOf(level, document_->selection());
    painter.setBrush(objects.size() > 1 ? QBrush(faded(theme().accent, 0.15)) : Qt::NoBrush);
    for (const Placed& object : objects) {
        painter.setPen(object.canBePicked() ? penOf(theme().accent, 1.5) : penOf(theme().accent, 2.5, Qt::DashLine));
        if (object.box.touches(sheet.visible())) painter.drawRect(sheet.at(object.box));
    }
    if (!objects.empty() && std::ranges::all_of(objects, &Placed::locked))
        paintHeadline(painter, sheet, Document::tr("Locked: unlock it in the outline to move or delete it"));
    const Entity* entity = objects.size() == 1 ? findEntity(level, objects.front().ref.id) : nullptr;
    if (entity != nullptr && entity->kind == EntityKind::ShootingEnemy) {
        painter.setPen(penOf(faded(colours::kDanger, 0.7), 1, Qt::DashLine));
        painter.drawEllipse(sheet.at(Rect::at(hitBoxOf(*entity).centre()).grown(entity->range, entity->range)));
    }
    if (grip_ && grip_->band) {
        painter.setPen(penOf(theme().accent, 1, Qt::DashLine));
        painter.setBrush(faded(theme().accent, 0.08));
        return painter.drawRect(sheet.at(*grip_->band));
    }
    paintHandles(painter, sheet, handles(1 / sheet.pixelsPerTile()));
    if (const auto all = boundsOf(objects); all && grip_ && grip_->moved) paintMeasure(painter, sheet, *all);
}

}  // namespace foothold::editor
