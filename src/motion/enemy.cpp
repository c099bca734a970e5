#include "motion/enemy.h"

#include <cmath>

namespace foothold {
namespace {

/// Feet that come from within this many tiles of an enemy's top land on its head.
constexpr double kHeadDepth = 0.25;

}  // namespace

EnemyContact Enemy::meet(const Terrain& terrain, Vec2 from, Vec2 to, int clock) const {
    const Rect box = boxAt(clock);
    if (!sweptBody(terrain, from, to).grown(-kSkin, -kSkin).touches(box)) return EnemyContact::None;
    const Rect before = boxAt(clock - 1);
    const bool fromAbove = from.y >= before.top - kHeadDepth && to.y - from.y < box.top - before.top;
    return canBeStomped() && fromAbove ? EnemyContact::Stomped : EnemyContact::Hit;
}

std::optional<Vec2> Enemy::aimAt(const Terrain& terrain, Vec2 feet) const {
    const Vec2 target = bodyAt(terrain.character(), feet).centre();
    const Vec2 way = target - muzzle();
    const double distance = std::hypot(way.x, way.y);
    if (!entity->shoots() || distance > entity->range || distance < kSkin || terrain.blocksSight(muzzle(), target))
        return std::nullopt;
    return way * (entity->shotSpeed / terrain.rule().tickRate / distance);
}

std::vector<Enemy> enemiesOf(const Terrain& terrain) {
    std::vector<Enemy> enemies;
    for (const Entity& entity : terrain.entities()) {
        if (entity.isEnemy()) enemies.push_back({&entity, trackOf(entity, terrain.character().tickRate)});
    }
    return enemies;
}

Rect sweptBody(const Terrain& terrain, Vec2 from, Vec2 to) {
    return bodyAt(terrain.character(), from).united(bodyAt(terrain.character(), to));
}

bool strikes(Vec2 at, Vec2 by, const Rect& box) {
    return Rect::at(at).united(Rect::at(at + by)).grown(kShotRadius, kShotRadius).touches(box);
}

}  // namespace foothold
