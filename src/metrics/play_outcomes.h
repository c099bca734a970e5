// How attempts at a level end, where they go, and where they die.
#pragma once

#include "metrics/traffic.h"

namespace foothold {

/// The attempts at a level that end near one place.
struct EndSpot {
    Vec2 place;
    double share = 0;
};

/// How a player's attempt at the level ends. The four chances add up to 1.
struct PlayOutcomes {
    double finish = 0;
    double die = 0;  ///< On the last life.
    double giveUp = 0;
    double trapped = 0;  ///< Alive, with no way on that the model allows.

    /// The 95% interval of `finish`, from the sampling of every move.
    double finishLow = 0;
    double finishHigh = 0;

    /// Expected in one attempt at the level, where there are any.
    std::map<Ends, double> deaths{};
    double totalDeaths = 0;
    /// Where the last life is lost, by tile and cause, from left to right. They add up to `die`.
    std::vector<DeathSpot> deathSpots{};
    /// Where attempts end trapped, likewise. They add up to `trapped`.
    std::vector<EndSpot> stuckSpots{};
    Traffic traffic{};

    double deathsAt(const Ends& ends) const { return deaths.contains(ends) ? deaths.at(ends) : 0; }
};

/// Solves the `PlayChain` of each skill band, since a person keeps their skill for a whole level, and takes the mean.
/// Throws `Cancelled`, or `std::length_error` past the limit of states.
PlayOutcomes playOutcomesOf(const Graph& graph, const Ratings& ratings, const Settings& settings,
                            const std::stop_token& stop = {});

/// The death spots gathered into places a few tiles across, the worst first.
std::vector<DeathSpot> deathHotspots(const PlayOutcomes& outcomes);

}  // namespace foothold
