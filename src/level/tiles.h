// Whole tiles, and how they merge into boxes.
#pragma once

#include <set>
#include <vector>

#include "base/geometry.h"

namespace foothold {

/// The tile whose lower left corner is at whole coordinates.
struct Cell {
    long y = 0;
    long x = 0;

    static Cell at(Vec2 point) { return {std::lround(std::floor(point.y)), std::lround(std::floor(point.x))}; }
    Rect box() const {
        const Vec2 corner{static_cast<double>(x), static_cast<double>(y)};
        return {corner.x, corner.y, corner.x + 1, corner.y + 1};
    }
    friend auto operator<=>(const Cell&, const Cell&) = default;
};

using Cells = std::set<Cell>;

/// Few boxes that cover just the cells: each run of a row, joined to those above it that are as wide. Rows stay apart
/// unless they may `stack`. The boxes come from the bottom up.
std::vector<Rect> boxesOf(const Cells& cells, bool stack = true);

}  // namespace foothold
