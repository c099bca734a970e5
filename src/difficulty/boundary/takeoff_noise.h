// The `boundary` model's random errors in the take-off point.
#pragma once

#include <cstdint>
#include <optional>

#include "difficulty/boundary/arcs.h"
#include "level/player.h"

namespace foothold {

/// Draws sample arcs round boundary arcs, by the player's noise function (Aramini 5.1).
class TakeoffNoise {
public:
    /// The draws depend on `seed` and `key` alone. The player must outlive this.
    TakeoffNoise(const Player& player, std::uint64_t seed, std::uint64_t key)
        : player_(&player), seed_(seed), key_(key) {}

    /// None if the take-off point is off the platform.
    std::optional<BoundaryArc> sample(const ArcSet& set, const BoundaryArc& arc);

private:
    double uniform();
    double normal();
    double width(double speed) const { return 2 * (speed + player_->noiseEpsilon) / player_->skill; }
    double deviation(double speed) const {
        return (speed + player_->noiseEpsilon) / (player_->noiseK * player_->skill);
    }

    /// How far before the platform's end the first jump is made.
    std::optional<double> shortOfEnd(double speed, double length);
    /// The error of something done in the air, either way.
    double eitherWay(double speed);
    /// How far below the best point a fall is steered from.
    double late(double speed);

    const Player* player_;
    std::uint64_t seed_;
    std::uint64_t key_;
    std::uint64_t draws_ = 0;
    std::array<std::uint32_t, 4> bits_{};
};

}  // namespace foothold
