#include "motion/engine.h"

#include "motion/plan.h"

namespace foothold {

int PlayState::goneAt(SolidIndex solid) const {
    for (const Fade& fade : fades) {
        if (fade.solid == solid) return fade.goneAt;
    }
    return kNever;
}

void Engine::reset(const PlayState& state) {
    state_ = state;
    place(state_);
}

void Engine::step(Buttons buttons) {
    if (state_.dead) return;
    advance(terrain_->rule(), state_.motion, buttons);
    move(state_);
    ++state_.clock;
    updateFades();
    if (!state_.dead && terrain_->isAtGoal(state_.position, state_.motion.grounded, state_.clock))
        state_.finished = true;
    // After the goal, which still counts when it is crossed in the last tick of a fall.
    if (state_.position.y < terrain_->deathHeight()) state_.dead = true;
}

void Engine::updateFades() {
    std::erase_if(state_.fades, [&](const Fade& fade) {
        const Solid& solid = terrain_->solids()[fade.solid];
        return state_.clock >= fade.goneAt + solid.returnTicks && !terrain_->overlaps(state_.position, solid.box);
    });
    if (!state_.support) return;
    const Solid& solid = terrain_->solids()[*state_.support];
    if (solid.fades() && state_.goneAt(*state_.support) == kNever) {
        state_.fades.push_back({*state_.support, state_.clock + solid.fadeTicks});
    }
}

PlayState startOf(const Terrain& terrain) {
    PlayState state;
    state.position = terrain.start();
    return state;
}

}  // namespace foothold
