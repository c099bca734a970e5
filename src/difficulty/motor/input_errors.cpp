#include "difficulty/motor/input_errors.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/seeded_random.h"

namespace foothold {
namespace {

/// Rows are drawn in Latin hypercubes of this size. Moves read overlapping stretches of them, so plain random rows
/// would push the chances of all moves the same way.
constexpr std::size_t kBlockRows = 800 * kSkillBands;
/// The errors, then the skill and the lapse.
constexpr std::size_t kDraws = 15;
constexpr std::size_t kSkillDraw = 13;
constexpr std::size_t kLapseDraw = 14;

/// For each draw of a try, its rank among those of a block.
using Ranks = std::array<std::uint16_t, kDraws>;

/// The inverse of the normal distribution function, by Newton's method.
float normalQuantile(double share) {
    double z = 0;
    for (double step = 1; std::abs(step) > 1e-9; z -= step)
        step =
            (std::erfc(-z / std::numbers::sqrt2) / 2 - share) * std::sqrt(2 * std::numbers::pi) * std::exp(z * z / 2);
    return static_cast<float>(z);
}

/// The normal deviate of a rank among `count`.
float deviateOf(std::size_t rank, std::size_t count) {
    static const std::vector<float> deviates = [] {
        std::vector<float> all(kBlockRows);
        for (std::size_t i = 0; i < kBlockRows; ++i)
            all[i] = normalQuantile((static_cast<double>(i) + 0.5) / kBlockRows);
        return all;
    }();
    return deviates[count == kBlockRows ? rank : (2 * rank + 1) * kBlockRows / (2 * count)];
}

/// Each draw takes every rank once.
std::vector<Ranks> latinHypercube(std::size_t rows, SeededRandom random) {
    std::vector<Ranks> all(rows);
    for (std::size_t i = 0; i < rows; ++i) {
        all[i].fill(static_cast<std::uint16_t>(i));
        for (std::size_t draw = 0; draw < kDraws; ++draw) std::swap(all[i][draw], all[random.below(i + 1)][draw]);
    }
    return all;
}

/// `skill` is a normal deviate: the higher, the clumsier.
InputErrors errorsOf(const Player& player, const MotionRule& rule, const Ranks& ranks, std::size_t count, float skill) {
    const double scale = player.skillSpread > 0 ? std::exp(player.skillSpread * skill) : 1;
    const bool lapses = ranks[kLapseDraw] + 0.5 < player.lapseChance * scale * static_cast<double>(count);
    const double seconds = std::max(player.timingError * scale, lapses ? player.lapseError : 0);
    const auto time = [&](std::size_t draw) {
        return deviateOf(ranks.at(draw), count) * static_cast<float>(seconds) * rule.tickRate;
    };
    const auto place = [&](std::size_t draw) {
        return deviateOf(ranks.at(draw), count) * static_cast<float>(player.aimError * scale);
    };
    // People differ less in how quickly they react than in how precisely they press.
    const double slowness = std::sqrt(scale) * rule.tickRate;
    return {time(0),
            time(1),
            time(2),
            time(3),
            {time(4), time(5), time(6), time(7)},
            time(8),
            place(9),
            place(10),
            time(11),
            time(12),
            static_cast<float>(player.reactionTime * slowness),
            static_cast<float>(player.startDelay * slowness)};
}

}  // namespace

double clumsinessOf(const Player& player, std::size_t band, std::size_t bands) {
    return std::exp(player.skillSpread * deviateOf(band, bands));
}

InputErrorTable::InputErrorTable(const Player& player, const MotionRule& rule, std::uint64_t seed, int samples)
    : seed_(seed), samples_(static_cast<std::size_t>(samples)) {
    for (std::size_t block = 0; rows_.size() < samples_ + kBlockRows / 2; ++block) {
        for (const Ranks& ranks : latinHypercube(kBlockRows, SeededRandom(seed, block))) {
            const std::size_t band = rows_.size() % kSkillBands;
            const float skill = deviateOf((band * kBlockRows + ranks[kSkillDraw]) / kSkillBands, kBlockRows);
            rows_.push_back(errorsOf(player, rule, ranks, kBlockRows, skill));
        }
    }
}

InputErrorTable::Tries InputErrorTable::triesFor(std::uint64_t key) const {
    return {rows_, Digest().with(seed_, key).value() % (rows_.size() / kSkillBands) * kSkillBands};
}

Player practiceCrowd() {
    return {.timingError = 0.07, .reactionTime = 0.28, .aimError = 0.3, .skillSpread = 0.35};
}

std::vector<InputErrors> practiceTries(Player player, const MotionRule& rule, std::size_t count) {
    player.lapseChance = 0;
    std::vector<InputErrors> tries;
    for (std::size_t block = 0; tries.size() < count; ++block) {
        const std::size_t rows = block == 0 ? kFewTries : (block == 1 ? kSomeTries - kFewTries : 2 * kSomeTries);
        // In opposite pairs, so that they favour neither side of a timing window.
        for (Ranks ranks : latinHypercube(rows / 2, SeededRandom(block))) {
            const float skill = deviateOf(ranks[kSkillDraw], rows / 2);
            tries.push_back(errorsOf(player, rule, ranks, rows / 2, skill));
            for (std::uint16_t& rank : ranks) rank = static_cast<std::uint16_t>(rows / 2 - 1 - rank);
            tries.push_back(errorsOf(player, rule, ranks, rows / 2, skill));
        }
    }
    return tries;
}

}  // namespace foothold
