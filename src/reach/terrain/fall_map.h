// Decides how far down the search follows a fall.
#pragma once

#include <vector>

#include "reach/terrain/surface.h"

namespace foothold {

/// Any fall is followed at least this many tiles down.
inline constexpr double kLeastFall = 12.25;

/// How far down the search from one place looks.
struct Fall {
    double floor = 0;
    Rect examined;             ///< All that was looked at to decide that.
    std::vector<Rect> shafts;  ///< Where it goes on below the floor.
};

/// In a tall and crowded level, thousands of surfaces lie below each one. A fall is followed only past the first few
/// dozen, since the character can land on those and go on by another edge. That does not hold of a shaft: a long clear
/// drop with nothing to land on beside it. Those are followed to their foot.
class FallMap {
public:
    /// All must outlive it. `index` is of the surfaces.
    FallMap(const Terrain& terrain, const MotionTables& tables, const Table<Surface>& surfaces, const BoxIndex& index);

    Fall from(const Rect& base) const;

private:
    void addShaftsOver(const Rect& foot);
    bool isPassable(Vec2 bottom, double top) const;

    const Terrain* terrain_;
    const MotionTables* tables_;
    const Table<Surface>* surfaces_;
    const BoxIndex* surfaceIndex_;
    double summit_;
    std::vector<Rect> shafts_;
    BoxIndex index_;
};

}  // namespace foothold
