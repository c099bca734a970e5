#include "motion/plan.h"

#include "motion/plan-inl.h"

namespace foothold {

Buttons Plan::buttonsAt(int tick) const {
    return buttonsOf(scriptOf(*this), tick, 0, {});
}

Plan Plan::liftedLater(int ticks) const {
    Plan later = *this;
    const auto delay = [&](int& at) { at = at < kNever ? at + ticks : at; };
    for (std::size_t i = 1; i < kTurns; ++i) delay(later.turnAt[i]);
    delay(later.liftAt);
    delay(later.airJumpAt);
    for (int* at : {&later.extras.diveAt, &later.extras.stompAt, &later.extras.grabAt, &later.extras.gripAt})
        delay(*at);
    return later;
}

Plan Plan::trimmed(int ticks) const {
    Plan plan = *this;
    const auto cut = [&](int& at) { at = at < ticks ? at : kNever; };
    for (std::size_t i = 1; i < kTurns; ++i) cut(plan.turnAt[i]);
    for (int* at :
         {&plan.airJumpAt, &plan.extras.diveAt, &plan.extras.stompAt, &plan.extras.grabAt, &plan.extras.gripAt})
        cut(*at);
    if (plan.liftAt >= ticks) plan.hold = 0;
    if (!plan.jumpsInAir()) plan.airHold = 0;
    return plan;
}

Buttons buttonsOf(const Script& script, int tick, float x, const Motion& motion) {
    const auto lanes =
        HWY_NAMESPACE::buttonLanesOf<HWY_NAMESPACE::OneLane, true>(script, static_cast<float>(tick), x, motion);
    return {static_cast<Steer>(static_cast<int>(lanes.steer)), lanes.run, lanes.jump,
            static_cast<Lean>(static_cast<int>(lanes.lean)), lanes.dive};
}

}  // namespace foothold
