// Converts between a jump's height and time, and the character's speeds and gravity.
#pragma once

#include <optional>
#include <vector>

#include "level/character.h"

namespace foothold {

/// A full jump from standing, as designers speak of it.
struct JumpFeel {
    double height = 0;      ///< In tiles.
    double timeToApex = 0;  ///< In seconds.
};

inline constexpr Range kJumpHeight{0.1, 50};
inline constexpr Range kTimeToApex{0.05, 5};

JumpFeel feelOf(const Character& character);

/// The character with the take-off speeds and gravities that give that jump, tick by tick. The other jumps keep their
/// proportions. None if no valid character has it.
std::optional<Character> withFeel(const Character& character, JumpFeel feel);

enum class SampleJump { Tap, Walking, Running, Double };

/// The feet in each tick of a jump to the right on level ground.
std::vector<Vec2> arcOf(const Character& character, SampleJump jump);

}  // namespace foothold
