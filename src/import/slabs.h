// Approximates polygons by upright boxes.
#pragma once

#include <vector>

#include "base/polygon.h"

namespace foothold {

/// A box of a shape that has been cut into columns.
struct Slab {
    Rect box;
    bool step = false;  ///< Its top stands for a slope that can be walked up.
};

struct Slabs {
    std::vector<Slab> all;
    bool exact = true;  ///< The shape has only upright and level sides.
};

/// Columns that cover the polygon, so narrow that neighbours differ by a step's height at most. It stops after `most`.
Slabs slabsOf(const Polygon& polygon, std::size_t most);

/// A thin band under each stretch of a line.
std::vector<Polygon> bandsAlong(const Polygon& line);

}  // namespace foothold
