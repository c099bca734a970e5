// The chances that an attempt at the level finishes, dies, gives up or is trapped.
#pragma once

#include <map>
#include <stop_token>

#include "level/settings.h"
#include "metrics/route.h"

namespace foothold {

/// How a player's attempt at the level ends. The four chances add up to 1.
struct PlayOutcomes {
    double finish = 0;
    double die = 0;  ///< On the last life.
    double giveUp = 0;
    double trapped = 0;  ///< Alive, with no way on that the model allows.

    /// Expected in one attempt at the level, where there are any.
    std::map<Ends, double> deaths;
    double totalDeaths = 0;

    double deathsAt(const Ends& ends) const { return deaths.contains(ends) ? deaths.at(ends) : 0; }
};

/// The chain may have this many states.
inline constexpr std::size_t kMostChainStates = 2'000'000;

/// Mourato's state chart as an absorbing Markov chain. The player follows the best strategy, goes on from wherever a
/// miss lands, and has the lives and the patience of `settings`. Throws `Cancelled`, or `std::length_error` past the
/// limit.
PlayOutcomes playOutcomesOf(const Graph& graph, const Ratings& ratings, const Settings& settings,
                            const std::stop_token& stop = {});

}  // namespace foothold
