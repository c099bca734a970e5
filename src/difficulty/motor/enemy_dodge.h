// Finds how a player on foot gets past an enemy, by playing each way of doing so at each moment.
#pragma once

#include "motion/enemy_group.h"
#include "reach/terrain/motion_tables.h"

namespace foothold {

/// A moment shortly before a player who did nothing would be hit.
struct Encounter {
    const Entity* enemy = nullptr;
    Death cause = Death::Enemy;
    Vec2 place;  ///< Of the feet at that hit.
    Steer way = Steer::Right;
    bool run = false;

    PlayState start;
    EnemyGroup enemies;
    int hitAt = 0;       ///< In ticks from the start, as is the next.
    int setOffAt = 0;    ///< Where there is little room, the player stands until then.
    double pastX = 0;    ///< To be on the ground from here on, after `hitAt`, is to have got past.
    Rect region{};       ///< The feet are followed only within it.
    bool alert = false;  ///< The player has just met another enemy, and so will not overlook this one.
};

enum class DodgeStyle { LongHop, ShortHop, AimedHop, StandingHop, Wait };

/// A way past, and the longest run of moments at which it works.
struct Dodge {
    DodgeStyle style = DodgeStyle::LongHop;
    double middle = 0;  ///< In ticks from the start.
    double window = 0;  ///< In ticks; 0 if nothing works.
};

/// True if the player gets past unhurt by jumping, or by ceasing to wait, at tick `at`.
bool playDodge(Engine& engine, const MotionTables& tables, const Encounter& encounter, DodgeStyle style, int at);

/// The one with the widest window.
Dodge bestDodge(const Terrain& terrain, const MotionTables& tables, const Encounter& encounter);

/// The longest run of `works(i)` for `i` below `count`, as its first and its length. The search ends at `enough`.
template <class Works>
std::pair<int, int> longestRun(int count, int enough, Works works) {
    std::pair best(0, 0);
    for (int i = 0, run = 0; i < count && best.second < enough; ++i) {
        run = works(i) ? run + 1 : 0;
        if (run > best.second) best = {i + 1 - run, run};
    }
    return best;
}

// In seconds.
inline constexpr double kLongestWait = 4;
inline constexpr double kWaitStep = 0.1;
/// A window this wide is as good as any.
inline constexpr double kAmpleWindow = 1.2;

}  // namespace foothold
