#pragma once

#include <optional>
#include <string>

#include "level/geometry.h"
#include "level/parameter.h"

namespace foothold {

enum class MovementType { WalkOnly, WalkAndRun, RunOnly };
enum class JumpType { None, Single, Double };

/// How the character moves: Aramini's Tables 4.1 and 4.2, and what real controllers add to them.
/// `characterParameters()` gives each field's unit, range and meaning.
struct Character {
    std::string name = "default";

    double width = 0.7;
    double height = 0.9;
    double tickRate = 60;

    MovementType movementType = MovementType::WalkAndRun;
    double maxGroundSpeed = 6;
    double groundAcceleration = 36;
    double groundTurnAcceleration = 70;
    double groundDeceleration = 55;
    double maxAirSpeed = 6;
    double airAcceleration = 24;
    double airTurnAcceleration = 38;
    double airDeceleration = 14;
    double runningMultiplier = 1.6;
    bool instantAcceleration = false;
    bool instantDeceleration = false;
    double horizontalDrag = 0;
    double stopSpeed = 0;

    JumpType jumpType = JumpType::Double;
    double takeoffSpeed = 16;
    bool dynamicTakeoffSpeed = true;
    double maxTakeoffSpeed = 17.5;
    double doubleJumpSpeed = 13;
    bool dynamicJump = true;
    double minimumJumpDuration = 0.08;
    double jumpSustain = 0;
    double coyoteTime = 0.08;
    double jumpBuffer = 0.1;
    double landingDelay = 0;

    double gravity = 52;
    bool hasHeldGravity = false;
    double heldGravity = 36;
    bool hasTerminalSpeed = true;
    double terminalSpeed = 24;
    double verticalDrag = 0;

    friend bool operator==(const Character&, const Character&) = default;
};

const Parameters<Character>& characterParameters();

/// The character's box with the middle of its feet at `feet`.
inline Rect bodyAt(const Character& character, Vec2 feet) {
    return {feet.x - character.width / 2, feet.y, feet.x + character.width / 2, feet.y + character.height};
}

/// The first rule that the character breaks.
std::optional<Violation> check(const Character& character);

}  // namespace foothold
