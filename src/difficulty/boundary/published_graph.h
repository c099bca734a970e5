// The graph of Aramini's thesis, which ignores obstacles.
#pragma once

#include <stop_token>
#include <vector>

#include "reach/graph/graph.h"

namespace foothold {

/// Aramini's own graph: a node for each platform, and an edge wherever a boundary arc passes the reachability check,
/// whatever is in its way. It has no witnesses. Throws `Cancelled`.
Graph publishedGraph(const Level& level, const std::stop_token& stop = {});

/// Two platforms whose bounds boxes share some area. A moving platform's box is all that it sweeps.
struct Overlap {
    SolidIndex first;
    SolidIndex second;
    Rect area;
};

inline constexpr std::size_t kMostOverlaps = 10'000;

/// The check that the published method makes before all else (Aramini 4.3). It stops at `kMostOverlaps`.
std::vector<Overlap> findOverlaps(const Terrain& terrain);

}  // namespace foothold
