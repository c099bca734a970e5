// Replays an analysis in Box2D.
#pragma once

#include <optional>
#include <stop_token>
#include <vector>

#include "metrics/analysis.h"
#include "playtest/random_play.h"
#include "playtest/route_bot.h"

namespace foothold {

/// What Box2D makes of an analysis.
struct Validation {
    std::size_t edges = 0;
    std::vector<EdgeIndex> unconfirmed;  ///< Edges whose witness did not land.
    std::size_t explored = 0;            ///< Distinct passages that random play made.
    std::vector<Passage> missed;         ///< Those of them that the graph lacks.
    std::optional<RouteRun> route;       ///< None if no route was found, however slow.

    std::size_t confirmed() const { return edges - unconfirmed.size(); }
    bool routeConfirmed() const { return route && route->finished && !route->late; }
};

/// Replays every edge's witness and the best route, and lets random play look for what the graph lacks.
/// `progress` gets the share that is done, from any thread. Throws `Cancelled`.
Validation validate(const Analysis& analysis, const RandomPlaySettings& settings, const std::stop_token& stop = {},
                    const std::function<void(double)>& progress = {});

/// How the same simulated players fare in the kernel and in Box2D.
struct Agreement {
    std::size_t flights = 0;    ///< One for each leg of each edge.
    double meanDifference = 0;  ///< Mean over those of the absolute difference in success rate.
    double largestDifference = 0;
};

/// Plays the motor model's tries at every edge through both. Takes a Box2D run for each try, so keep the samples few.
Agreement compareEngines(const Graph& graph, const Settings& settings, MotorMemo* memo = nullptr);

/// Plays `settings.samples` simulated players at each meeting with an enemy on foot in Box2D, and compares how many
/// are hit with the analysis's chance. Each meeting counts as a flight.
Agreement compareEnemies(const Graph& graph, const Settings& settings);

}  // namespace foothold
