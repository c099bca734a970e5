#pragma once

#include "metrics/route.h"

namespace foothold {

/// The chance to finish on one life, for a player who follows the best strategy, goes on from wherever a miss lands and
/// never gives up. It solves the absorbing Markov chain over the stances.
double finishChance(const Graph& graph, const Ratings& ratings);

}  // namespace foothold
