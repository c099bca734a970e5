// Guesses a start and a goal for a map that marks none.
#pragma once

#include <optional>

#include "level/level.h"

namespace foothold {

// For a level that marks no start or no goal. `frame` is the extent of its map. Nooks and the roof are passed over.

/// The leftmost place to stand or, in a tall level, the lowest.
Start chooseStart(const Level& level, const Rect& frame);

/// The place to stand that is furthest from the start through the open, or a finish line if that is at the right end.
Goal chooseGoal(const Level& level, const Rect& frame);

}  // namespace foothold
