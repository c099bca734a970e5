#include "level/level.h"
#include "level/coop.h"

#include <fmt/core.h>

#include <algorithm>

namespace foothold {

const Parameters<Start>& startParameters() {
    static const Parameters<Start> parameters = {
        number(&Start::x, kCoordinate, {"x", "X", "tiles", "Position of the character's middle."}).needed(),
        number(&Start::y, kCoordinate,
               {"y", "Y", "tiles", "Height of its feet. A start in mid-air is a fall that the player can steer."})
            .needed(),
    };
    return parameters;
}

const Parameters<Goal>& goalParameters() {
    const auto isZone = [](const Goal& goal) { return goal.kind == GoalKind::Zone; };
    static const Parameters<Goal> parameters = {
        choice(&Goal::kind, {"platform", "zone", "line", "gems"},
               {"kind", "Kind", "",
                "Stand on a platform, touch a zone, or carry the character's middle across an upright line. "
                "Gems make it a co-op level, in which all must be collected."})
            .needed(),
        number(&Goal::x, kCoordinate, {"x", "Left", "tiles", "Position of a zone's left side, or of a line."})
            .when([](const Goal& goal) { return goal.kind == GoalKind::Zone || goal.kind == GoalKind::Line; })
            .needed(),
        number(&Goal::y, kCoordinate, {"y", "Top", "tiles", "Height of a zone's top side."}).when(isZone).needed(),
        number(&Goal::width, kExtent, {"width", "Width", "tiles", "A zone's extent to the right of x."}).when(isZone),
        number(&Goal::height, kExtent, {"height", "Height", "tiles", "A zone's extent below y."}).when(isZone),
    };
    return parameters;
}

const Parameters<World>& worldParameters() {
    static const Parameters<World> parameters = {
        number(&World::deathHeight, kCoordinate,
               {"death_height", "Death height", "tiles", "The character dies when its feet fall below this."}),
        flag(&World::hasLeftWall,
             {"has_left_wall", "Wall on the left", "", "Whether an endless wall closes the left side."}),
        number(&World::leftWall, kCoordinate, {"left_wall", "Left wall", "tiles", "Position of that wall's face."})
            .when([](const World& world) { return world.hasLeftWall; }),
        flag(&World::hasRightWall,
             {"has_right_wall", "Wall on the right", "", "Whether an endless wall closes the right side."}),
        number(&World::rightWall, kCoordinate, {"right_wall", "Right wall", "tiles", "Position of that wall's face."})
            .when([](const World& world) { return world.hasRightWall; }),
        flag(&World::resourceDepletes,
             {"is_resource_depleting", "Time limit", "",
              "A resource drains during play. When it is gone, the character dies and the level begins again."}),
        number(&World::maxResource, {0.1, 100'000},
               {"max_resource_value", "Resource", "", "How much of it there is at the start."})
            .when(&World::resourceDepletes),
        number(&World::depletionSpeed, {0.01, 10'000},
               {"depletion_speed", "Drain", "1/s", "How much is lost in a second."})
            .when(&World::resourceDepletes),
    };
    return parameters;
}

std::optional<Violation> check(const Start& start) {
    return checkRanges(start, startParameters());
}

std::optional<Violation> check(const World& world) {
    if (auto violation = checkRanges(world, worldParameters())) return violation;
    if (world.hasLeftWall && world.hasRightWall && world.rightWall <= world.leftWall) {
        return Violation{"right_wall", fmt::format("right_wall must be right of left_wall ({}), got {}", world.leftWall,
                                                   world.rightWall)};
    }
    return std::nullopt;
}

std::optional<Violation> check(const Goal& goal, const std::vector<Platform>& platforms) {
    if (auto violation = checkRanges(goal, goalParameters())) return violation;
    if (goal.kind != GoalKind::Platform) return std::nullopt;
    const Platform* platform = findPlatform(platforms, goal.platform);
    if (platform == nullptr) {
        return Violation{"platform",
                         fmt::format("no platform has the id \"{}\"; name one that exists", goal.platform.text)};
    }
    if (!canBeStoodOn(*platform)) {
        return Violation{"platform",
                         fmt::format("the goal platform \"{}\" is {}, so nobody can stand on it; choose another goal",
                                     goal.platform.text, isSpiked(*platform) ? "spiked" : "a spring")};
    }
    return std::nullopt;
}

const Platform* findPlatform(const std::vector<Platform>& platforms, const ObjectId& id) {
    const auto found = std::find_if(platforms.begin(), platforms.end(), [&](const Platform& p) { return p.id == id; });
    return found == platforms.end() ? nullptr : &*found;
}

IdMaker::IdMaker(const Level& level) {
    for (const Platform& platform : level.platforms) taken_.insert(platform.id.text);
    for (const Entity& entity : level.entities) taken_.insert(entity.id.text);
}

ObjectId IdMaker::fresh(std::string_view stem) {
    for (int& count = counts_[std::string(stem)];;) {
        std::string text = fmt::format("{}-{}", stem, ++count);
        if (taken_.insert(text).second) return {std::move(text)};
    }
}

ObjectId IdMaker::like(const ObjectId& id) {
    if (taken_.insert(id.text).second) return id;
    std::string_view stem = id.text;
    const std::size_t dash = stem.find_last_not_of("0123456789");
    if (dash != std::string_view::npos && dash > 0 && stem[dash] == '-') stem = stem.substr(0, dash);
    // The number must still fit.
    return fresh(check(ObjectId{std::string(stem) + "-000000"}) ? "copy" : stem);
}

Level withoutEnemies(Level level) {
    std::erase_if(level.entities, [](const Entity& entity) { return entity.isEnemy(); });
    return level;
}

Level withoutHarm(Level level) {
    for (Platform& platform : level.platforms) {
        if (isSpiked(platform)) platform.kind = isGrounded(platform) ? PlatformKind::Grounded : PlatformKind::Floating;
    }
    return withoutEnemies(std::move(level));
}

Rect boundsOf(const Level& level) {
    if (const auto field = closedFieldOf(level)) return field->grown(kBorder, kBorder);
    Rect bounds = Rect::at(level.start.position()).grown(1, 1);
    for (const Platform& platform : level.platforms)
        bounds = bounds.united(sweptBoundsOf(platform, level.world.deathHeight));
    for (const Entity& entity : level.entities) bounds = bounds.united(boundsOf(entity));
    if (level.goal.kind == GoalKind::Zone) bounds = bounds.united(level.goal.zone());
    if (level.goal.kind == GoalKind::Line) bounds = bounds.united(Rect::at({level.goal.x, level.start.y}).grown(1, 0));
    return bounds;
}

}  // namespace foothold
