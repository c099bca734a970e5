// Lets the route bot run into its next move without stopping.
#pragma once

#include <optional>
#include <vector>

#include "reach/graph/graph.h"

namespace foothold {

/// The presses that run on from `from`, with no stop, and make `move` by one of its attempts, to a landing that can be
/// stopped on. Of several ways, the one that gets soonest to where `next` begins. None if it cannot be done so.
std::optional<std::vector<Buttons>> runThrough(const Graph& graph, const Scene& scene, const PlayState& from,
                                               MoveIndex move, std::optional<MoveIndex> next);

}  // namespace foothold
