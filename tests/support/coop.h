// Builds small co-op levels for tests.
#pragma once

#include <string>

#include "level/coop.h"

namespace foothold::test {

/// A platform of a co-op level by the game's own pixels: its top left corner, with y down.
inline Platform obstacle(const std::string& id, double x, double y, double width, double height,
                         Stops blocks = Stops::Both) {
    Platform platform{{id},       PlatformKind::Floating, (x - 40) / 32, (760 - y) / 32, width / 32, height / 32,
                      Look::Stone};
    platform.blocks = blocks;
    return platform;
}

/// The circle at x = 3 and the rectangle at x = 8, on the floor. Gems are `gem-1` and so on, by their centres' pixels.
inline Level coopField(const std::vector<Vec2>& gems, std::vector<Platform> platforms = {}) {
    Level level = blankCoopLevel();
    level.platforms = std::move(platforms);
    for (const Vec2 gem : gems)
        level.entities.push_back(
            {freshId(level, "gem"), EntityKind::Gem, (gem.x - 40) / 32, (760 - gem.y) / 32 - kGemRadius});
    return level;
}

inline Level without(Level level, EntityKind kind) {
    std::erase_if(level.entities, [kind](const Entity& entity) { return entity.kind == kind; });
    return level;
}

/// The pixel y above which the circle touches nothing from the floor: v²/2g, its own height, and a gem's radius.
inline constexpr double kCircleLimit = 760 - 437.0 * 437 / (2 * 299.1) - 80 - 25;

/// A gem in a low tunnel, one within a jump, and one that takes the rectangle's height too.
inline Level balancedField() {
    return coopField({{1160, 728}, {400, 400}, {300, 200}}, {obstacle("roof", 900, 664, 340, 32)});
}

}  // namespace foothold::test
