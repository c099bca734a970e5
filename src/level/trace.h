// A log of buttons and positions from the user's own game.
#pragma once

#include <string>
#include <vector>

#include "base/geometry.h"
#include "level/buttons.h"

namespace foothold {

/// One row of a log: where the feet were at a time, and what was held from then on.
struct Sample {
    double time = 0;  ///< Seconds from the start of its trace.
    Buttons buttons;
    Vec2 position;  ///< In tiles from the start of its trace, with y up.
};

/// A short recording from the user's game, which begins at rest on the ground.
struct Trace {
    std::string name;
    std::vector<Sample> samples;
};

}  // namespace foothold
