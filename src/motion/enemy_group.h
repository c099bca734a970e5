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
    Vec2 velocity;                    ///< In tiles a second.
    double lifeLeft = 0;              ///< In seconds.
    const Entity* shooter = nullptr;  ///< Of a shot.
    bool bounces = false;

    /// A cannon's ball goes through platforms, and can be stomped.
    bool isBall() const { return shooter != nullptr && shooter->kind == EntityKind::Cannon; }
};

/// The solid that a projectile meets as it goes `by` from `at`; never a one-way platform, unless from above.
const Solid* solidInTheWay(const Terrain& terrain, const PlayState& state, Vec2 at, Vec2 by, bool oneWayCounts);

/// What the enemies did to the character in one tick, and it to them.
struct Clash {
    const Entity* hitBy = nullptr;  ///< The enemy, or the one whose shot it was.
    Death cause = Death::Enemy;
    int stomped = 0;
};

/// Hurts or bounces the engine's character.
void suffer(Engine& engine, const Clash& clash);

/// Enemies in play, and their shots. A copy plays on by itself.
class EnemyGroup {
public:
    /// All those of the level, as play begins. The terrain must outlive them.
    explicit EnemyGroup(const Terrain& terrain);
    EnemyGroup(const Terrain& terrain, std::vector<Enemy> enemies) : terrain_(&terrain), enemies_(std::move(enemies)) {}

    /// Carries on in the same level, made ready for another character.
    void moveTo(const Terrain& terrain);

    /// Plays their side of the tick that has just taken the character's feet from `from`.
    Clash step(Vec2 from, const PlayState& state);

    /// Kills the first that a fireball touches as it goes `by` from `at`. False if there is none.
    bool burn(Vec2 at, Vec2 by);
    /// Takes an enemy out of play, but not its shots.
    void remove(const Entity& entity);
    /// Only the living that are in `region`, or patrol or shoot into it.
    EnemyGroup within(const Rect& region) const;

    /// In the level's order.
    const std::vector<Enemy>& all() const { return enemies_; }
    const std::vector<Projectile>& shots() const { return shots_; }

private:
    void shoot(Enemy& enemy, const PlayState& state);
    void moveShots(Vec2 from, const PlayState& state, Clash& clash);

    const Terrain* terrain_;
    std::vector<Enemy> enemies_;
    std::vector<Projectile> shots_;
};

}  // namespace foothold
