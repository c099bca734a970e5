#pragma once

#include <cstdint>

#include "level/character.h"

namespace foothold {

enum class Steer : std::int8_t { Left = -1, None = 0, Right = 1 };

constexpr float signOf(Steer steer) {
    return static_cast<float>(steer);
}
constexpr Steer opposite(Steer steer) {
    return static_cast<Steer>(-static_cast<int>(steer));
}
constexpr Steer toward(double offset) {
    return offset < 0 ? Steer::Left : Steer::Right;
}

/// What the player holds during one tick.
struct Buttons {
    Steer steer = Steer::None;
    bool run = false;
    bool jump = false;

    friend bool operator==(const Buttons&, const Buttons&) = default;
};

/// A character's parameters as the movement rule uses them. Speeds are in tiles a tick, times in ticks.
struct MotionRule {
    /// Sideways control, on the ground or in the air.
    struct Control {
        float maxSpeed = 0;
        float acceleration = 0;
        float turnAcceleration = 0;
        float deceleration = 0;
    };

    float tickRate = 0;
    Control ground;
    Control air;
    float walkFactor = 0;  ///< Multiplies top speed and acceleration without the run button.
    float runFactor = 0;   ///< The same with it.
    float keepX = 0;       ///< Share of the sideways speed that drag leaves each tick.
    float stopSpeed = 0;

    float jumps = 0;  ///< 0, 1 or 2.
    float takeoff = 0;
    float takeoffBonus = 0;  ///< Added to `takeoff` at top running speed.
    float bonusPerSpeed = 0;
    float airJumpSpeed = 0;
    float sustainTicks = 0;
    float cutAfterTicks = 0;  ///< From this age of a jump, a release ends the rise.
    float coyoteTicks = 0;
    float bufferTicks = 0;
    float landingTicks = 0;

    float gravity = 0;
    float keepY = 0;
    float heldGravity = 0;
    float heldKeepY = 0;
    float terminalSpeed = 0;

    float topSpeed = 0;  ///< No sideways speed exceeds this.
    float topRise = 0;   ///< No upward speed exceeds this.

    /// The whole number of ticks nearest to `seconds`.
    int ticksIn(double seconds) const;
    bool canWalkAndRun() const { return runFactor > walkFactor; }
};

MotionRule ruleOf(const Character& character);

/// All that the movement rule remembers from tick to tick, for one character or for a vector of them.
template <class Real, class Mask>
struct MotionOf {
    Real vx{};
    Real vy{};
    Real jumpAge{};  ///< Ticks since the last jump began.
    Real coyote{};   ///< Above 0 while a first jump may start.
    Real buffer{};   ///< Above 0 while a press waits to be used.
    Real lag{};      ///< Ticks until the last landing allows a jump.
    Mask grounded{};
    Mask jumpWasHeld{};
    Mask holding{};  ///< Jump has been held since take-off, and the character still rises.
    Mask airJumpLeft{};
};

using Motion = MotionOf<float, bool>;

/// The movement rule: the velocity for the coming tick. Whoever moves the body then corrects `vx`, `vy` and `grounded`.
void advance(const MotionRule& rule, Motion& motion, Buttons buttons);

/// Standing on the ground, or moving along it at `vx`.
inline Motion onGround(float vx = 0) {
    return {.vx = vx, .grounded = true};
}

}  // namespace foothold
