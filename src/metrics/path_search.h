// Finds the easiest path by one metric.
#pragma once

#include "metrics/network.h"

namespace foothold {

/// An easy path from the start to the goal, which must be connected. For the probability, the total and, unless the
/// network is huge, the increasing difficulty it is the easiest. Finding the lowest average, median or weighted
/// difficulty among paths that visit no surface twice is NP-hard, so for those it is the easiest of the paths that
/// follow the network's order.
Path searchPath(const Network& network, PathMetric metric, double fatigue);

/// True if `searchPath` is sure to give the easiest of all paths.
bool searchIsExact(const Network& network, PathMetric metric);

}  // namespace foothold
