// Runs one test in both Box2D and the analysis's own collision code.
#pragma once

#include <gtest/gtest.h>

#include "playtest/box2d_game.h"
#include "support/levels.h"

namespace foothold::test {

inline constexpr Buttons kRight{Steer::Right};
inline constexpr Buttons kJump{Steer::None, false, true};
inline constexpr double kNear = 0.005;

/// Each behaviour is held in Box2D and in the analysis's sweep.
class BothEngines : public testing::TestWithParam<std::string> {
protected:
    void begin(const Level& level) {
        terrain_ = std::make_unique<Terrain>(level);
        scene_ = sceneOf(*terrain_, boundsOf(level).grown(150, 150), {});
        if (GetParam() == "Box2D") {
            engine_ = std::make_unique<Box2dGame>(*terrain_);
        } else {
            engine_ = std::make_unique<Sweep>(*terrain_, scene_);
        }
        PlayState start = startOf(*terrain_);
        start.position.x = std::floor(start.position.x);
        engine_->reset(start);
        hold({}, 1);
    }
    void hold(Buttons buttons, int ticks) {
        for (int i = 0; i < ticks; ++i) engine_->step(buttons);
    }
    const PlayState& state() const { return engine_->state(); }
    double x() const { return state().position.x; }
    double y() const { return state().position.y; }

private:
    std::unique_ptr<Terrain> terrain_;
    Scene scene_;
    std::unique_ptr<Engine> engine_;
};

}  // namespace foothold::test
