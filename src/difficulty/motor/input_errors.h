// The random timing and aiming errors of simulated players.
#pragma once

#include <cstdint>
#include <vector>

#include "level/player.h"
#include "motion/plan.h"

namespace foothold {

/// How many times the median player's errors those of the middle player of a skill band are, among `bands`.
double clumsinessOf(const Player& player, std::size_t band, std::size_t bands = kSkillBands);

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
    float reaction = 0;    ///< From take-off until the player can steer by sight.
    float startDelay = 0;  ///< Until the player first steers, when play begins in the air.
};

/// A try with no error, by someone who reacts in that many seconds.
inline InputErrors flawlessTry(const MotionRule& rule, double reactionTime) {
    return {.reaction = static_cast<float>(reactionTime) * rule.tickRate};
}

/// The errors of one population, drawn once for an analysis. Each try has its own skill and may be a lapse. With the
/// same seed, any two populations get the same draws, scaled to their own errors.
class InputErrorTable {
public:
    /// The tries at one move. Try `i` is by a player of skill band `i % kSkillBands`.
    class Tries {
    public:
        Tries(const std::vector<InputErrors>& rows, std::size_t first) : rows_(&rows), first_(first) {}
        const InputErrors& operator[](std::size_t i) const {
            return (*rows_)[first_ + i < rows_->size() ? first_ + i : first_ + i - rows_->size()];
        }

    private:
        const std::vector<InputErrors>* rows_;
        std::size_t first_;
    };

    InputErrorTable(const Player& player, const MotionRule& rule, std::uint64_t seed, int samples);

    std::size_t samples() const { return samples_; }
    /// For the move with this lasting key.
    Tries triesFor(std::uint64_t key) const;

private:
    std::uint64_t seed_;
    std::size_t samples_;
    std::vector<InputErrors> rows_;
};

/// Techniques are compared on the first 16, the first 64 or all of the practice tries.
inline constexpr std::size_t kFewTries = 16;
inline constexpr std::size_t kSomeTries = 64;

/// A mixed crowd, a little clumsier than most players. That tells a safe technique from a merely good one.
Player practiceCrowd();

/// At least `count` evenly spread tries, with no lapses. They depend on no seed.
std::vector<InputErrors> practiceTries(Player player, const MotionRule& rule, std::size_t count);

}  // namespace foothold
