// Moves the character through a level with Box2D.
#pragma once

#include <cstdint>
#include <memory>

#include "motion/engine.h"

namespace foothold {

/// The level in Box2D. The movement rule sets the velocity of a dynamic body, and Box2D's solver moves and stops it.
/// So it checks where a box stops. Velocities, platform paths and the climbing of steps are shared with the analysis.
class Box2dGame final : public Engine {
public:
    /// Begins at the level's start. The terrain must outlive the game.
    explicit Box2dGame(const Terrain& terrain);
    ~Box2dGame() override;
    Box2dGame(const Box2dGame&) = delete;
    Box2dGame& operator=(const Box2dGame&) = delete;

    /// How often Box2D's world has been stepped.
    std::int64_t solverSteps() const { return solverSteps_; }

private:
    class Stage;

    void place(const PlayState& state) override;
    void feelForLadder(Motion& motion) const override;
    void move(PlayState& state) override;
    bool restageIfNeeded(const PlayState& state);

    std::unique_ptr<Stage> stage_;
    std::int64_t solverSteps_ = 0;
};

}  // namespace foothold
