#include "level/character.h"

#include <fmt/core.h>

#include <algorithm>

#include "level/character_extras.h"

namespace foothold {
namespace {

using C = Character;

constexpr Range kSpeed{0.1, 100};
constexpr Range kAcceleration{0, 5000};
constexpr Range kGravity{1, 1000};
constexpr Range kMoment{0, 0.5};
constexpr Range kDrag{0, 30};
constexpr double kLongestRise = 5;  // s

bool accelerates(const C& c) {
    return !c.instantAcceleration;
}
bool decelerates(const C& c) {
    return !c.instantDeceleration;
}
bool runs(const C& c) {
    return c.movementType != MovementType::WalkOnly;
}

Parameters<C> body() {
    return {
        number(&C::width, {0.1, 8}, {"width", "Width", "tiles", "Width of the body's box."}),
        number(&C::height, {0.1, 8}, {"height", "Height", "tiles", "Height of the body's box."}),
        number(&C::tickRate, {15, 240}, {"tick_rate", "Tick rate", "Hz", "Physics steps in a second."}),
    };
}

Parameters<C> running() {
    return {
        choice(&C::movementType, {"walk_only", "walk_and_run", "run_only"},
               {"movement_type", "Movement", "", "Whether the run button does anything."}),
        number(&C::maxGroundSpeed, kSpeed,
               {"max_ground_speed", "Ground speed", "tiles/s", "Top walking speed on the ground."}),
        number(&C::runningMultiplier, {1, 5},
               {"running_multiplier", "Run multiplier", "", "Multiplies top speeds and accelerations while running."})
            .when(runs),
        flag(&C::instantAcceleration,
             {"has_instant_acceleration", "Instant start", "", "Reach top speed in one tick."}),
        flag(&C::instantDeceleration,
             {"has_instant_deceleration", "Instant stop", "", "Stop in one tick when no direction is held."}),
        number(&C::groundAcceleration, {0.5, 5000},
               {"ground_acceleration", "Acceleration", "tiles/s²",
                "Speed gained on the ground while a direction is held."})
            .when(accelerates),
        number(&C::groundTurnAcceleration, {0.5, 5000},
               {"ground_turn_acceleration", "Turning", "tiles/s²",
                "Used on the ground while the held direction opposes the motion."})
            .when(accelerates),
        number(&C::groundDeceleration, kAcceleration,
               {"ground_deceleration", "Deceleration", "tiles/s²",
                "Speed lost on the ground with no direction held, or above top speed."})
            .when(decelerates),
        number(&C::horizontalDrag, kDrag,
               {"horizontal_drag", "Drag", "1/s",
                "Each tick, sideways speed is first multiplied by exp(-drag / tick rate)."}),
        number(&C::stopSpeed, {0, 5},
               {"stop_speed", "Stop speed", "tiles/s", "A sideways speed below this becomes 0."}),
    };
}

Parameters<C> airControl() {
    return {
        number(&C::maxAirSpeed, kSpeed,
               {"max_air_speed", "Air speed", "tiles/s", "Top sideways speed in the air, without running."}),
        number(&C::airAcceleration, kAcceleration,
               {"air_acceleration", "Acceleration", "tiles/s²", "Speed gained in the air while a direction is held."})
            .when(accelerates),
        number(&C::airTurnAcceleration, kAcceleration,
               {"air_turn_acceleration", "Turning", "tiles/s²",
                "Used in the air while the held direction opposes the motion."})
            .when(accelerates),
        number(&C::airDeceleration, kAcceleration,
               {"air_deceleration", "Deceleration", "tiles/s²",
                "Speed lost in the air with no direction held, or above top speed."})
            .when(decelerates),
    };
}

Parameters<C> jumping() {
    return {
        choice(&C::jumpType, {"no_jump", "single_jump", "double_jump"},
               {"jump_type", "Jump", "", "A double jump is a second one in the air, after a first."}),
        number(&C::takeoffSpeed, kSpeed, {"takeoff_speed", "Take-off speed", "tiles/s", "Upward speed at the press."})
            .when(jumps),
        flag(&C::dynamicTakeoffSpeed, {"is_takeoff_speed_dynamic", "Higher at a run", "",
                                       "Take-off speed grows with speed above walking (Aramini 4.1 and 4.2)."})
            .when([](const C& c) { return jumps(c) && runs(c); }),
        number(&C::maxTakeoffSpeed, kSpeed,
               {"max_takeoff_speed", "Take-off at a run", "tiles/s", "Upward speed at the press at top running speed."})
            .when([](const C& c) { return jumps(c) && runs(c) && c.dynamicTakeoffSpeed; }),
        number(&C::doubleJumpSpeed, kSpeed,
               {"double_jump_speed", "Double jump", "tiles/s", "Upward speed at the second press."})
            .when([](const C& c) { return c.jumpType == JumpType::Double; }),
        flag(&C::dynamicJump, {"is_jump_dynamic", "Release cuts jump", "", "Letting go of jump ends the rise at once."})
            .when([](const C& c) { return jumps(c) && !c.hasJumpTiers; }),
        number(&C::minimumJumpDuration, kMoment,
               {"minimum_jump_duration", "Shortest jump", "s", "A release before this time acts at this time."})
            .when([](const C& c) { return jumps(c) && c.dynamicJump && !c.hasJumpTiers; }),
        number(&C::jumpSustain, kMoment,
               {"jump_sustain", "Sustain", "s", "Holding jump keeps the take-off speed for this long."})
            .when(jumps),
        number(&C::coyoteTime, kMoment,
               {"coyote_time", "Coyote time", "s", "Time after a ledge in which a press still jumps."})
            .when(jumps),
        number(&C::jumpBuffer, kMoment,
               {"jump_buffer", "Jump buffer", "s", "A press this long before landing jumps on landing."})
            .when(jumps),
        number(&C::landingDelay, kMoment,
               {"landing_delay", "Landing delay", "s", "Time after landing in which no jump can start."})
            .when(jumps),
    };
}

Parameters<C> falling() {
    return {
        number(&C::gravity, kGravity, {"gravity", "Gravity", "tiles/s²", "Downward acceleration."}),
        flag(&C::hasHeldGravity, {"has_held_gravity", "Lighter when held", "",
                                  "Use another gravity, and no drag, while rising with jump held."})
            .when(jumps),
        number(&C::heldGravity, kGravity,
               {"held_gravity", "Held gravity", "tiles/s²", "Gravity while rising with jump held."})
            .when([](const C& c) { return jumps(c) && c.hasHeldGravity; }),
        flag(&C::hasTerminalSpeed,
             {"has_terminal_falling_speed", "Limit fall speed", "", "Whether falling speed has a cap."}),
        number(&C::terminalSpeed, {1, 200},
               {"terminal_falling_speed", "Fall speed", "tiles/s", "The cap on falling speed."})
            .when([](const C& c) { return c.hasTerminalSpeed; }),
        number(&C::verticalDrag, kDrag,
               {"vertical_drag", "Drag", "1/s",
                "Each tick, vertical speed is first multiplied by exp(-drag / tick rate)."}),
    };
}

}  // namespace

const Parameters<Character>& characterParameters() {
    static const Parameters<C> parameters = [] {
        Parameters<C> all;
        addGroup(all, "Body", body());
        addGroup(all, "Running", running());
        addGroup(all, "Air control", airControl());
        addGroup(all, "Jumping", jumping());
        addGroup(all, "Falling", falling());
        addGroup(all, "Extra moves", extraMoveParameters());
        addGroup(all, "Health", healthParameters());
        addGroup(all, "Shooting", shootingParameters());
        return all;
    }();
    return parameters;
}

std::optional<Violation> check(const Character& c) {
    if (auto violation = checkRanges(c, characterParameters())) return violation;
    const double firstStep =
        accelerates(c) ? std::min(c.groundAcceleration / c.tickRate, c.maxGroundSpeed) : c.maxGroundSpeed;
    if (c.stopSpeed >= firstStep) {
        return Violation{"stop_speed",
                         fmt::format("stop_speed must be below the {:.4g} tiles/s gained in the first tick, "
                                     "or the character never moves; got {}",
                                     firstStep, c.stopSpeed)};
    }
    if (decelerates(c) && c.groundDeceleration < 0.5 && (c.horizontalDrag < 0.1 || c.stopSpeed < 0.01)) {
        return Violation{"ground_deceleration",
                         "the character never stops: give a ground_deceleration of 0.5 or more, "
                         "or both a horizontal_drag and a stop_speed"};
    }
    const double fastest =
        std::max({c.takeoffSpeed, c.dynamicTakeoffSpeed ? c.maxTakeoffSpeed : 0,
                  c.jumpType == JumpType::Double ? c.doubleJumpSpeed : 0, c.hasHighJump ? c.highJumpSpeed : 0,
                  c.hasWallJump ? c.wallJumpSpeed : 0, c.hasDive ? c.diveLift : 0}) +
        (c.hasJumpTiers ? 2 * c.tierBoost : 0);
    const double rise = fastest / std::min(c.gravity, c.hasHeldGravity ? c.heldGravity : c.gravity);
    if (jumps(c) && rise > kLongestRise) {
        return Violation{"gravity",
                         fmt::format("a jump would rise for {:.3g} s and the limit is {} s: raise gravity or "
                                     "lower the take-off speed",
                                     rise, kLongestRise)};
    }
    return std::nullopt;
}

}  // namespace foothold
