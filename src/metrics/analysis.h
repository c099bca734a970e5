// Analyses a level: its graph, ratings, route and figures in one result.
#pragma once

#include <memory>
#include <optional>
#include <stop_token>

#include "difficulty/motor/motor.h"
#include "metrics/paths.h"
#include "metrics/play_outcomes.h"
#include "metrics/structure.h"
#include "reach/graph/build_graph.h"

namespace foothold {

/// All that is known of one level under one set of settings. It never changes, and can be shared between threads.
struct Analysis {
    std::shared_ptr<const Graph> graph;
    Settings settings;
    Ratings ratings;
    Route route;
    PlayOutcomes outcomes;
    Structure structure;

    Rating ratingOf(const Edge& edge) const { return ratings[edge.move]; }

    /// The move of the route that is missed most often; none if the route has no such move.
    std::optional<MoveIndex> hardestMove() const;
};

/// The graph that the settings ask for. Throws `Cancelled`.
std::shared_ptr<const Graph> graphFor(const Level& level, const Settings& settings, SearchMemo* memo = nullptr,
                                      const std::stop_token& stop = {});

/// That graph's verdict, as quickly as can be.
Verdict verdictFor(const Level& level, const Settings& settings);

/// Rates every move by the chosen model. Throws `Cancelled`.
Ratings rate(const Graph& graph, const Settings& settings, MotorMemo* memo = nullptr, const std::stop_token& stop = {});

/// Rates a graph, and works out what follows. Throws `Cancelled`.
Analysis analyse(std::shared_ptr<const Graph> graph, const Settings& settings, MotorMemo* memo = nullptr,
                 const std::stop_token& stop = {});

Analysis analyse(const Level& level, const Settings& settings = {});

/// Kept apart from `analyse`, because it can take as long again and not every caller needs it. Throws `Cancelled`.
Paths pathsOf(const Analysis& analysis, const std::stop_token& stop = {});

/// The items that cannot be reached; none for the published graph, which cannot tell.
using UnreachableItems = std::optional<std::vector<const Entity*>>;

/// Kept apart for the same reason. Throws `Cancelled`.
UnreachableItems unreachableItemsOf(const Analysis& analysis, const std::stop_token& stop = {});

}  // namespace foothold
