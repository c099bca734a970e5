// Finds a level's surfaces and their surroundings, before any move is searched for.
#pragma once

#include <functional>
#include <stop_token>

#include "reach/graph/graph.h"

namespace foothold {

/// The longest fall that the level allows, in tiles: from the highest that a flight can begin to the death height.
double depthOf(const Level& level);

/// A graph with its surfaces, sites and rests, and no moves yet. Throws `Cancelled`.
Graph layOut(const Level& level, const std::stop_token& stop = {});

/// The same for a part of a level, with the `tables` of the whole. Only the sites of `sources` are built.
Graph layOutPart(const Level& part, std::shared_ptr<const MotionTables> tables,
                 const std::function<bool(const Surface&)>& sources);

}  // namespace foothold
