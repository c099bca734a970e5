#include "motion/rule.h"

#include <algorithm>
#include <cmath>

#include "motion/rule-inl.h"

namespace foothold {
namespace {

constexpr double kBoundless = 1e6;

/// The speed at which holding a direction for ever levels off.
float settledSpeed(const MotionRule& rule, const MotionRule::Control& control) {
    const float cap = control.maxSpeed * rule.runFactor;
    if (rule.keepX >= 1) return cap;
    return std::min(cap, std::max(control.acceleration, control.turnAcceleration) * rule.runFactor / (1 - rule.keepX));
}

}  // namespace

int MotionRule::ticksIn(double seconds) const {
    return static_cast<int>(std::lround(seconds * tickRate));
}

MotionRule ruleOf(const Character& c) {
    const double dt = 1 / c.tickRate;
    const auto speed = [&](double perSecond) { return static_cast<float>(perSecond * dt); };
    const auto change = [&](double perSecond2) { return static_cast<float>(perSecond2 * dt * dt); };
    const auto ticks = [&](double seconds) { return static_cast<float>(std::round(seconds * c.tickRate)); };
    const auto keep = [&](double drag) { return static_cast<float>(std::exp(-drag * dt)); };
    const auto control = [&](double maxSpeed, double push, double turn, double brake) {
        return MotionRule::Control{speed(maxSpeed), change(c.instantAcceleration ? kBoundless : push),
                                   change(c.instantAcceleration ? kBoundless : turn),
                                   change(c.instantDeceleration ? kBoundless : brake)};
    };

    MotionRule rule;
    rule.tickRate = static_cast<float>(c.tickRate);
    rule.ground = control(c.maxGroundSpeed, c.groundAcceleration, c.groundTurnAcceleration, c.groundDeceleration);
    rule.air = control(c.maxAirSpeed, c.airAcceleration, c.airTurnAcceleration, c.airDeceleration);
    rule.runFactor = c.movementType == MovementType::WalkOnly ? 1 : static_cast<float>(c.runningMultiplier);
    rule.walkFactor = c.movementType == MovementType::RunOnly ? rule.runFactor : 1;
    rule.keepX = keep(c.horizontalDrag);
    rule.stopSpeed = speed(c.stopSpeed);

    rule.jumps = static_cast<float>(c.jumpType);
    rule.takeoff = speed(c.takeoffSpeed);
    if (c.dynamicTakeoffSpeed && rule.runFactor > 1) {
        rule.takeoffBonus = speed(c.maxTakeoffSpeed - c.takeoffSpeed);
        rule.bonusPerSpeed = 1 / (rule.ground.maxSpeed * (rule.runFactor - 1));
    }
    rule.airJumpSpeed = speed(c.doubleJumpSpeed);
    rule.sustainTicks = ticks(c.jumpSustain);
    rule.cutAfterTicks = c.dynamicJump ? ticks(c.minimumJumpDuration) : static_cast<float>(kBoundless);
    rule.coyoteTicks = ticks(c.coyoteTime);
    rule.bufferTicks = ticks(c.jumpBuffer);
    rule.landingTicks = ticks(c.landingDelay);

    rule.gravity = change(c.gravity);
    rule.keepY = keep(c.verticalDrag);
    rule.heldGravity = c.hasHeldGravity ? change(c.heldGravity) : rule.gravity;
    rule.heldKeepY = c.hasHeldGravity ? 1 : rule.keepY;
    rule.terminalSpeed = speed(c.hasTerminalSpeed ? c.terminalSpeed : kBoundless);

    rule.topSpeed = std::max(settledSpeed(rule, rule.ground), settledSpeed(rule, rule.air));
    if (rule.jumps > 0) rule.topRise = rule.takeoff + std::max(rule.takeoffBonus, 0.0F);
    if (rule.jumps > 1) rule.topRise = std::max(rule.topRise, rule.airJumpSpeed);
    return rule;
}

void advance(const MotionRule& rule, Motion& motion, Buttons buttons) {
    using HWY_NAMESPACE::OneLane;
    HWY_NAMESPACE::advanceLanes<OneLane>(rule, motion, {signOf(buttons.steer), buttons.run, buttons.jump});
}

}  // namespace foothold
