// The character's fireballs during play.
#pragma once

#include <deque>

#include "motion/enemy_group.h"

namespace foothold {

/// The character's fireballs, with the rate limits of Aramini's Table 4.4.
class Fireballs {
public:
    /// Throws one toward `facing` at time `now`, in seconds, if the limits allow.
    void tryThrow(const Character& character, ShootingMode mode, Vec2 feet, Steer facing, double now);

    /// Plays one tick. Returns the enemies killed.
    int step(const Terrain& terrain, const PlayState& state, EnemyGroup& enemies);

    const std::vector<Projectile>& all() const { return flying_; }
    bool recharging(double now) const { return now < rechargedAt_; }

private:
    std::vector<Projectile> flying_;
    std::deque<double> thrownAt_;  ///< Of the shots that count toward a recharge.
    double readyAt_ = 0;
    double rechargedAt_ = 0;
};

}  // namespace foothold
