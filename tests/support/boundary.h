// Helpers for tests of the boundary and margin models.
#pragma once

#include "difficulty/boundary/boundary.h"
#include "support/levels.h"

namespace foothold::test {

// In closed form, the plain character's jump takes 0.8 s, and is 2 tiles high and 4 long.

inline Character jumpingTwice(Character character) {
    character.jumpType = JumpType::Double;
    character.doubleJumpSpeed = 10;
    return character;
}

/// Rates two ledges with nothing else round them.
inline Rating boundaryRating(const Character& character, const Ledge& source, const Ledge& target,
                             const Player& player = {}, int samples = 1000) {
    Level level = gapLevel(1);
    level.character = character;
    const Terrain terrain(level);
    return BoundaryModel(terrain, {player, samples, 1, Model::Boundary, true}).rate(source, target, 0);
}

}  // namespace foothold::test
