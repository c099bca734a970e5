#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "metrics/problems.h"

namespace foothold::editor {

/// One move, ready to draw.
struct Arc {
    MoveIndex move;
    std::optional<SurfaceIndex> from;  ///< None for the start.
    std::optional<SurfaceIndex> to;    ///< None for the goal.
    std::vector<Vec2> path;
    Rect bounds;
    bool chained = false;
    bool onRoute = false;
    /// Off the route, but a hard jump that a player who strays there must make, or a way from the route into a trap.
    bool risky = false;
    std::optional<double> probability;  ///< Of the same edge before the edit, until this one is rated.
};

/// What the window shows of one state of the level. It never changes.
struct Insight {
    std::uint64_t revision = 0;
    Settings settings;
    std::shared_ptr<const Graph> graph;
    std::shared_ptr<const Analysis> analysis;  ///< Null while only the edges are known.
    std::shared_ptr<const Paths> paths;        ///< These come last, with the next two.
    LostItems lost;
    std::vector<Problem> problems;
    /// One for each edge, and for each way from the start or to the goal, sorted by their ends.
    std::vector<Arc> arcs;
    Route route;  ///< To the goal or, if there is no way, as near as the player gets.

    /// Null if there is nothing to draw.
    const Arc* arcBetween(const Ends& ends) const;
};

/// The edges alone, with the probabilities of `previous` where it had the same edge. The graph must be a proved one.
Insight sketchOf(std::shared_ptr<const Graph> graph, const Settings& settings, const Insight* previous);

Insight insightOf(std::shared_ptr<const Analysis> analysis);

}  // namespace foothold::editor
