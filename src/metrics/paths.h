// The easiest paths, and the distribution of difficulty over all paths.
#pragma once

#include <optional>
#include <stop_token>
#include <vector>

#include "level/settings.h"
#include "metrics/path_count.h"

namespace foothold {

struct EasiestPath {
    std::vector<MoveIndex> moves;
    int jumps = 0;  ///< Its length, without automatic moves.
    ByMetric<double> values;
    bool exact = true;  ///< False if it is only the easiest that was found.
};

/// One point of a cumulative distribution over paths.
struct Quantile {
    double share = 0;  ///< Of all paths, with at most this value.
    double value = 0;
    std::optional<MoveIndex> hardest;  ///< The hardest move of a path with this value.
};

/// The paths from the start to the goal that visit no surface twice (Aramini 5.3).
struct Paths {
    PathCount count;
    ByMetric<std::optional<EasiestPath>> easiest;
    ByMetric<std::vector<Quantile>> distribution;  ///< In steps of 1%; an estimate unless every path was seen.
};

/// Throws `Cancelled`.
Paths pathsOf(const Network& network, const Settings& settings, std::size_t mostListed = kMostListedPaths,
              const std::stop_token& stop = {});

}  // namespace foothold
