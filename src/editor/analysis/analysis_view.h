// An analysis prepared for drawing.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "base/box_index.h"
#include "metrics/problems.h"
#include "reach/graph/neighbourhood.h"

namespace foothold::editor {

/// One move, ready to draw.
struct Arc {
    MoveIndex move;
    std::optional<SurfaceIndex> from;  ///< None for the start.
    std::optional<SurfaceIndex> to;    ///< None for the goal.
    Trajectory path;
    Vec2 first;  ///< Of the path, as is the next.
    Vec2 last;
    Rect bounds;
    bool chained = false;
    bool onRoute = false;
    /// Off the route, but a hard jump that a player who strays there must make, or a way from the route into a trap.
    bool risky = false;
    std::optional<double> probability;  ///< Of the same edge before the edit, until this one is rated.
};

/// What the window shows of one state of the level. It never changes.
struct AnalysisView {
    std::uint64_t revision = 0;
    Settings settings;
    std::shared_ptr<const Level> level;  ///< What the graph is of; null for a part of one.
    std::shared_ptr<const Graph> graph;
    std::shared_ptr<const Analysis> analysis;  ///< Null while only the edges are known.
    std::shared_ptr<const Paths> paths;        ///< These come last, with the next two.
    UnreachableItems lost;
    std::vector<Problem> problems;
    /// One for each edge, and for each way from the start or to the goal, sorted by their ends.
    std::vector<Arc> arcs;
    BoxIndex arcBounds;
    Route route;  ///< To the goal or, if there is no way, as near as the player gets.

    /// Null if there is nothing to draw.
    const Arc* arcBetween(const Ends& ends) const;
};

/// The edges alone, with the probabilities of `previous` where it had the same edge. The graph must be a proved one.
AnalysisView unratedViewOf(std::shared_ptr<const Graph> graph, const Settings& settings, const AnalysisView* previous);

AnalysisView analysisViewOf(std::shared_ptr<const Analysis> analysis);

/// The edges round an edit. They are shown over an earlier view until the whole level has been analysed again.
struct Preview {
    std::shared_ptr<const AnalysisView> base;
    std::vector<SurfaceIndex> affected;  ///< As in a `Neighbourhood`, as is the next.
    std::vector<SurfaceIndex> touched;
    /// Its arcs are on the route, or risky, where those of the same ends were before. It has no analysis.
    std::shared_ptr<const AnalysisView> near;

    /// True for an arc of `base` that the edit has put out of date.
    bool outdates(const Arc& arc) const;
};

/// With the probabilities of an `earlier` preview, which may be null, or of `base`, where one had the same edge.
Preview previewOf(std::shared_ptr<const AnalysisView> base, Neighbourhood near, std::uint64_t revision,
                  const AnalysisView* earlier);

/// The same with the probabilities of its own graph.
Preview withRatings(Preview preview, const Ratings& ratings);

}  // namespace foothold::editor
