// How enemies move, hit and shoot.
#pragma once

#include "motion/terrain.h"

namespace foothold {

/// A shooting enemy that sights the character takes this many seconds over its first shot.
inline constexpr double kWindUp = 0.5;
/// Half the width of a shot or a fireball, in tiles.
inline constexpr double kShotRadius = 0.13;

/// What meeting an enemy comes to.
enum class EnemyContact { None, Hit, Stomped };

/// An enemy as the playtest and the motor model both know it.
struct Enemy {
    const Entity* entity = nullptr;
    Track track;

    Rect boxAt(int clock) const { return hitBoxOf(*entity).moved(track.offset(clock)); }
    Vec2 muzzle() const { return hitBoxOf(*entity).centre(); }
    bool canBeStomped() const { return entity->kind == EntityKind::Enemy; }

    /// What happens as the feet go `from` one place `to` another in the tick that ends at `clock`.
    EnemyContact meet(const Terrain& terrain, Vec2 from, Vec2 to, int clock) const;

    /// The velocity, in tiles a tick, of a shot at a character with its feet at `feet`; none if that is out of sight.
    std::optional<Vec2> aimAt(const Terrain& terrain, Vec2 feet) const;
};

/// The terrain must outlive them.
std::vector<Enemy> enemiesOf(const Terrain& terrain);

/// The least box round the body as its feet go from one place to another.
Rect sweptBody(const Terrain& terrain, Vec2 from, Vec2 to);

/// True if a shot that goes `by` from `at` in one tick touches `box`.
bool strikes(Vec2 at, Vec2 by, const Rect& box);

}  // namespace foothold
