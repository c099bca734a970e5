// The chance that a population of players is hit where it meets enemies.
#pragma once

#include <functional>

#include "difficulty/motor/enemy_meetings.h"
#include "level/player.h"

namespace foothold {

/// For each skill band, the chance of paying no heed, or else of acting outside the meeting's window.
std::array<double, kSkillBands> chancesOfHit(const Player& player, const MotionRule& rule, const Meeting& meeting);

/// Each move's rating by `jumpOf`, with the chances of being hit on the way to its take-off and in its flight.
/// Throws `Cancelled`.
Ratings withEnemies(const Graph& graph, const std::function<Rating(MoveIndex)>& jumpOf, const LevelMeetings& meetings,
                    const Player& player, bool keepsArcs, const std::stop_token& stop = {});

}  // namespace foothold
