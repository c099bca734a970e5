// The grid that generated platforms lie on.
#pragma once

#include <cmath>

namespace foothold {

/// Generated platforms lie on this grid, in tiles.
inline constexpr double kGeneratedGrid = 0.5;

inline double onGrid(double tiles) {
    return std::round(tiles / kGeneratedGrid) * kGeneratedGrid;
}
inline double downToGrid(double tiles) {
    return std::floor(tiles / kGeneratedGrid + 1e-9) * kGeneratedGrid;
}

}  // namespace foothold
