// Plays a level's enemies against a character who walks each surface and makes each move, to find where they meet.
#pragma once

#include <stop_token>

#include "difficulty/motor/enemy_dodge.h"
#include "difficulty/ratings.h"

namespace foothold {

/// Each walk and flight is played this often: at other paces, and at other moments of the enemies' cycles.
inline constexpr int kArrivals = 12;

/// In one of those arrivals, a player who does nothing about an enemy is hit.
struct Meeting {
    const Entity* enemy = nullptr;
    Death cause = Death::Enemy;
    Vec2 place;
    double window = 0;   ///< The seconds in which the best way of avoiding that works.
    bool alert = false;  ///< As for an encounter.
};

using Meetings = std::vector<Meeting>;

/// All the meetings of a level. They do not depend on the player's skill.
struct LevelMeetings {
    Table<Surface, BothWays<Meetings>> walks;  ///< Each in the order of the walk.
    Table<Move, Meetings> flights;
};

/// `jumps` must have their arcs. Throws `Cancelled`.
LevelMeetings findMeetings(const Graph& graph, const Ratings& jumps, const std::stop_token& stop = {});

/// What the meetings of every walk are worked out from, for another engine to play.
std::vector<Encounter> encountersOnFoot(const Graph& graph);

}  // namespace foothold
