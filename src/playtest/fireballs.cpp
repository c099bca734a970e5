#include "playtest/fireballs.h"

namespace foothold {
namespace {

constexpr double kLife = 2.5;  // s
// Of the bouncing kind. It hops about a tile high.
constexpr double kGravity = 50;  // tiles/s²
constexpr double kBounce = 10;   // tiles/s

}  // namespace

void Fireballs::tryThrow(const Character& character, ShootingMode mode, Vec2 feet, Steer facing, double now) {
    if (mode == ShootingMode::None || now + kRoundOff < std::max(readyAt_, rechargedAt_)) return;
    // Low enough for a straight one to hit an enemy on the same floor.
    const Vec2 hand = feet + Vec2{0, std::clamp(character.height / 2, 2 * kShotRadius, 0.5)};
    flying_.push_back(
        {hand, {signOf(facing) * character.fireballSpeed, 0}, kLife, nullptr, mode == ShootingMode::Bouncing});
    readyAt_ = now + character.timeBetweenShots;
    while (!thrownAt_.empty() && thrownAt_.front() + character.shotInterval < now + kRoundOff) thrownAt_.pop_front();
    thrownAt_.push_back(now);
    if (std::ssize(thrownAt_) < character.mostShots) return;
    rechargedAt_ = now + character.rechargeTime;
    thrownAt_.clear();
}

int Fireballs::step(const Terrain& terrain, const PlayState& state, EnemyGroup& enemies) {
    const double tick = 1 / terrain.character().tickRate;
    int kills = 0;
    for (Projectile& ball : flying_) {
        ball.lifeLeft -= tick;
        if (ball.bounces) ball.velocity.y -= kGravity * tick;
        Vec2 by = ball.velocity * tick;
        if (const Solid* solid = solidInTheWay(terrain, state, ball.at, by, ball.bounces)) {
            const double floor = solid->boxAt(state.clock).top + kShotRadius;
            if (!ball.bounces || ball.at.y < floor - kShotRadius) {
                ball.lifeLeft = 0;
                continue;
            }
            by.y = floor - ball.at.y;
            ball.velocity.y = kBounce;
        }
        if (enemies.burn(ball.at, by)) {
            ++kills;
            ball.lifeLeft = 0;
        }
        ball.at = ball.at + by;
    }
    std::erase_if(flying_, [](const Projectile& ball) { return ball.lifeLeft <= 0; });
    return kills;
}

}  // namespace foothold
