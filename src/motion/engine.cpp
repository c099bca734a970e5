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
    feelForLadder(state_.motion);
    state_.actions = advance(terrain_->rule(), state_.motion, buttons);
    state_.onSpikes = false;
    move(state_);
    if (state_.onSpikes) hurt(terrain_->rule().spikeCost, Death::Spikes);
    if (const float speed = state_.support ? terrain_->solids()[*state_.support].bounce : 0; speed > 0) {
        bounce(speed);
        state_.motion.grounded = false;
        state_.support.reset();
    }
    ++state_.clock;
    updateFades();
    if (!state_.dead && terrain_->isAtGoal(state_.position, state_.motion.grounded, state_.clock))
        state_.finished = true;
    // After the goal, which still counts when it is crossed in the last tick of a fall.
    if (state_.position.y < terrain_->deathHeight()) kill(Death::Fall);
}

void Engine::hurt(int cost, Death cause) {
    if (state_.dead || state_.motion.shield > 0) return;
    state_.damage += cost;
    if (state_.damage >= terrain_->rule().fullHealth) return kill(cause);
    knockOut(terrain_->rule(), state_.motion);
}

void Engine::kill(Death cause) {
    state_.dead = state_.dead.value_or(cause);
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
