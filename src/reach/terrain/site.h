// The surroundings of one surface: all that the search from there depends on.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <vector>

#include "motion/digests.h"
#include "motion/kernel.h"
#include "reach/terrain/fall_map.h"
#include "reach/terrain/holds.h"

namespace foothold {

/// A run-up starts at least this far from a ledge or from spikes, in tiles.
inline constexpr float kRestMargin = 0.04F;

inline constexpr Track kNoTrack;

/// A surface, or the goal region, as seen from one site, in that site's coordinates. A crowded level has dozens for
/// each surface, so it is kept small.
struct Pad {
    std::optional<SurfaceIndex> surface;  ///< None for the goal region.
    const Track* track = &kNoTrack;       ///< Never null. It belongs to the terrain.
    float left = 0;                       ///< The extent of the feet.
    float right = 0;
    float y = 0;
    float height = 0;  ///< Of the goal region; 0 for a surface.
    Footing footing = Footing::Fixed;

    float takeoffLeft = 0;  ///< The part of the site's surface from which it is in reach.
    float takeoffRight = 0;
    std::int16_t longestFlight = 0;  ///< Ticks; 0 if nothing from the site can get there.
    bool inRestReach : 1 = false;    ///< With nothing in the way, the site's own run-up might do.
    bool inHoldReach : 1 = false;    ///< It might be got to from one of the site's holds.

    SurfaceEnd leftEndKind : 2 = SurfaceEnd::Ledge;
    SurfaceEnd rightEndKind : 2 = SurfaceEnd::Ledge;
    bool oneWay : 1 = false;
    bool allowsRest : 1 = true;
    bool endsPlay : 1 = false;  ///< Getting there finishes the level.

    void setLongestFlight(int ticks) { longestFlight = static_cast<std::int16_t>(std::min<int>(ticks, INT16_MAX)); }
    bool inReach() const { return longestFlight > 0; }
    SurfaceEnd endKind(Steer side) const { return side == Steer::Left ? leftEndKind : rightEndKind; }
    float end(Steer side) const { return side == Steer::Left ? left : right; }

    /// `x` as it would be if the pad were where it is placed.
    float relativeX(float x, int clock) const {
        return track->moves() && track->axis == Axis::Horizontal ? x - track->travel(clock) : x;
    }
    /// True if a flight that landed did so here.
    bool holds(const Outcome& landing) const {
        if (isLive(landing.footing) && track->moves()) return landing.footing == footing;
        // One comparison, since a search asks this of every pad and the answers to the parts cannot be predicted.
        const float outside =
            std::max({left - 2 * kSkin - landing.x, landing.x - (right + 2 * kSkin), std::abs(y - landing.y) - kTouch});
        return outside < 0 && landing.footing == footing;
    }
    /// The part that keeps `margin` from each end that is not a wall.
    std::pair<float, float> inside(float margin) const;
    DistanceTarget distanceTarget() const;
};

using PadIndex = Index<Pad>;

/// All that the search from one surface, or from the start, depends on.
struct Site {
    Scene scene;
    Rect base;      ///< Where the feet can set off from, in the world.
    Rect region;    ///< Where they are followed to. In a crowded level, that may end above the death height.
    Rect examined;  ///< All that was looked at to lay it out.
    Table<Pad> pads;
    std::vector<Hold> holds;
    std::optional<PadIndex> home;  ///< The site's own surface; none at the start.
    bool isStart = false;
    double restRoom = 0;    ///< The length of that surface.
    int fadeLeft = kNever;  ///< On a fading surface, the ticks left after settling on it.
    Digest digest;

    /// False for one that was left out of a part of a level.
    bool isBuilt() const { return home || isStart; }
    /// All that a pad ever covers, in the world.
    Rect sweptOf(const Pad& pad) const;
    /// Where a flight ended, unless it died or stayed.
    std::optional<PadIndex> padOf(const Outcome& outcome) const;
    /// The pad of a surface that is near, or of the goal region if there is no surface.
    PadIndex padFor(std::optional<SurfaceIndex> surface) const;
};

/// A place in the world as a pad of `site` to aim at, which nothing lands on.
Pad regionPad(const Site& site, const Rect& region);

/// Fills in how `pad`, which covers `to`, lies to the site.
void measureReach(Pad& pad, const Site& site, const MotionTables& tables, const Rect& to);

/// True if from the spring at `feet` there is nothing in reach but other such springs.
bool isDeadEnd(const Site& site, const MotionTables& tables, Vec2 feet);

/// Makes the sites of one terrain.
class SiteBuilder {
public:
    SiteBuilder(const Terrain& terrain, const MotionTables& tables, const Table<Surface>& surfaces);
    SiteBuilder(const SiteBuilder&) = delete;
    SiteBuilder& operator=(const SiteBuilder&) = delete;

    Site siteOf(SurfaceIndex index) const;
    Site startSite() const;

private:
    Site build(const Rect& from, Vec2 anchor, std::optional<SurfaceIndex> home) const;

    const Terrain* terrain_;
    const MotionTables* tables_;
    const Table<Surface>* surfaces_;
    BoxIndex index_;
    HoldMap holds_;
    FallMap falls_;
    Digest character_;
};

}  // namespace foothold
