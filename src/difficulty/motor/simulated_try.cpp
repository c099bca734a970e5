#include "difficulty/motor/simulated_try.h"

#include <algorithm>
#include <cmath>

namespace foothold {
namespace {

/// The player aims this far inside the target's ends, in tiles, or at its middle fifth if it is short.
constexpr float kAimInset = 1.2F;
/// A hold that is taken this near to the planned place will do, since the player makes up for it in the next leg.
constexpr float kHoldSlack = 1.5F;
constexpr Vec2 kWallSlack{0.5, 1.5};
constexpr float kHoldAim = 0.2F;

}  // namespace

bool LegTask::lands(const Outcome& outcome) const {
    const Pad& pad = site->pads[target];
    return pad.surface ? outcome.fate == Fate::Landed && pad.holds(outcome) : outcome.fate == Fate::Finished;
}

bool LegTask::takesHold(const Outcome& outcome) const {
    const Outcome& wanted = hold.value();
    if (outcome.fate != wanted.fate) return false;
    const float across = std::abs(outcome.x - wanted.x);
    if (wanted.fate == Fate::OnWall) return across < kWallSlack.x && outcome.y > wanted.y - kWallSlack.y;
    return across < kHoldSlack && (wanted.fate == Fate::OnLadder || std::abs(outcome.y - wanted.y) < 1);
}

float largestTimingError(const LegTask& task) {
    return 4 * static_cast<float>(task.player->timingError) * task.tables->rule().tickRate;
}

TryBuilder::TryBuilder(const LegTask& task, const Technique& technique, float earliest)
    : launch_(technique.launch),
      script_(scriptOf(technique.plan)),
      reaction_(static_cast<float>(task.player->reactionTime) * task.tables->rule().tickRate),
      sight_(technique.sight),
      jumps_(technique.plan.jumps()),
      fullHold_(technique.plan.hold >= task.tables->longestHold()),
      fullAirHold_(technique.plan.airHold >= task.tables->longestHold()),
      mayWait_(task.fromRest),
      timed_(task.site->home && task.site->scene.hasMovers() && !task.resumes),
      firstPress_(task.resumes ? std::min(1.0F, script_.pressAt) : 0) {
    const Site& site = *task.site;
    const Pad& target = site.pads[task.target];
    const auto [left, right] = target.inside(std::min(kAimInset, 0.4F * (target.right - target.left)));
    const float drift = -target.relativeX(0, launch_.clock + technique.landAt);
    script_.aimLeft = task.hold ? task.hold->x - kHoldAim : left + drift;
    script_.aimRight = task.hold ? task.hold->x + kHoldAim : right + drift;
    script_.landAt = static_cast<float>(technique.landAt);
    if (!site.home || task.resumes) return;

    const Pad& home = site.pads[*site.home];
    const auto [first, last] = home.inside(kRestMargin);
    const float x = home.relativeX(launch_.x, launch_.clock);
    ride_ = *home.track;
    // Someone who only has to stand in the right place can see whether they do.
    const auto idle = [](Steer steer) { return steer == Steer::None; };
    const Plan& plan = technique.plan;
    if (plan.extras != kNoExtras && !jumps_ && plan.liftAt == 0 &&
        std::all_of(plan.steer.begin() + 2, plan.steer.end(), idle))
        return;
    leftRoom_ = std::min(first - x, 0.0F);
    rightRoom_ = std::max(last - x, 0.0F);
    if (task.fromRest && site.scene.live.empty() && plan.extras == kNoExtras) {
        skipRunUp(task, plan, plan.liftAt - static_cast<int>(std::ceil(earliest)) - 1);
    }
}

void TryBuilder::skipRunUp(const LegTask& task, const Plan& plan, int ticks) {
    const std::vector<MotionTables::Stride>& strides = task.tables->runUp(plan.run);
    ticks = std::min(ticks, static_cast<int>(strides.size()) - 1);
    if (ticks <= 0 || plan.steer[1] == Steer::None) return;
    const auto [distance, speed] = strides[static_cast<std::size_t>(ticks)];
    const float sign = signOf(plan.steer[1]);
    const Pad& home = task.site->pads[task.site->home.value()];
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

SimulatedTry TryBuilder::build(const InputErrors& errors) const {
    SimulatedTry result{launch_, script_};
    Script& s = result.script;
    // Each later event is timed from the press, so it inherits the press's error and adds its own.
    const float pressError = jumps_ ? errors.press : 0;
    const float tooEarly = std::max(firstPress_ - (script_.pressAt + pressError), 0.0F);
    const float wait = mayWait_ ? std::ceil(tooEarly) : 0;
    const float late = pressError + (mayWait_ ? wait : tooEarly);

    s.turnAt[0] += wait + (script_.turnAt[0] > 0 ? errors.turn[0] : 0);
    float lastTurn = 0;
    for (std::size_t i = 1; i < kTurns; ++i) {
        const bool changes = s.steer[i + 1] != s.steer[i] && script_.turnAt[i] < script_.landAt;
        s.turnAt[i] = changes ? s.turnAt[i] + late + errors.turn[i] : kNever;
        if (changes) lastTurn = s.turnAt[i];
    }
    s.pressAt += late;
    s.landAt += late;
    s.airPressAt = std::max(s.airPressAt + late + errors.airPress, s.pressAt + 2);
    s.airReleaseAt = s.airPressAt +
                     std::max(script_.airReleaseAt - script_.airPressAt + (fullAirHold_ ? 0 : errors.airRelease), 1.0F);
    // Someone who wants the whole jump simply keeps holding, so that release has no error.
    const float hold = std::max(script_.releaseAt - script_.pressAt + (fullHold_ ? 0 : errors.release), 1.0F);
    s.releaseAt = jumps_ ? std::min(s.pressAt + hold, s.airPressAt - 1) : s.pressAt;
    if (sight_ != Sight::Never)
        s.steerFrom = std::max(s.pressAt + reaction_, sight_ == Sight::AfterTurns ? lastTurn + 1 : 0);
    s.extras.diveAt += late + errors.dive;
    s.extras.stompAt += wait + errors.stomp;  // It is timed by what is below, not from the press.
    s.extras.grabAt += late;
    s.extras.gripAt += late;
    s.aimLeft += errors.aim;
    s.aimRight += errors.aim;

    result.launch.x += std::clamp(errors.start, leftRoom_, rightRoom_);
    if (timed_) retime(result.launch, ride_, static_cast<int>(std::lround(errors.phase - wait)));
    return result;
}

}  // namespace foothold
