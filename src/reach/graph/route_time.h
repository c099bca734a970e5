// Estimates how long moves and routes take.
#pragma once

#include <optional>

#include "reach/graph/graph.h"

namespace foothold {

// Times are those of a brisk run: each move as its quickest known attempt makes it, at top speed from each landing to
// the next lift-off. A whole route also waits for moving platforms to come within reach. The graph must be a proved
// one.

/// Where an attempt at the move leaves its surface, as that is placed, and after how many ticks.
std::pair<double, int> liftOffOf(const Graph& graph, MoveIndex move, const Attempt& attempt);

/// From the end of the move `before`, or from the middle of the surface without one, to the end of `move`.
double secondsFor(const Graph& graph, std::optional<MoveIndex> before, MoveIndex move);

double secondsFor(const Graph& graph, const Route& route);

/// The quickest route that one life's health allows; none if the goal cannot be reached.
std::optional<TimedRoute> quickestRoute(const Graph& graph);

}  // namespace foothold
