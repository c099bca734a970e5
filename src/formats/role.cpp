#include "formats/role.h"

#include <algorithm>
#include <cctype>

namespace foothold {
namespace {

constexpr std::array<std::pair<Role, PlatformKind>, 8> kPlatforms{{{Role::Solid, PlatformKind::Floating},
                                                                   {Role::OneWay, PlatformKind::OneWay},
                                                                   {Role::Spikes, PlatformKind::Spiked},
                                                                   {Role::Spikes, PlatformKind::SpikedGrounded},
                                                                   {Role::Ladder, PlatformKind::Ladder},
                                                                   {Role::Spring, PlatformKind::Spring},
                                                                   {Role::Moving, PlatformKind::Moving},
                                                                   {Role::Fading, PlatformKind::Fading}}};
constexpr std::array<std::pair<Role, EntityKind>, 9> kEntities{{{Role::Checkpoint, EntityKind::Checkpoint},
                                                                {Role::Coin, EntityKind::Coin},
                                                                {Role::PowerUp, EntityKind::PowerUp},
                                                                {Role::Enemy, EntityKind::Enemy},
                                                                {Role::SpikyEnemy, EntityKind::SpikyEnemy},
                                                                {Role::ShootingEnemy, EntityKind::ShootingEnemy},
                                                                {Role::Plant, EntityKind::Plant},
                                                                {Role::Cannon, EntityKind::Cannon},
                                                                {Role::Hazard, EntityKind::Hazard}}};

template <class Kind, std::size_t N>
std::optional<Kind> kindIn(const std::array<std::pair<Role, Kind>, N>& table, Role role) {
    const auto found = std::ranges::find(table, role, &std::pair<Role, Kind>::first);
    return found == table.end() ? std::nullopt : std::optional(found->second);
}

template <class Kind, std::size_t N>
Role roleIn(const std::array<std::pair<Role, Kind>, N>& table, Kind kind) {
    const auto found = std::ranges::find(table, kind, &std::pair<Role, Kind>::second);
    return found == table.end() ? Role::Solid : found->first;
}

}  // namespace

std::optional<PlatformKind> platformKindOf(Role role) {
    return kindIn(kPlatforms, role);
}

std::optional<EntityKind> entityKindOf(Role role) {
    return kindIn(kEntities, role);
}

Role roleOf(PlatformKind kind) {
    return roleIn(kPlatforms, kind);
}

Role roleOf(EntityKind kind) {
    return roleIn(kEntities, kind);
}

}  // namespace foothold
