#include "level/coop.h"

#include <fmt/core.h>
#include <algorithm>

namespace foothold {
namespace {

/// Empty if there is none.
std::string_view faultOf(const Platform& platform, bool coop) {
    const bool moves = platform.kind == PlatformKind::Moving;
    if (!coop) {
        const bool plain = moves ? platform.gemsNeeded == 0 && platform.repeats : platform.blocks == Stops::Both;
        return plain ? "" : "blocks, gems_needed and repeats belong to a co-op level, whose goal is gems";
    }
    if (!moves && platform.kind != PlatformKind::Floating) return "in a co-op level a platform is floating or moving";
    if (moves && ((platform.back > 0 && platform.forward > 0) || platform.oneWay))
        return "an elevator is solid all round and travels to one side; set back or forward to 0";
    return "";
}

}  // namespace

std::array<Rect, 4> fieldWalls() {
    const Rect outer = kField.grown(kBorder, kBorder);
    return {{{outer.left, outer.bottom, outer.right, kField.bottom},
             {outer.left, outer.bottom, kField.left, outer.top},
             {kField.right, outer.bottom, outer.right, outer.top},
             {outer.left, kField.top, outer.right, outer.top}}};
}

const Entity* findFriend(const Level& level, Friend who) {
    const auto found = std::ranges::find(
        level.entities, who == Friend::Circle ? EntityKind::Circle : EntityKind::Rectangle, &Entity::kind);
    return found == level.entities.end() ? nullptr : &*found;
}

std::vector<Vec2> gemsOf(const Level& level) {
    std::vector<Vec2> gems;
    for (const Entity& entity : level.entities) {
        if (entity.kind == EntityKind::Gem) gems.push_back(boundsOf(entity).centre());
    }
    return gems;
}

Vec2 tripOf(const Platform& elevator) {
    const double length = elevator.forward > 0 ? elevator.forward : -elevator.back;
    return elevator.axis == Axis::Horizontal ? Vec2{length, 0} : Vec2{0, length};
}

Level blankCoopLevel() {
    Level level;
    level.name = "Untitled";
    level.goal.kind = GoalKind::Gems;
    level.world = {.deathHeight = -kBorder, .resourceDepletes = true, .maxResource = 120};
    level.entities = {{{"circle"}, EntityKind::Circle, 3, 0}, {{"rectangle"}, EntityKind::Rectangle, 8, 0}};
    return level;
}

std::optional<Violation> checkKind(const Level& level) {
    for (const Platform& platform : level.platforms) {
        if (const std::string_view cause = faultOf(platform, level.isCoop()); !cause.empty())
            return Violation{"platforms", fmt::format("platform \"{}\": {}", platform.id.text, cause)};
    }
    for (const Entity& entity : level.entities) {
        if (entity.isFromFriends() != level.isCoop()) {
            return Violation{"entities",
                             fmt::format("entity \"{}\": {}", entity.id.text,
                                         level.isCoop() ? "a co-op level holds only gems, a circle and a rectangle"
                                                        : "this kind belongs to a co-op level, whose goal is gems")};
        }
    }
    if (!level.isCoop()) return std::nullopt;
    const auto number = [&](EntityKind kind) {
        return static_cast<std::size_t>(std::ranges::count(level.entities, kind, &Entity::kind));
    };
    if (number(EntityKind::Circle) > 1 || number(EntityKind::Rectangle) > 1)
        return Violation{"entities", "a co-op level has at most one circle and one rectangle"};
    if (number(EntityKind::Gem) > kMostGems || level.platforms.size() > kMostCoopPlatforms)
        return Violation{"goal", fmt::format("the limit of a co-op level is {} gems and {} platforms", kMostGems,
                                             kMostCoopPlatforms)};
    return std::nullopt;
}

std::optional<Rect> closedFieldOf(const Level& level) {
    return level.isCoop() ? std::optional(kField) : std::nullopt;
}

Level emptyLike(const Level& level) {
    Level empty;
    empty.world = level.world;
    if (level.isCoop()) empty.goal = level.goal;
    return empty;
}

}  // namespace foothold
