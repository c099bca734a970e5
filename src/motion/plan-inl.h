// How a script turns into buttons, generic over lanes, so that the kernel and Box2D get the very same players.
#if defined(FOOTHOLD_PLAN_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef FOOTHOLD_PLAN_INL_H
#undef FOOTHOLD_PLAN_INL_H
#else
#define FOOTHOLD_PLAN_INL_H
#endif

#include "motion/plan.h"
#include "motion/rule-inl.h"

HWY_BEFORE_NAMESPACE();
namespace foothold::HWY_NAMESPACE {

/// `L::of` turns a `Stored` field of the script into lanes.
template <class L, class Stored>
HWY_INLINE ButtonLanes<L> buttonLanesOf(const ScriptOf<Stored>& script, float tick, typename L::Real x,
                                        const MotionLanes<L>& motion) {
    const auto now = L::of(tick + 0.5F);  // An event acts in the tick nearest to it.
    auto steer = L::of(script.steer[0]);
    for (std::size_t i = 0; i < kTurns; ++i)
        steer = IfThenElse(L::of(script.turnAt[i]) < now, L::of(script.steer[i + 1]), steer);

    const auto watching = AndNot(motion.grounded, L::of(script.steerFrom) < now);
    const auto expected = x + motion.vx * Max(L::of(script.landAt) - now, L::of(1.0F));
    steer = IfThenElse(And(watching, expected < L::of(script.aimLeft)), L::of(1.0F), steer);
    steer = IfThenElse(And(watching, expected > L::of(script.aimRight)), L::of(-1.0F), steer);

    const auto first = AndNot(L::of(script.releaseAt) < now, L::of(script.pressAt) < now);
    const auto second = AndNot(L::of(script.airReleaseAt) < now, L::of(script.airPressAt) < now);
    return {steer, L::of(script.run) > L::of(0.0F), Or(first, second)};
}

}  // namespace foothold::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
