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

template <class Test>
std::vector<Placed> objectsThat(const Level& level, Test wanted) {
    using Kind = ObjectRef::Kind;
    std::vector<Placed> all;
    for (const Kind kind : {Kind::Start, Kind::Goal}) {
        if (!level.isCoop() && wanted(kind, {})) all.push_back({{kind}, boundsOf(level, {kind}).value_or(Rect{})});
    }
    for (const Platform& p : level.platforms) {
        if (wanted(Kind::Platform, p.id))
            all.push_back({refTo(p), boundsOf(p, level.world.deathHeight), p.hidden, p.locked});
    }
    for (const Entity& e : level.entities) {
        if (wanted(Kind::Entity, e.id)) all.push_back({refTo(e), boundsOf(e), e.hidden, e.locked});
    }
    return all;
}

}  // namespace

const Entity* findEntity(const Level& level, const ObjectId& id) {
    const auto found = std::find_if(level.entities.begin(), level.entities.end(),
                                    [&](const Entity& entity) { return entity.id == id; });
    return found == level.entities.end() ? nullptr : &*found;
}

std::optional<Rect> boundsOf(const Level& level, const ObjectRef& object) {
    if (level.isCoop() && object.kind >= ObjectRef::Kind::Start) return std::nullopt;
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

std::vector<Placed> objectsOf(const Level& level) {
    return objectsThat(level, [](ObjectRef::Kind, const ObjectId&) { return true; });
}

std::vector<Placed> objectsOf(const Level& level, const Selection& selection) {
    if (selection.empty()) return {};
    // Mostly one is selected, and that needs no lookup.
    const ObjectRef& first = *selection.begin();
    return objectsThat(level, [&](ObjectRef::Kind kind, const ObjectId& id) {
        return selection.size() == 1 ? kind == first.kind && id == first.id : selection.contains({kind, id});
    });
}

std::optional<Rect> boundsOf(const std::vector<Placed>& objects) {
    std::optional<Rect> all;
    for (const Placed& object : objects) all = object.box.united(all.value_or(object.box));
    return all;
}

std::optional<ObjectRef> objectAt(const Level& level, Vec2 point, double slack) {
    for (const ObjectRef::Kind kind : {ObjectRef::Kind::Start, ObjectRef::Kind::Goal}) {
        if (const auto bounds = boundsOf(level, {kind}); bounds && bounds->grown(slack, 0).contains(point))
            return ObjectRef{kind};
    }
    const auto isAt = [&](const auto& object, const Rect& box) {
        return box.contains(point) && !object.hidden && !object.locked;
    };
    for (auto entity = level.entities.rbegin(); entity != level.entities.rend(); ++entity) {
        if (isAt(*entity, boundsOf(*entity))) return refTo(*entity);
    }
    for (const double margin : {0.0, slack}) {
        for (auto platform = level.platforms.rbegin(); platform != level.platforms.rend(); ++platform) {
            if (isAt(*platform, boundsOf(*platform, level.world.deathHeight).grown(margin, margin)))
                return refTo(*platform);
        }
    }
    return std::nullopt;
}

const Platform* platformAt(const Level& level, Vec2 point) {
    const auto found = std::find_if(level.platforms.rbegin(), level.platforms.rend(), [&](const Platform& p) {
        return !p.hidden && boundsOf(p, level.world.deathHeight).contains(point);
    });
    return found == level.platforms.rend() ? nullptr : &*found;
}

}  // namespace foothold::editor
