#pragma once

#include <optional>
#include <vector>

#include "motion/terrain.h"

namespace foothold {

/// A fading platform that has been stood on and has not yet come back.
struct Fade {
    SolidIndex solid;
    int goneAt = 0;  ///< The first tick without it.
};

/// Everything that changes while a level is played.
struct PlayState {
    Vec2 position;  ///< The middle of the feet.
    Motion motion;
    int clock = 0;                      ///< The coming tick, counted from the level's start.
    std::optional<SolidIndex> support;  ///< The moving or fading platform under the feet.
    std::vector<Fade> fades;
    bool dead = false;
    bool finished = false;  ///< The goal has been reached. Play may go on.

    /// The first tick without that platform, or `kNever` if it is not fading now.
    int goneAt(SolidIndex solid) const;
};

/// Something that moves the character through a terrain a tick at a time: the analysis's sweep, or Box2D.
class Engine {
public:
    explicit Engine(const Terrain& terrain) : terrain_(&terrain) {}
    virtual ~Engine() = default;
    Engine(const Engine&) = delete;
    Engine& operator=(const Engine&) = delete;

    const Terrain& terrain() const { return *terrain_; }
    const PlayState& state() const { return state_; }

    /// Puts the character and the clock as `state` says.
    void reset(const PlayState& state);

    /// Plays one tick. Does nothing once the character is dead.
    void step(Buttons buttons);

protected:
    /// Takes over a state set from outside.
    virtual void place(const PlayState& state) = 0;

    /// Moves the body by its velocity, sideways and then up or down, during tick `state.clock`. Sets the position, what
    /// it stands on and whether it died, and zeroes a velocity that was blocked.
    virtual void move(PlayState& state) = 0;

private:
    void updateFades();

    const Terrain* terrain_;
    PlayState state_;
};

/// The character at the level's start.
PlayState startOf(const Terrain& terrain);

}  // namespace foothold
