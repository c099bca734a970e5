// Plays the simulated tries at a move, and counts how they end.
#pragma once

#include "difficulty/motor/technique.h"
#include "difficulty/rating.h"

namespace foothold {

/// The raw result of one move's tries, in the terms of its site.
struct Tally {
    struct Ending {
        MissKind kind = MissKind::Died;
        std::optional<PadIndex> pad;
        /// For those who fell out of the site above the death height: the column of tiles that they left it in.
        std::optional<int> column;
        int count = 0;
        Vec2 sum;
    };
    int successes = 0;
    int spikeHits = 0;  ///< Tries that survived touching spikes by mistake.
    std::optional<int> windowTicks;
    EdgeKind technique = EdgeKind::Walk;
    Trajectory arc;
    std::vector<Ending> misses;
};

/// Plays the move once for each of the errors that `errors` has for `key`. A try goes on to the next leg only if it
/// made the last.
Tally playTries(const Terrain& terrain, const MoveTechnique& moveTechnique, const InputErrorTable& errors,
                std::uint64_t key);

}  // namespace foothold
