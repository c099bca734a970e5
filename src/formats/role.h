// What a tile or an object of another program's map can stand for.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "level/level.h"

namespace foothold {

/// What something in another program's file is to Foothold.
enum class Role : std::uint8_t {
    Ignore,
    Solid,
    OneWay,
    Spikes,
    Ladder,
    Spring,
    Moving,
    Fading,
    Start,
    Goal,
    Checkpoint,
    Coin,
    PowerUp,
    Enemy,
    SpikyEnemy,
    ShootingEnemy,
    Plant,
    Cannon,
    Hazard
};

inline constexpr std::array<std::string_view, 19> kRoleKeys{
    "ignore",     "solid", "one_way",  "spikes", "ladder",      "spring",         "moving", "fading", "start", "goal",
    "checkpoint", "coin",  "power_up", "enemy",  "spiky_enemy", "shooting_enemy", "plant",  "cannon", "hazard"};

inline std::string_view keyOf(Role role) {
    return kRoleKeys.at(static_cast<std::size_t>(role));
}

std::optional<PlatformKind> platformKindOf(Role role);
std::optional<EntityKind> entityKindOf(Role role);
Role roleOf(PlatformKind kind);
Role roleOf(EntityKind kind);

}  // namespace foothold
