// The one movement rule, generic over lanes. The jump search, the Monte Carlo kernel and the playtest all run this.
#if defined(FOOTHOLD_RULE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef FOOTHOLD_RULE_INL_H
#undef FOOTHOLD_RULE_INL_H
#else
#define FOOTHOLD_RULE_INL_H
#endif

#include "motion/lanes-inl.h"
#include "motion/rule.h"
#include "motion/track.h"

HWY_BEFORE_NAMESPACE();
namespace foothold::HWY_NAMESPACE {

template <class L>
using MotionLanes = MotionOf<typename L::Real, typename L::Mask>;

/// Which jumps begin in a tick.
template <class L>
struct JumpLanes {
    typename L::Mask first;
    typename L::Mask second;
};

template <class L>
HWY_INLINE void advanceSideways(const MotionRule& rule, MotionLanes<L>& m, const ButtonLanes<L>& buttons) {
    const auto zero = L::of(0.0F);
    const auto factor = IfThenElse(buttons.run, L::of(rule.runFactor), L::of(rule.walkFactor));
    const auto maxSpeed = IfThenElse(m.grounded, L::of(rule.ground.maxSpeed), L::of(rule.air.maxSpeed)) * factor;
    const auto push = IfThenElse(m.grounded, L::of(rule.ground.acceleration), L::of(rule.air.acceleration));
    const auto turn = IfThenElse(m.grounded, L::of(rule.ground.turnAcceleration), L::of(rule.air.turnAcceleration));
    const auto brake = IfThenElse(m.grounded, L::of(rule.ground.deceleration), L::of(rule.air.deceleration));

    const auto dragged = m.vx * L::of(rule.keepX);
    const auto along = dragged * buttons.steer;
    const auto pushed = Min(along + IfThenElse(along < zero, turn, push) * factor, maxSpeed);
    const auto steered = IfThenElse(along > maxSpeed, Max(along - brake, maxSpeed), pushed) * buttons.steer;
    const auto coasted = CopySign(Max(Abs(dragged) - brake, zero), dragged);
    const auto vx = IfThenElse(buttons.steer == zero, coasted, steered);
    m.vx = IfThenElse(Abs(vx) < L::of(rule.stopSpeed), zero, vx);
}

template <class L>
HWY_INLINE JumpLanes<L> advanceUpright(const MotionRule& rule, MotionLanes<L>& m, const ButtonLanes<L>& buttons) {
    constexpr float kStillRising = 1e-4F;
    const auto zero = L::of(0.0F);
    const auto one = L::of(1.0F);

    const auto pressed = AndNot(m.jumpWasHeld, buttons.jump);
    m.jumpWasHeld = buttons.jump;
    m.buffer = IfThenElse(pressed, L::of(rule.bufferTicks + 1), m.buffer - one);
    m.coyote = IfThenElse(m.grounded, L::of(rule.jumps > 0 ? rule.coyoteTicks + 1 : 0.0F), m.coyote - one);
    const auto footed = m.coyote > zero;
    const auto firstJump = And(And(m.buffer > zero, footed), m.lag < one);
    const auto airJump = AndNot(m.grounded, And(pressed, m.airJumpLeft));
    const auto jumping = Or(firstJump, airJump);
    m.lag = IfThenElse(footed, m.lag - one, L::of(rule.landingTicks));

    m.jumpAge = m.jumpAge + one;
    const auto held =
        IfThenElse(m.jumpAge > L::of(rule.sustainTicks), m.vy * L::of(rule.heldKeepY) - L::of(rule.heldGravity), m.vy);
    const auto holding = And(And(m.holding, buttons.jump), held > L::of(kStillRising));
    const auto free = Max(m.vy * L::of(rule.keepY) - L::of(rule.gravity), L::of(-rule.terminalSpeed));
    const auto cut = IfThenElse(m.jumpAge < L::of(rule.cutAfterTicks), free, Min(free, zero));
    const auto vy = IfThenElse(m.grounded, zero, IfThenElse(holding, held, cut));

    // Aramini 4.1 and 4.2, held between walking and running speed.
    const auto bonus = Min(Max((Abs(m.vx) - L::of(rule.ground.maxSpeed)) * L::of(rule.bonusPerSpeed), zero), one);
    const auto takeoff = L::of(rule.takeoff) + bonus * L::of(rule.takeoffBonus);
    m.vy = IfThenElse(firstJump, takeoff, IfThenElse(airJump, L::of(rule.airJumpSpeed), vy));
    m.holding = Or(jumping, holding);
    m.jumpAge = IfThenElse(jumping, zero, m.jumpAge);
    m.buffer = IfThenElse(jumping, zero, m.buffer);
    m.coyote = IfThenElse(jumping, zero, m.coyote);
    m.airJumpLeft = Or(And(firstJump, L::of(rule.jumps) > one), AndNot(Or(airJump, m.grounded), m.airJumpLeft));
    return {firstJump, airJump};
}

/// Running, jumping and falling.
template <class L>
HWY_INLINE JumpLanes<L> advanceLanes(const MotionRule& rule, MotionLanes<L>& motion, const ButtonLanes<L>& buttons) {
    const JumpLanes<L> jumps =
        advanceUpright<L>(rule, motion, buttons);  // First, because take-off reads the speed at the press.
    advanceSideways<L>(rule, motion, buttons);
    return jumps;
}

/// How far along its axis a track has taken its platform at `clock`.
template <class L>
HWY_INLINE typename L::Real travelOf(const Track& track, typename L::Real clock) {
    const auto time = clock + L::of(track.shift);
    const auto phase = time - Floor(time * L::of(track.perTick)) * L::of(track.period);
    return L::of(track.forward) - L::of(track.length) * Abs(phase * L::of(2 * track.perTick) - L::of(1.0F));
}

}  // namespace foothold::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
