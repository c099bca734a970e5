#pragma once

#include <optional>
#include <vector>

#include "playtest/game.h"

namespace foothold {

/// A person playing a level: the Box2D game, with checkpoints and a new life after each death.
class Session {
public:
    explicit Session(const Level& level);

    /// Plays one tick. Does nothing once the level is finished.
    void tick(Buttons buttons);

    const Terrain& terrain() const { return terrain_; }
    const PlayState& state() const { return game_.state(); }
    int deaths() const { return deaths_; }
    double seconds() const { return ticks_ / static_cast<double>(terrain_.rule().tickRate); }
    const std::optional<ObjectId>& checkpoint() const { return checkpoint_; }

    /// How much of a solid is left, from 1 for whole to 0 for gone.
    double presenceOf(SolidIndex solid) const;

private:
    void respawn();

    Terrain terrain_;
    Game game_;
    std::vector<Entity> checkpoints_;
    std::optional<ObjectId> checkpoint_;
    Vec2 respawnAt_;
    int deaths_ = 0;
    int ticks_ = 0;
    int deadTicks_ = 0;
};

}  // namespace foothold
