#include "editor/tools/marker_tool.h"

#include <QPainter>

#include "editor/canvas/art.h"
#include "editor/common/text.h"

namespace foothold::editor {
namespace {

/// A marker this many tiles above a platform comes down onto it.
constexpr double kGroundMagnet = 1;
/// A new enemy patrols this many tiles each way, as far as its platform goes.
constexpr double kPatrol = 2;

}  // namespace

Vec2 MarkerTool::footFor(const Pointer& pointer) const {
    const Level& level = document_->level();
    Vec2 foot = pointer.snapped(pointer.at);
    if (const auto field = closedFieldOf(level)) foot = field->nearestTo(foot);
    std::optional<double> ground;
    for (const Platform& platform : level.platforms) {
        Rect field = boundsOf(platform, level.world.deathHeight);
        field.top += kGroundMagnet;
        const bool carries = canBeStoodOn(platform) &&
                             (platform.kind != PlatformKind::Ladder || pointer.at.y > platform.y - kGroundMagnet);
        if (!pointer.fine && !platform.hidden && carries && field.contains(pointer.at))
            ground = std::max(platform.y, ground.value_or(platform.y));
    }
    foot.y = ground.value_or(foot.y);
    return foot;
}

Entity MarkerTool::entityAt(Entity entity, Vec2 foot) const {
    entity.id = id_;
    entity.x = foot.x;
    entity.y = foot.y;
    if (!entity.isCreature() || !entity.patrols() || entity.axis == Axis::Vertical) return entity;
    const Platform* ground = platformAt(document_->level(), foot - Vec2{0, 0.01});
    entity.back = ground != nullptr ? tidy(std::clamp(foot.x - ground->x - 0.5, 0.0, kPatrol)) : kPatrol;
    entity.forward =
        ground != nullptr ? tidy(std::clamp(ground->x + ground->width - foot.x - 0.5, 0.0, kPatrol)) : kPatrol;
    return entity;
}

Qt::CursorShape MarkerTool::hover(const Pointer& pointer) {
    ghost_ = footFor(pointer);
    return Qt::CrossCursor;
}

void MarkerTool::press(const Pointer& pointer) {
    gesture_ = document_->beginGesture();
    if (const auto* pattern = std::get_if<Entity>(&marker_)) {
        // There is one of each character, which is moved.
        const std::vector<Entity>& all = document_->level().entities;
        const auto old = std::ranges::find(all, pattern->kind, &Entity::kind);
        id_ = pattern->kind >= EntityKind::Circle && old != all.end()
                  ? old->id
                  : freshId(document_->level(), infoOf(pattern->kind).idStem);
    }
    ghost_.reset();
    drag(pointer);
}

void MarkerTool::drag(const Pointer& pointer) {
    const Vec2 foot = footFor(pointer);
    if (marker_ == Marker(Landmark::Start)) {
        document_->set(&Level::start, {foot.x, foot.y}, Document::tr("Place Start"), gesture_);
        document_->select({ObjectRef{ObjectRef::Kind::Start}});
    } else if (const auto* pattern = std::get_if<Entity>(&marker_)) {
        if (document_->put(entityAt(*pattern, foot), Document::tr("Place %1").arg(titled(infoOf(pattern->kind).idStem)),
                           gesture_))
            return;
        document_->select({ObjectRef{ObjectRef::Kind::Entity, id_}});
    } else {
        const Platform* platform = platformAt(document_->level(), pointer.at);
        const Goal goal = platform != nullptr && canBeStoodOn(*platform)
                              ? Goal{GoalKind::Platform, platform->id}
                              : Goal{GoalKind::Zone, {}, tidy(foot.x - 0.5), tidy(foot.y + 2)};
        document_->set(&Level::goal, goal, Document::tr("Place Goal"), gesture_);
        document_->select({ObjectRef{ObjectRef::Kind::Goal}});
    }
}

void MarkerTool::paint(QPainter& painter, const Sheet& sheet) const {
    if (!ghost_) return;
    painter.setTransform(sheet.sceneToPixels);
    painter.setOpacity(0.5);
    if (const auto* pattern = std::get_if<Entity>(&marker_)) return paintEntity(painter, entityAt(*pattern, *ghost_));
    if (marker_ == Marker(Landmark::Start))
        return paintCharacter(painter, toScene(bodyAt(document_->level().character, *ghost_)), 1);
    paintGoal(painter, GoalKind::Platform, toScene(boundsOf(Entity{{}, EntityKind::Checkpoint, ghost_->x, ghost_->y})));
}

}  // namespace foothold::editor
