// Plays the simulated tries at a move, and counts how they end.
#pragma once

#include "difficulty/motor/technique.h"
#include "difficulty/rating.h"

namespace foothold {

/// The raw result of one move's tries, in the terms of its site.
struct Tally {
    using ByBand = std::array<int, kSkillBands>;

    struct Ending {
        MissKind kind = MissKind::Died;
        std::optional<PadIndex> pad;
        Death cause = Death::Fall;
        int column = 0;        ///< Of the tiles in which they died.
        bool fellOut = false;  ///< They left the site above the death height, and may yet land.
        ByBand counts{};
        Vec2 sum{};
    };
    ByBand successes{};
    int spikeHits = 0;  ///< Tries that survived touching spikes by mistake.
    std::optional<int> windowTicks;
    EdgeKind technique = EdgeKind::Walk;
    Trajectory arc;
    Crossing crossing;  ///< In the world.
    std::vector<Ending> misses;
};

/// Plays the move once for each of the tries that `errors` has for `key`. A try goes on to the next leg only if it
/// made the last. The arc and the timing window are those of `flawless`.
Tally playTries(const Terrain& terrain, const MoveTechnique& moveTechnique, const InputErrorTable& errors,
                std::uint64_t key, const InputErrors& flawless);

}  // namespace foothold
