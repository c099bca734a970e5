#include "editor/document/object_ref.h"

#include <algorithm>

namespace foothold::editor {
namespace {

/// How far a finish line is drawn above the start.
constexpr double kLineHeight = 11;

std::optional<Rect> goalBounds(const Level& level) {
    const Goal& goal = level.goal;
    if (goal.kind == GoalKind::Zone) return goal.zone();
    if (goal.kind == GoalKind::Line)
        return Rect{goal.x - 0.2, level.world.deathHeight, goal.x + 0.2,
                    std::max(level.start.y, level.world.deathHeight) + kLineHeight};
    const Platform* platform = findPlatform(level.platforms, goal.platform);
    if (platform == nullptr) return std::nullopt;
    const double middle = platform->x + platform->width / 2;
    return Rect{middle - 0.5, platform->y, middle + 0.5, platform->y + 2};
}

}  // namespace

const Entity* findEntity(const Level& level, const ObjectId& id) {
    const auto found = std::find_if(level.entities.begin(), level.entities.end(),
                                    [&](const Entity& entity) { return entity.id == id; });
    return found == level.entities.end() ? nullptr : &*found;
}

std::optional<Rect> boundsOf(const Level& level, const ObjectRef& object) {
    switch (object.kind) {
        case ObjectRef::Kind::Platform:
            if (const Platform* platform = findPlatform(level.platforms, object.id))
                return boundsOf(*platform, level.world.deathHeight);
            break;
        case ObjectRef::Kind::Entity:
            if (const Entity* entity = findEntity(level, object.id)) return boundsOf(*entity);
            break;
        case ObjectRef::Kind::Start: return bodyAt(level.character, level.start.position());
        case ObjectRef::Kind::Goal: return goalBounds(level);
    }
    return std::nullopt;
}

std::optional<ObjectRef> objectAt(const Level& level, Vec2 point, double slack) {
    for (const ObjectRef::Kind kind : {ObjectRef::Kind::Start, ObjectRef::Kind::Goal}) {
        if (const auto bounds = boundsOf(level, {kind}); bounds && bounds->grown(slack, 0).contains(point))
            return ObjectRef{kind};
    }
    for (auto entity = level.entities.rbegin(); entity != level.entities.rend(); ++entity) {
        if (boundsOf(*entity).contains(point)) return ObjectRef{ObjectRef::Kind::Entity, entity->id};
    }
    if (const Platform* platform = platformAt(level, point, slack))
        return ObjectRef{ObjectRef::Kind::Platform, platform->id};
    return std::nullopt;
}

const Platform* platformAt(const Level& level, Vec2 point, double slack) {
    for (const double margin : {0.0, slack}) {
        for (auto platform = level.platforms.rbegin(); platform != level.platforms.rend(); ++platform) {
            if (boundsOf(*platform, level.world.deathHeight).grown(margin, margin).contains(point)) return &*platform;
        }
    }
    return nullptr;
}

}  // namespace foothold::editor
