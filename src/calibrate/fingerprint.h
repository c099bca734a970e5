// Tells whether a jump has changed since it was played.
#pragma once

#include <string>

#include "reach/graph/graph.h"

namespace foothold {

/// A short text that changes when the jump between `ends` does: with the character, or with anything near the gap. It
/// stays the same if all that moves together. Files hold these, so the recipe must never change.
std::string fingerprintOf(const Level& level, const Graph& graph, const Ends& ends);

}  // namespace foothold
