#pragma once

#include <memory>
#include <optional>
#include <stop_token>

#include "difficulty/motor/motor.h"
#include "metrics/route.h"
#include "reach/explore.h"

namespace foothold {

/// All that is known of one level for one player. It never changes, and can be shared between threads.
struct Analysis {
    std::shared_ptr<const Graph> graph;
    MotorSettings settings;
    Ratings ratings;
    Route route;
    double finishChance = 0;

    const Rating& ratingOf(const Edge& edge) const { return ratings[edge.move]; }

    /// The move of the route that is missed most often; none if the route has no such move.
    std::optional<MoveIndex> hardestMove() const;
};

/// Rates a graph and works out what follows. Throws `Cancelled`.
Analysis analyse(std::shared_ptr<const Graph> graph, const MotorSettings& settings, MotorMemo* memo = nullptr,
                 const std::stop_token& stop = {});

Analysis analyse(const Level& level, const MotorSettings& settings = {});

}  // namespace foothold
