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
    return later;
}

Buttons buttonsOf(const Script& script, int tick, float x, const Motion& motion) {
    const auto lanes =
        HWY_NAMESPACE::buttonLanesOf<HWY_NAMESPACE::OneLane>(script, static_cast<float>(tick), x, motion);
    return {static_cast<Steer>(static_cast<int>(lanes.steer)), lanes.run, lanes.jump};
}

}  // namespace foothold
