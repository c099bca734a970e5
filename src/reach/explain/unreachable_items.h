// Finds the items that the character cannot touch.
#pragma once

#include <stop_token>
#include <vector>

#include "reach/graph/graph.h"

namespace foothold {

/// The coins, power-ups and checkpoints that the character cannot touch on any way from the start, in the level's
/// order. They point into the graph's terrain. The graph must be a proved one. Throws `Cancelled`.
std::vector<const Entity*> unreachableItems(const Graph& graph, const std::stop_token& stop = {});

}  // namespace foothold
