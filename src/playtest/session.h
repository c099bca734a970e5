// A whole game: Box2D movement, enemies, items and lives.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "playtest/box2d_game.h"
#include "playtest/fireballs.h"

namespace foothold {

struct DeathRecord {
    Death cause = Death::Fall;
    Vec2 place;
    double seconds = 0;

    friend bool operator==(const DeathRecord&, const DeathRecord&) = default;
};

/// What has happened in one run of a level, over all its lives.
struct Score {
    double seconds = 0;
    bool finished = false;
    std::vector<DeathRecord> deaths;
    int hits = 0;  ///< That were survived.
    int jumps = 0;
    int kills = 0;
    int coins = 0;
    int powerUps = 0;

    friend bool operator==(const Score&, const Score&) = default;
};

/// A person playing a level: the Box2D game, with enemies, items, the time limit, and a new life after each death.
/// The same buttons always give the same run.
class Session {
public:
    /// Play begins at `from`, or else at the level's start.
    explicit Session(Level level, std::optional<Vec2> from = std::nullopt);

    /// Plays one tick. Does nothing once the level is finished.
    void tick(Buttons buttons);

    /// Plays on from the same place and moment with another character.
    void setCharacter(const Character& character);

    const Level& level() const { return level_; }
    const Terrain& terrain() const { return *terrain_; }
    const PlayState& state() const { return game_->state(); }
    const Score& score() const { return score_; }
    const EnemyGroup& enemies() const { return enemies_; }
    const Fireballs& fireballs() const { return fireballs_; }
    ShootingMode shootingMode() const { return powerUp_.value_or(level_.character.shootingMode); }
    Steer facing() const { return facing_; }
    int health() const { return state().dead ? 0 : terrain_->rule().fullHealth - state().damage; }
    /// None without a time limit.
    std::optional<double> secondsLeft() const;

    /// For an entity by its position in the level: a coin or power-up that is gone, or the checkpoint in use.
    bool isTaken(std::size_t entity) const { return taken_[entity] != 0; }

    /// How much of a solid is left, from 1 for whole to 0 for gone.
    double presenceOf(SolidIndex solid) const;

private:
    void play(Buttons buttons);
    void pickUp(Vec2 from);
    void respawn();

    Level level_;
    std::unique_ptr<Terrain> terrain_;
    std::unique_ptr<Box2dGame> game_;
    EnemyGroup enemies_;
    Fireballs fireballs_;
    BoxIndex items_;
    std::vector<char> taken_;
    Vec2 from_;
    std::optional<std::size_t> checkpoint_;
    std::optional<ShootingMode> powerUp_;
    Steer facing_ = Steer::Right;
    Score score_;
    double beganAt_ = 0;  ///< When the resource was last full.
};

}  // namespace foothold
