// The terrain near one place, laid out for fast collision.
#pragma once

#include <cstddef>
#include <limits>
#include <optional>
#include <vector>

#include "motion/terrain.h"

namespace foothold {

inline constexpr float kInfinity = std::numeric_limits<float>::infinity();

/// The places, relative to a scene's origin, at which the feet would put the body inside something.
/// A one-way platform has its `bottom` at infinity: it is then never a wall and never a ceiling.
struct Block {
    float left = kInfinity;
    float right = -kInfinity;
    float bottom = kInfinity;
    float top = -kInfinity;
};

/// Blocks stored side by side, and padded with empty ones, so that a vector tests many at once.
class Blocks {
public:
    static constexpr std::size_t kPadding = 16;

    void add(const Block& block);
    std::size_t size() const { return size_; }
    Block operator[](std::size_t i) const { return {lefts()[i], rights()[i], bottoms()[i], tops()[i]}; }

    const float* lefts() const { return sides_.data(); }
    const float* rights() const { return sides_.data() + room_; }
    const float* bottoms() const { return sides_.data() + 2 * room_; }
    const float* tops() const { return sides_.data() + 3 * room_; }

private:
    std::size_t size_ = 0;
    std::size_t room_ = 0;  ///< For each side.
    std::vector<float> sides_;
};

/// A moving or fading platform of a scene, or a spring.
struct LiveBlock {
    Block block;
    Track track;
    int fadeTicks = 0;
    int returnTicks = 0;
    SolidIndex solid;
    float bounce = 0;
    float lip = 0;
};

/// The terrain round one place, in floats about a near origin, so that precision is the same all over a level.
struct Scene {
    Vec2 origin;
    MotionRule rule;
    Blocks fixed;
    Blocks deadly;   ///< Where they can be survived, they are in `fixed` too.
    Blocks ladders;  ///< Where the middle of the body is on one.
    std::vector<LiveBlock> live;
    Blocks liveSwept;  ///< All that each of `live` ever covers.
    Block goal;        ///< Empty unless a goal zone or line is near.
    float deathHeight = 0;
    float fastestTrack = 0;  ///< Tiles a tick.
    float halfHeight = 0;

    /// More can happen here than running, jumping and falling. Only then do the next three count.
    bool hasExtras = false;
    Block fence;                      ///< A flight that leaves this is given up, since the scene knows nothing beyond.
    float sideWallLeft = -kInfinity;  ///< From these outward are the level's side walls, which give no hold.
    float sideWallRight = kInfinity;

    Vec2 toWorld(float x, float y) const { return origin + Vec2{x, y}; }
    float localX(double x) const { return static_cast<float>(x - origin.x); }
    float localY(double y) const { return static_cast<float>(y - origin.y); }
    Block blockOf(const Rect& r) const { return {localX(r.left), localX(r.right), localY(r.bottom), localY(r.top)}; }
    bool hasMovers() const { return fastestTrack > 0; }

    /// Ticks until the moving platforms are all back where they were, or `limit` if that is later.
    int cycle(int limit) const;

    /// The position of a solid in `live`.
    std::optional<std::size_t> livePosition(SolidIndex solid) const;
};

/// The scene that holds all that the body can meet with its feet in `region`. Its origin is the tile of `anchor`.
Scene sceneOf(const Terrain& terrain, const Rect& region, Vec2 anchor);

}  // namespace foothold
