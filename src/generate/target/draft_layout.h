// The `target` generator's platforms, while they can still be moved.
#pragma once

#include <vector>

#include "generate/jump_limits.h"

namespace foothold {

/// A platform of the way, with what goes with it. All of that follows its sides, so they can still be moved.
struct Piece {
    Platform platform;
    bool given = false;    ///< It is the designer's, and is not added to the level.
    bool tunable = false;  ///< The gap before it may be changed.
    bool spikesBefore = false;
    bool coinsBefore = false;
    bool coins = false;
    bool enemy = false;
    bool checkpoint = false;
};

/// A stretch of level that runs to the right.
struct DraftLayout {
    std::vector<Piece> way;
    std::vector<Piece> highRoads;

    /// Adds it to the level, mirrored about x = 0 if it is to run `leftward`. No id clashes.
    void addTo(Level& level, const JumpLimits& limits, bool leftward) const;
};

Platform mirrored(Platform platform);

}  // namespace foothold
