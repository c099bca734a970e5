#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <random>

#include "motion/rule.h"

namespace foothold {

/// The random choices of the search. A seed gives the same ones on every machine.
class Dice {
public:
    explicit Dice(int seed) : random_(static_cast<std::uint64_t>(seed) + 1) {}

    float uniform() { return static_cast<float>(static_cast<std::int32_t>(random_() >> 40U)) * 0x1p-24F; }
    bool chance(float probability) { return uniform() < probability; }
    Steer side() { return chance(0.5F) ? Steer::Left : Steer::Right; }
    int between(int low, int high) {
        return std::min(high, low + static_cast<int>(uniform() * static_cast<float>(high - low + 1)));
    }

    /// Mostly small, now and then up to `scale`, and of either sign.
    float nudge(float scale) {
        const float u = 2 * uniform() - 1;
        return u * std::abs(u) * scale;
    }
    int nudged(int value, float scale, int low, int high) {
        const float by = nudge(scale);
        return std::clamp(value + static_cast<int>(by) + (by < 0 ? -1 : 1), low, std::max(low, high));
    }

private:
    std::linear_congruential_engine<std::uint64_t, 6364136223846793005U, 1442695040888963407U, 0> random_;
};

}  // namespace foothold
