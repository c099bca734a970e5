// The enemies and their shots during play.
#pragma once

#include <optional>
#include <vector>

#include "motion/enemy.h"
#include "motion/engine.h"

namespace foothold {

/// Times in seconds that differ by less than this are the same.
inline constexpr double kRoundOff = 1e-9;

/// A shot or a fireball in flight.
struct Projectile {
    Vec2 at;
    Vec2 velocity;        ///< In tiles a second.
    double lifeLeft = 0;  ///< In seconds.
    int damage = 0;       ///< Of a shot.
    bool bounces = false;
};

/// The solid that a projectile meets as it goes `by` from `at`; never a one-way platform, unless from above.
const Solid* solidInTheWay(const Terrain& terrain, const PlayState& state, Vec2 at, Vec2 by, bool oneWayCounts);

/// The enemies of a level in play, and their shots.
class EnemyGroup {
public:
    struct LiveEnemy {
        Enemy enemy;
        bool alive = true;
        std::optional<double> untilShot{};  ///< In seconds, while it has the character in sight.
    };

    /// The terrain must outlive them.
    explicit EnemyGroup(const Terrain& terrain);

    /// Carries on in the same level, made ready for another character.
    void moveTo(const Terrain& terrain);
    /// Brings them all back to life.
    void revive();

    /// Plays their side of the tick that has just taken the character's feet from `from`. Returns those stomped.
    int step(Engine& engine, Vec2 from);

    /// Kills the first that a fireball touches as it goes `by` from `at`. False if there is none.
    bool burn(Vec2 at, Vec2 by, int clock);

    const std::vector<LiveEnemy>& all() const { return enemies_; }
    const std::vector<Projectile>& shots() const { return shots_; }

private:
    void watch(LiveEnemy& live, Vec2 feet);
    void moveShots(Engine& engine);

    const Terrain* terrain_;
    std::vector<LiveEnemy> enemies_;
    BoxIndex index_;  ///< By all that they can touch or see.
    std::vector<std::size_t> watching_;
    std::vector<Projectile> shots_;
};

}  // namespace foothold
