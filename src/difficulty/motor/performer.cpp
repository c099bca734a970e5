#include "difficulty/motor/performer.h"

#include <algorithm>
#include <cmath>

namespace foothold {
namespace {

/// The player aims this far inside the target's ends, in tiles, or at its middle fifth if it is short.
constexpr float kAimInset = 1.2F;

}  // namespace

bool Challenge::isMet(const Outcome& outcome) const {
    const Pad& pad = site->pads[target];
    return pad.surface ? outcome.fate == Fate::Landed && pad.holds(outcome) : outcome.fate == Fate::Finished;
}

float largestSlip(const Challenge& challenge) {
    return 4 * static_cast<float>(challenge.player->timingError) * challenge.can->rule().tickRate;
}

Performer::Performer(const Challenge& challenge, const Technique& technique, float earliest)
    : launch_(technique.launch),
      script_(scriptOf(technique.plan)),
      reaction_(static_cast<float>(challenge.player->reactionTime) * challenge.can->rule().tickRate),
      sight_(technique.sight),
      jumps_(technique.plan.jumps()),
      fullHold_(technique.plan.hold >= challenge.can->longestHold()),
      fullAirHold_(technique.plan.airHold >= challenge.can->longestHold()),
      mayWait_(challenge.fromRest),
      timed_(challenge.site->home && challenge.site->scene.hasMovers()) {
    const Site& site = *challenge.site;
    const Pad& target = site.pads[challenge.target];
    const auto [left, right] = target.inside(std::min(kAimInset, 0.4F * (target.right - target.left)));
    const float drift = -target.relativeX(0, launch_.clock + technique.landAt);
    script_.aimLeft = left + drift;
    script_.aimRight = right + drift;
    script_.landAt = static_cast<float>(technique.landAt);
    if (!site.home) return;

    const Pad& home = site.pads[*site.home];
    const auto [first, last] = home.inside(kRestMargin);
    const float x = home.relativeX(launch_.x, launch_.clock);
    ride_ = home.track;
    leftRoom_ = std::min(first - x, 0.0F);
    rightRoom_ = std::max(last - x, 0.0F);
    if (challenge.fromRest && site.scene.live.empty()) {
        skipRunUp(challenge, technique.plan, technique.plan.liftAt - static_cast<int>(std::ceil(earliest)) - 1);
    }
}

void Performer::skipRunUp(const Challenge& challenge, const Plan& plan, int ticks) {
    const std::vector<Abilities::Stride>& strides = challenge.can->runUp(plan.run);
    ticks = std::min(ticks, static_cast<int>(strides.size()) - 1);
    if (ticks <= 0 || plan.steer[1] == Steer::None) return;
    const auto [distance, speed] = strides[static_cast<std::size_t>(ticks)];
    const float sign = signOf(plan.steer[1]);
    const Pad& home = challenge.site->pads[challenge.site->home.value()];
    const float room = (home.end(plan.steer[1]) - launch_.x) * sign - distance - kRestMargin;
    if (room < 0) return;
    float& ahead = sign > 0 ? rightRoom_ : leftRoom_;
    ahead = std::min(std::abs(ahead), room) * sign;
    launch_.x += sign * distance;
    launch_.vx = sign * speed;
    const auto skipped = static_cast<float>(ticks);
    for (float* time :
         {&script_.pressAt, &script_.releaseAt, &script_.airPressAt, &script_.airReleaseAt, &script_.landAt})
        *time -= skipped;
    for (float& time : script_.turnAt) time -= skipped;
    mayWait_ = false;
}

void retime(Launch& launch, const Track& ride, int by) {
    if (ride.moves())
        (ride.axis == Axis::Horizontal ? launch.x : launch.y) +=
            ride.travel(launch.clock + by) - ride.travel(launch.clock);
    launch.clock += by;
}

Performance Performer::perform(const Slips& slips) const {
    Performance result{launch_, script_};
    Script& s = result.script;
    // Each later event is timed from the press, so it inherits the press's error and adds its own.
    const float slip = jumps_ ? slips.press : 0;
    const float tooEarly = std::max(-(script_.pressAt + slip), 0.0F);
    const float wait = mayWait_ ? std::ceil(tooEarly) : 0;
    const float late = slip + (mayWait_ ? wait : tooEarly);

    s.turnAt[0] += wait + (script_.turnAt[0] > 0 ? slips.turn[0] : 0);
    float lastTurn = 0;
    for (std::size_t i = 1; i < kTurns; ++i) {
        const bool changes = s.steer[i + 1] != s.steer[i] && script_.turnAt[i] < script_.landAt;
        s.turnAt[i] = changes ? s.turnAt[i] + late + slips.turn[i] : kNever;
        if (changes) lastTurn = s.turnAt[i];
    }
    s.pressAt += late;
    s.landAt += late;
    s.airPressAt = std::max(s.airPressAt + late + slips.airPress, s.pressAt + 2);
    s.airReleaseAt = s.airPressAt +
                     std::max(script_.airReleaseAt - script_.airPressAt + (fullAirHold_ ? 0 : slips.airRelease), 1.0F);
    // Someone who wants the whole jump simply keeps holding, so that release has no error.
    const float hold = std::max(script_.releaseAt - script_.pressAt + (fullHold_ ? 0 : slips.release), 1.0F);
    s.releaseAt = jumps_ ? std::min(s.pressAt + hold, s.airPressAt - 1) : s.pressAt;
    if (sight_ != Sight::Never)
        s.steerFrom = std::max(s.pressAt + reaction_, sight_ == Sight::AfterTurns ? lastTurn + 1 : 0);
    s.aimLeft += slips.aim;
    s.aimRight += slips.aim;

    result.launch.x += std::clamp(slips.start, leftRoom_, rightRoom_);
    if (timed_) retime(result.launch, ride_, static_cast<int>(std::lround(slips.phase - wait)));
    return result;
}

}  // namespace foothold
