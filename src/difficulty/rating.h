#pragma once

#include <optional>
#include <vector>

#include "reach/graph.h"

namespace foothold {

/// A probability with its 95% interval.
struct Estimate {
    double value = 0;
    double low = 0;
    double high = 0;
};

/// The share of `successes` in `trials`, with Wilson's score interval.
Estimate estimateOf(int successes, int trials);

enum class MissKind { Died, Landed, Finished };

/// The failed tries at a move that end the same way.
struct Miss {
    MissKind kind = MissKind::Died;
    std::optional<SurfaceIndex> surface;  ///< Where they landed, which may be where they began.
    double share = 0;                     ///< Of all tries.
    Vec2 place;                           ///< The mean of where they ended.
};

/// A timing window at least this wide, in seconds, is reported as this wide.
inline constexpr double kWidestWindow = 0.5;

/// How a player fares at one move.
struct Rating {
    Estimate probability;
    std::optional<double> window;         ///< Seconds in which the tightest jump press works; none without a jump.
    EdgeKind technique = EdgeKind::Walk;  ///< How the player goes about it, which may be more than it takes.
    std::vector<Vec2> arc;                ///< The feet in a flawless try, from lift-off to landing.
    std::vector<Miss> misses;             ///< The commonest first.

    /// From 0 for a move that is never missed to 1 for one that always is.
    double difficulty() const { return 1 - probability.value; }
    double deathShare() const;
};

using Ratings = Table<Move, Rating>;

}  // namespace foothold
