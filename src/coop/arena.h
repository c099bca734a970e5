// Collision and gem tests for the two co-op characters.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "level/coop.h"

namespace foothold::coop {

/// A set of a level's gems: a bit for each, in their order.
using Gems = std::uint64_t;

/// A character counts as stuck in a gap that leaves it less than this.
inline constexpr double kClearance = 0.015;

/// A character at one moment, and what it is about to do. It brakes wherever it lands.
struct Takeoff {
    Vec2 foot;  ///< The middle of its base.
    Vec2 velocity{};
    double height = kSquare;   ///< Of the rectangle.
    double morphTo = kSquare;  ///< The height that it makes for in the air.
    bool rebounds = false;     ///< The circle jumps again as it first lands.
};

/// The field while a certain number of gems has been collected.
struct Arena {
    ByFriend<std::vector<Rect>> solids;
    /// Where each elevator that goes to and fro is placed, and its trip. It can be ridden, and is never in the way.
    std::vector<std::pair<Rect, Vec2>> lifts;
    std::vector<Vec2> gems;

    Arena(const Level& level, int collected);

    /// `height` matters only for the rectangle.
    bool fits(Friend who, Vec2 foot, double height) const;
    /// True if it stands on something that is always there.
    bool carries(Friend who, Vec2 foot, double height) const;
    Gems touched(Friend who, Vec2 foot, double height) const;

    /// The nearest to `foot` that the character fits, within half a tile and in any shape.
    std::optional<Takeoff> placeNear(Friend who, Vec2 foot) const;
};

/// True if a character with the middle of its base at `x` stands on a top from `left` to `right`.
bool isOver(Friend who, double x, double height, double left, double right);

/// None if the level lacks the character, or has it inside a platform.
std::optional<Takeoff> startOf(const Level& level, Friend who);

}  // namespace foothold::coop
