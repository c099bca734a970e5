#include "motion/flight.h"

namespace foothold {
namespace {

Footing footingOf(const PlayState& state, const Scene& scene) {
    if (!state.motion.grounded) return Footing::Air;
    const auto position = state.support ? scene.livePosition(*state.support) : std::nullopt;
    return position ? liveFooting(*position) : Footing::Fixed;
}

}  // namespace

PlayState stateOf(const Launch& launch, const Scene& scene) {
    PlayState state;
    state.position = scene.toWorld(launch.x, launch.y);
    state.clock = launch.clock;
    state.motion.vx = launch.vx;
    state.motion.lag = static_cast<float>(launch.lag);
    state.motion.grounded = launch.footing != Footing::Air;
    if (isLive(launch.footing)) {
        state.support = scene.live[livePosition(launch.footing)].solid;
        if (launch.fadeLeft < kNever) state.fades.push_back({*state.support, launch.clock + launch.fadeLeft});
    }
    return state;
}

Outcome fly(Engine& engine, const Scene& scene, const Launch& launch, const Script& script, std::vector<Vec2>* path) {
    engine.reset(stateOf(launch, scene));
    const PlayState& state = engine.state();
    if (path != nullptr) path->push_back(state.position);
    const float stayAt = script.pressAt + static_cast<float>(scene.rule.ticksIn(kLiftOffGrace));
    const float giveUpAt = script.pressAt + static_cast<float>(scene.rule.ticksIn(kLongestFlight));
    const bool goalEndsFlight = engine.terrain().goalRegion().has_value();
    bool flown = launch.footing == Footing::Air;

    for (int tick = 0;; ++tick) {
        engine.step(buttonsOf(script, tick, scene.localX(state.position.x), state.motion));
        if (path != nullptr) path->push_back(state.position);
        const Footing footing = footingOf(state, scene);
        flown = flown || footing != launch.footing;

        Fate fate = Fate::Stayed;
        if (goalEndsFlight && state.finished) {
            fate = Fate::Finished;
        } else if (state.dead) {
            fate = Fate::Died;
        } else if (flown && footing != Footing::Air) {
            fate = Fate::Landed;
        } else if (static_cast<float>(tick) <= (flown ? giveUpAt : stayAt)) {
            continue;
        }
        return {fate,    scene.localX(state.position.x), scene.localY(state.position.y), state.motion.vx, footing,
                tick + 1};
    }
}

}  // namespace foothold
