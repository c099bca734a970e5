#include "reach/digest.h"

namespace foothold {

void Digest::add(std::string_view text) {
    add(text.size());
    for (const char c : text) add(static_cast<unsigned char>(c));
}

void Digest::add(const Block& block) {
    *this = with(block.left, block.right, block.bottom, block.top);
}

void Digest::add(const Track& track) {
    *this = with(track.axis, track.forward, track.length, track.period, track.shift);
}

void Digest::add(const Scene& scene) {
    *this = with(scene.origin.x, scene.origin.y, scene.goal, scene.deathHeight, scene.live.size());
    for (const Blocks* blocks : {&scene.fixed, &scene.deadly, &scene.ladders}) {
        add(blocks->size());
        for (std::size_t i = 0; i < blocks->size(); ++i) add((*blocks)[i]);
    }
    for (const LiveBlock& live : scene.live)
        *this = with(live.block, live.track, live.fadeTicks, live.returnTicks, live.bounce, live.lip);
    if (scene.hasExtras) *this = with(scene.fence, scene.slickLeft, scene.slickRight);
}

void Digest::add(const Launch& launch) {
    *this = with(launch.x, launch.y, launch.vx, launch.footing, launch.clock, launch.fadeLeft, launch.lag);
}

void Digest::add(const Plan& plan) {
    for (const Steer steer : plan.steer) add(steer);
    for (const int tick : plan.turnAt) add(tick);
    *this = with(plan.liftAt, plan.hold, plan.airJumpAt, plan.airHold, plan.run);
    const ExtraEvents& e = plan.extras;
    if (e != kNoExtras) *this = with(e.climb, e.climbEnd, e.lean, e.diveAt, e.stompAt, e.grabAt, e.gripAt);
}

void Digest::add(const Character& character) {
    for (const Parameter<Character>& parameter : characterParameters()) {
        const ParameterValue value = parameter.get(character);
        if (const auto* number = std::get_if<double>(&value)) add(*number);
        if (const auto* flag = std::get_if<bool>(&value)) add(*flag);
        if (const auto* choice = std::get_if<Choice>(&value)) add(choice->index);
    }
}

}  // namespace foothold
