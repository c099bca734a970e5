// Finds the missing edges that would most help a level.
#pragma once

#include <optional>
#include <vector>

#include "reach/graph/graph.h"

namespace foothold {

/// An edge that is missing, on a way to where the player should be able to get.
struct Link {
    std::optional<SurfaceIndex> from;  ///< None for the start.
    std::optional<SurfaceIndex> to;    ///< None for the goal region.
    double cost = 0;                   ///< A guess at the size of the edits that it takes.
    double rest = 0;                   ///< The same for all links after it.
};

/// Where the feet leave and arrive, at the points nearest to each other.
std::pair<Vec2, Vec2> endsOf(const Graph& graph, const Link& link);

/// The links from where the player can get from `origin` to where they cannot, the most promising first. They lead
/// toward `destination`, or else the goal.
std::vector<Link> linksFrom(const Graph& graph, StanceIndex origin, std::optional<SurfaceIndex> destination);

}  // namespace foothold
