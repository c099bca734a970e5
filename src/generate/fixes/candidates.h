// Lists single edits that might add a missing edge.
#pragma once

#include "generate/fixes/edit.h"
#include "generate/fixes/links.h"

namespace foothold {

/// One missing edge to be added, in a part of the level. `graph` is the whole level's.
struct Gap {
    const Level* whole = nullptr;
    const Graph* graph = nullptr;
    Link link;
    Level part;
    double grid = 0.5;
    Vec2 from;  ///< The nearest points of its two ends.
    Vec2 to;
};

Gap gapOf(const Level& level, const Graph& graph, const Link& link, double grid);

/// Single edits that might close the gap, the smallest first. All are sound.
std::vector<Edit> singleEditsFor(const Gap& gap);

/// A platform to add, in the style of the level, with its top's middle near `foot`.
Platform stoneAt(const Gap& gap, Vec2 foot, double width, bool oneWay);

/// The platform with `hole` cut out from the top, the bottom or a side, whichever loses least; none if nothing is left.
std::optional<Platform> trimmedClearOf(const Platform& platform, const Rect& hole, double deathHeight, double grid);

}  // namespace foothold
