#pragma once

#include <optional>
#include <vector>

#include "motion/flight.h"
#include "reach/surface.h"

namespace foothold {

/// One concrete try at a move, in the coordinates of the site that it leaves.
struct Attempt {
    Launch launch;
    Plan plan;
    Outcome outcome;
};

/// The proof of a move: a state at rest, or the level's start, and the buttons of every tick from there to the landing.
struct Witness {
    PlayState start;
    std::vector<Buttons> buttons;
    int leadTicks = 0;  ///< The ticks spent on earlier moves, whose speed or timing this one carries on.
};

/// The witness of `attempt`, after the moves of `lead` if it has any.
Witness witnessOf(const Attempt& attempt, const Scene& scene, const Witness* lead);

/// Plays a witness and says whether it ends on `target`, or at the goal if there is none. A landing may come a few
/// ticks early or late. `path`, if given, gets the feet's place before and after each tick.
bool replay(Engine& engine, const Witness& witness, const Surface* target, std::vector<Vec2>* path = nullptr);

}  // namespace foothold
