// Searches only the part of a level that an edit can affect.
#pragma once

#include <optional>
#include <stop_token>

#include "reach/graph/build_graph.h"

namespace foothold {

/// The moves round an edit, found at a cost that does not grow with the level.
struct Neighbourhood {
    /// Of a part of the edited level. It has the moves from rest on each surface that the edit can affect, just as
    /// `buildGraph` finds them. It has no chained moves, and says nothing of what can be reached.
    Graph graph;
    /// Those surfaces as the earlier graph has them, and the ones of them that the edit touched. Both are sorted.
    std::vector<SurfaceIndex> affected;
    std::vector<SurfaceIndex> touched;
};

/// `graph` is that of `before`. None unless `after` differs from it in a few platforms, and in nothing else that moves
/// depend on. Throws `Cancelled`.
std::optional<Neighbourhood> searchAroundEdit(const Graph& graph, const Level& before, const Level& after,
                                              SearchMemo* memo = nullptr, const std::stop_token& stop = {});

}  // namespace foothold
