#include "playtest/enemy_group.h"

#include <algorithm>

namespace foothold {
namespace {

/// A shot goes this many times its enemy's range.
constexpr double kShotReach = 2;

}  // namespace

const Solid* solidInTheWay(const Terrain& terrain, const PlayState& state, Vec2 at, Vec2 by, bool oneWayCounts) {
    const Solid* highest = nullptr;
    for (const SolidIndex index :
         terrain.near(Rect::at(at).united(Rect::at(at + by)).grown(kShotRadius, kShotRadius))) {
        const Solid& solid = terrain.solids()[index];
        const Rect box = solid.boxAt(state.clock);
        const bool passes =
            solid.solidity == Solidity::OneWay && (!oneWayCounts || at.y - kShotRadius < box.top - kSkin);
        if (passes || state.clock >= state.goneAt(index) || !strikes(at, by, box.grown(-kSkin, -kSkin))) continue;
        if (highest == nullptr || box.top > highest->boxAt(state.clock).top) highest = &solid;
    }
    return highest;
}

EnemyGroup::EnemyGroup(const Terrain& terrain) : terrain_(&terrain) {
    std::vector<Rect> reaches;
    for (const Enemy& enemy : enemiesOf(terrain)) {
        enemies_.push_back({enemy});
        const double range = enemy.entity->shoots() ? enemy.entity->range : 0;
        reaches.push_back(sweptHitBoxOf(*enemy.entity).grown(range, range));
    }
    index_ = BoxIndex(reaches);
}

void EnemyGroup::moveTo(const Terrain& terrain) {
    terrain_ = &terrain;
    const std::vector<Enemy> enemies = enemiesOf(terrain);
    for (std::size_t i = 0; i < enemies_.size(); ++i) enemies_[i].enemy = enemies[i];
}

void EnemyGroup::revive() {
    for (LiveEnemy& live : enemies_) live = {live.enemy};
    shots_.clear();
}

int EnemyGroup::step(Engine& engine, Vec2 from) {
    const PlayState& state = engine.state();
    const Character& character = terrain_->character();
    const std::vector<std::size_t> near = index_.touching(sweptBody(*terrain_, from, state.position));
    for (const std::size_t i : std::exchange(watching_, near)) {
        if (!std::binary_search(near.begin(), near.end(), i)) enemies_[i].untilShot.reset();
    }
    int stomped = 0;
    for (const std::size_t i : near) {
        LiveEnemy& live = enemies_[i];
        if (!live.alive) continue;
        const EnemyContact clash = live.enemy.meet(*terrain_, from, state.position, state.clock);
        if (clash == EnemyContact::Hit) engine.hurt(costOfHit(character, live.enemy.entity->damage), Death::Enemy);
        if (clash == EnemyContact::Stomped) {
            live.alive = false;
            ++stomped;
            engine.bounce(static_cast<float>(character.enemyBounce / character.tickRate));
        }
        watch(live, state.position);
    }
    moveShots(engine);
    return stomped;
}

void EnemyGroup::watch(LiveEnemy& live, Vec2 feet) {
    const std::optional<Vec2> aim = live.enemy.aimAt(*terrain_, feet);
    if (!aim) return live.untilShot.reset();
    const Entity& entity = *live.enemy.entity;
    const double rate = terrain_->character().tickRate;
    live.untilShot = live.untilShot.value_or(kWindUp) - 1 / rate;
    if (*live.untilShot > kRoundOff) return;
    shots_.push_back({live.enemy.muzzle(), *aim * rate, kShotReach * entity.range / entity.shotSpeed, entity.damage});
    live.untilShot = entity.shotInterval;
}

void EnemyGroup::moveShots(Engine& engine) {
    const PlayState& state = engine.state();
    const Character& character = terrain_->character();
    for (Projectile& shot : shots_) {
        const Vec2 by = shot.velocity * (1 / character.tickRate);
        shot.lifeLeft -= 1 / character.tickRate;
        if (strikes(shot.at, by, bodyAt(character, state.position))) {
            engine.hurt(costOfHit(character, shot.damage), Death::Shot);
            shot.lifeLeft = 0;
        }
        if (solidInTheWay(*terrain_, state, shot.at, by, false) != nullptr) shot.lifeLeft = 0;
        shot.at = shot.at + by;
    }
    std::erase_if(shots_, [](const Projectile& shot) { return shot.lifeLeft <= 0; });
}

bool EnemyGroup::burn(Vec2 at, Vec2 by, int clock) {
    for (const std::size_t i :
         index_.touching(Rect::at(at).united(Rect::at(at + by)).grown(kShotRadius, kShotRadius))) {
        if (!enemies_[i].alive || !strikes(at, by, enemies_[i].enemy.boxAt(clock))) continue;
        enemies_[i].alive = false;
        return true;
    }
    return false;
}

}  // namespace foothold
