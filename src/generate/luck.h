#pragma once

#include <vector>

#include "reach/dice.h"
#include "reach/digest.h"

namespace foothold {

/// The random choices of a generator. Each list of numbers names a stream of its own.
class Luck {
public:
    template <class... Names>
    explicit Luck(Names... names) : dice_(static_cast<int>(Digest().with(names...).value() >> 33U)) {}

    double between(double low, double high) { return low + (high - low) * dice_.uniform(); }
    /// Both ends included.
    int whole(int low, int high) { return dice_.between(low, high); }
    bool chance(double probability) { return dice_.uniform() < probability; }
    std::size_t below(std::size_t count) { return static_cast<std::size_t>(whole(0, static_cast<int>(count) - 1)); }

    /// One of the options, each as often as its weight says. Some weight must be above 0.
    template <class Option>
    Option pick(const std::vector<std::pair<Option, double>>& options) {
        double left = 0;
        for (const auto& [option, weight] : options) left += weight;
        left *= dice_.uniform();
        for (const auto& [option, weight] : options) {
            left -= weight;
            if (left < 0) return option;
        }
        return options.front().first;
    }

private:
    Dice dice_;
};

/// Generated platforms lie on this grid, in tiles.
inline constexpr double kGeneratedGrid = 0.5;

inline double onGrid(double tiles) {
    return std::round(tiles / kGeneratedGrid) * kGeneratedGrid;
}
inline double downToGrid(double tiles) {
    return std::floor(tiles / kGeneratedGrid + 1e-9) * kGeneratedGrid;
}

}  // namespace foothold
