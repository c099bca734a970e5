// The random timing and aiming errors of simulated players.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "level/player.h"
#include "motion/plan.h"

namespace foothold {

/// The errors of one try: times in ticks, places in tiles.
struct InputErrors {
    float press = 0;
    float release = 0;
    float airPress = 0;
    float airRelease = 0;
    std::array<float, kTurns> turn{};
    float phase = 0;  ///< In judging a moving platform.
    float start = 0;
    float aim = 0;
    float dive = 0;
    float stomp = 0;
};

/// Independent normal errors of one player, drawn once for an analysis. Row `i` depends on the seed and on `i` alone.
class InputErrorTable {
public:
    InputErrorTable(const Player& player, const MotionRule& rule, std::uint64_t seed, int samples);

    /// The tries for the move with this lasting key.
    std::span<const InputErrors> samplesFor(std::uint64_t key) const;

    /// A small, evenly spread and somewhat exaggerated set for comparing techniques; the same for every seed.
    std::span<const InputErrors> practice() const { return practice_; }

private:
    std::uint64_t seed_;
    std::size_t samples_;
    std::vector<InputErrors> rows_;
    std::vector<InputErrors> practice_;
};

}  // namespace foothold
