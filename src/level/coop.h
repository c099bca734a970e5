// The field, the two characters and the validity rules of co-op levels.
#pragma once

#include <array>
#include <optional>

#include "level/level.h"

namespace foothold {

// The field and the two characters of Geometry Friends, in tiles and seconds.

inline constexpr double kPixelsPerTile = 32;
/// The inside of the border.
inline constexpr Rect kField{0, 0, 1200 / kPixelsPerTile, 720 / kPixelsPerTile};
inline constexpr double kBorder = 40 / kPixelsPerTile;

inline constexpr double kCoopGravity = 299.1 / kPixelsPerTile;
inline constexpr double kCoopTopSpeed = 200 / kPixelsPerTile;
inline constexpr double kGemRadius = 25 / kPixelsPerTile;

inline constexpr double kCircleRadius = 40 / kPixelsPerTile;
inline constexpr double kCircleAcceleration = 118 / kPixelsPerTile;
inline constexpr double kCircleJumpSpeed = 437 / kPixelsPerTile;

inline constexpr double kRectangleAcceleration = 150 / kPixelsPerTile;
/// The rectangle's heights. It begins as a square, and keeps that area.
inline constexpr double kFlattest = 50 / kPixelsPerTile;
inline constexpr double kSquare = 100 / kPixelsPerTile;
inline constexpr double kTallest = 200 / kPixelsPerTile;
/// How fast its height changes.
inline constexpr double kMorphSpeed = 150 / kPixelsPerTile;
/// It climbs a step of up to this share of its height, as one that tips over the edge would.
inline constexpr double kClimbShare = 0.45;

inline constexpr std::size_t kMostGems = 64;
inline constexpr std::size_t kMostCoopPlatforms = 500;

enum class Friend { Circle, Rectangle };
inline constexpr std::array kFriends{Friend::Circle, Friend::Rectangle};

/// One value for each character.
template <class Value>
struct ByFriend {
    Value circle{};
    Value rectangle{};

    Value& operator[](Friend who) { return who == Friend::Circle ? circle : rectangle; }
    const Value& operator[](Friend who) const { return who == Friend::Circle ? circle : rectangle; }
};

inline std::string_view nameOf(Friend who) {
    return who == Friend::Circle ? "circle" : "rectangle";
}

inline bool stops(const Platform& platform, Friend who) {
    return platform.kind == PlatformKind::Moving ||
           platform.blocks != (who == Friend::Circle ? Stops::Rectangle : Stops::Circle);
}

inline double halfSizeOf(EntityKind kind) {
    if (kind == EntityKind::Gem) return kGemRadius;
    return kind == EntityKind::Circle ? kCircleRadius : kSquare / 2;
}

/// The rectangle with the middle of its base at `foot`.
inline Rect rectangleAt(Vec2 foot, double height) {
    const double half = kSquare * kSquare / height / 2;
    return {foot.x - half, foot.y, foot.x + half, foot.y + height};
}

inline double squaredDistance(const Rect& box, Vec2 point) {
    const Vec2 away = point - box.nearestTo(point);
    return away.x * away.x + away.y * away.y;
}

/// The floor, the two walls and the ceiling.
std::array<Rect, 4> fieldWalls();

/// Null if the level lacks that character.
const Entity* findFriend(const Level& level, Friend who);
/// Their centres, in the level's order.
std::vector<Vec2> gemsOf(const Level& level);

/// From where it is placed to the end of an elevator's first trip.
Vec2 tripOf(const Platform& elevator);

/// An empty field with both characters on its floor.
Level blankCoopLevel();

/// The first thing in the level that belongs to the other sort of level, or that a co-op level has too many of.
std::optional<Violation> checkKind(const Level& level);

/// The box that the level is walled into; none for a level that is open.
std::optional<Rect> closedFieldOf(const Level& level);
/// A level with no objects that could hold those of `level`.
Level emptyLike(const Level& level);

}  // namespace foothold
