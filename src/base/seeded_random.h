// Random numbers that a seed makes the same on every machine.
#pragma once

#include <algorithm>
#include <cmath>
#include <random>
#include <utility>
#include <vector>

#include "base/digest.h"

namespace foothold {

/// The same seed gives the same numbers on every machine, which the standard distributions do not promise.
class SeededRandom {
public:
    /// Each list of numbers names an independent stream, such as (seed, attempt).
    template <class... Names>
        requires(sizeof...(Names) > 0 && (std::is_integral_v<Names> && ...))
    explicit SeededRandom(Names... names) : engine_((Digest().with(names...).value() >> 33U) + 1) {}
    /// Takes the seed as it is, without mixing it first.
    static SeededRandom unmixed(int seed) {
        SeededRandom random(0);
        random.engine_.seed(static_cast<std::uint64_t>(seed) + 1);
        return random;
    }

    /// From 0 up to, but not including, 1.
    float uniform() { return static_cast<float>(static_cast<std::int32_t>(engine_() >> 40U)) * 0x1p-24F; }
    bool chance(double probability) { return uniform() < probability; }
    double between(double low, double high) { return low + (high - low) * uniform(); }
    /// Both ends included.
    int whole(int low, int high) {
        return std::min(high, low + static_cast<int>(uniform() * static_cast<float>(high - low + 1)));
    }
    std::size_t below(std::size_t count) { return static_cast<std::size_t>(whole(0, static_cast<int>(count) - 1)); }

    /// Mostly small, now and then up to `scale`, and of either sign.
    float nudge(float scale) {
        const float u = 2 * uniform() - 1;
        return u * std::abs(u) * scale;
    }
    /// `value` changed by at least 1, and kept from `low` to `high`.
    int nudged(int value, float scale, int low, int high) {
        const float by = nudge(scale);
        return std::clamp(value + static_cast<int>(by) + (by < 0 ? -1 : 1), low, std::max(low, high));
    }

    /// One of the options, each as often as its weight says. Some weight must be above 0.
    template <class Option>
    Option pick(const std::vector<std::pair<Option, double>>& options) {
        double left = 0;
        for (const auto& [option, weight] : options) left += weight;
        left *= uniform();
        for (const auto& [option, weight] : options) {
            left -= weight;
            if (left < 0) return option;
        }
        return options.front().first;
    }

private:
    std::linear_congruential_engine<std::uint64_t, 6364136223846793005U, 1442695040888963407U, 0> engine_;
};

}  // namespace foothold
