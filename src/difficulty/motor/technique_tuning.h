// Finds the technique that most practice tries succeed with, by hill climbing from many seeds.
#pragma once

#include <span>

#include "difficulty/motor/simulated_try.h"

namespace foothold {

/// The outcome of tuning one flight. It depends on no player, so a better player can do all that a worse one does.
struct TunedLeg {
    /// A few unlike techniques to choose from. The first is the best for the practice crowd. The last needs no steering
    /// by sight, and so works for any reaction time.
    std::vector<Technique> pool;
    double share = 0;  ///< Of the practice tries in which the first succeeds.
};

/// `seeds` are attempts that make the leg, of which the first is of the simplest kind and is sure to work. The player
/// does more than that only where it helps. The work grows about in proportion to `effort`, which is usually 1.
TunedLeg tune(const LegTask& task, std::span<const Attempt> seeds, std::span<const InputErrors> practice, int effort);

}  // namespace foothold
