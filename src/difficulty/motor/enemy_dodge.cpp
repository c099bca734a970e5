#include "difficulty/motor/enemy_dodge.h"

#include <algorithm>
#include <cmath>

#include "motion/sweep.h"

namespace foothold {
namespace {

// In seconds.
constexpr double kHopStep = 1.0 / 30;
constexpr double kLongestDodge = 2.5;
/// With a window this wide, the player looks for no other hop.
constexpr double kEasyHop = 0.4;

Buttons dodgeButtons(const MotionTables& tables, const Encounter& encounter, DodgeStyle style, const PlayState& state,
                     int sinceActing) {
    if (style == DodgeStyle::Wait) return {sinceActing >= 0 ? encounter.way : Steer::None, encounter.run};
    if (style == DodgeStyle::StandingHop)
        return {Steer::None, false, sinceActing >= 0 && sinceActing < tables.longestHold()};
    const int hold = style == DodgeStyle::ShortHop ? std::max(tables.shortestHold(), tables.longestHold() / 3)
                                                   : tables.longestHold();
    const bool moves = sinceActing >= 0 || state.clock - encounter.start.clock >= encounter.setOffAt;
    Buttons buttons{moves ? encounter.way : Steer::None, encounter.run, sinceActing >= 0 && sinceActing < hold};
    if (style != DodgeStyle::AimedHop || state.motion.grounded) return buttons;
    const float speed = state.motion.vx * signOf(encounter.way);
    const double left = (encounter.pastX - state.position.x) * signOf(encounter.way);
    if (speed > 0 && left < tables.stoppingDistance(speed)) buttons.steer = opposite(encounter.way);
    return buttons;
}

/// It is dead, or has gone by under the player.
bool isRidOf(const EnemyGroup& enemies, const Encounter& encounter, const PlayState& state) {
    const auto enemy = std::ranges::find(enemies.all(), encounter.enemy, &Enemy::entity);
    if (encounter.cause != Death::Enemy || enemy == enemies.all().end()) return false;
    const double behind = (state.position.x - enemy->entity->x - enemy->offset.x) * signOf(encounter.way);
    return !enemy->alive || (enemy->entity->walks() && behind > enemy->entity->width);
}

}  // namespace

bool playDodge(Engine& engine, const MotionTables& tables, const Encounter& encounter, DodgeStyle style, int at) {
    PlayState start = encounter.start;
    if (style == DodgeStyle::Wait || style == DodgeStyle::StandingHop) start.motion.vx = 0;
    engine.reset(start);
    EnemyGroup enemies = encounter.enemies;
    const PlayState& state = engine.state();
    const int last =
        std::min(at, tables.rule().ticksIn(kLongestWait)) + encounter.hitAt + tables.rule().ticksIn(kLongestDodge);
    for (int tick = 0; tick < last && encounter.region.contains(state.position); ++tick) {
        const Vec2 from = state.position;
        engine.step(dodgeButtons(tables, encounter, style, state, tick - at));
        suffer(engine, enemies.step(from, state));
        if (state.dead || state.damage > 0) return false;
        const bool past = (state.position.x - encounter.pastX) * signOf(encounter.way) >= 0;
        if (state.finished) return true;
        if (state.motion.grounded &&
            ((past && tick >= encounter.hitAt) || (tick > at && isRidOf(enemies, encounter, state))))
            return true;
    }
    return false;
}

Dodge bestDodge(const Terrain& terrain, const MotionTables& tables, const Encounter& encounter) {
    const MotionRule& rule = terrain.rule();
    const Scene scene = sceneOf(terrain, encounter.region, encounter.place);
    Sweep sweep(terrain, scene);
    Dodge best;
    const auto consider = [&](DodgeStyle style, double stepSeconds, int lastTick) {
        const int step = std::max(1, rule.ticksIn(stepSeconds));
        const auto [first, count] = longestRun(lastTick / step + 1, rule.ticksIn(kAmpleWindow) / step, [&](int i) {
            return playDodge(sweep, tables, encounter, style, i * step);
        });
        if (count * step > best.window)
            best = {style, (first + (count - 1) / 2.0) * step, static_cast<double>(count * step)};
    };
    for (const DodgeStyle style : {DodgeStyle::LongHop, DodgeStyle::AimedHop, DodgeStyle::ShortHop}) {
        if (best.window < kEasyHop * rule.tickRate) consider(style, kHopStep, encounter.hitAt);
    }
    if (encounter.enemy->walks() && best.window < kEasyHop * rule.tickRate)
        consider(DodgeStyle::StandingHop, kHopStep, rule.ticksIn(kLongestWait));
    if (periodOf(*encounter.enemy) > 0 && best.window < kEasyHop * rule.tickRate)
        consider(DodgeStyle::Wait, kWaitStep, rule.ticksIn(kLongestWait));
    return best;
}

}  // namespace foothold
