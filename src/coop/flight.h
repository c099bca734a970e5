// Steps a co-op character through the air.
#pragma once

#include <vector>

#include "coop/ledges.h"

namespace foothold::coop {

/// The ticks in a second of the playtest, whose arcs the analysis follows.
inline constexpr double kTickRate = 60;

inline double accelerationOf(Friend who) {
    return who == Friend::Circle ? kCircleAcceleration : kRectangleAcceleration;
}

/// What comes of a take-off.
struct Flight {
    std::optional<LedgeIndex> end;  ///< Where it comes to rest; none if it is wedged.
    Gems gems = 0;
    bool overruns = false;                                      ///< It lands too fast to stop, and goes over the edge.
    std::vector<std::pair<LedgeIndex, Gems>> optionalLandings;  ///< Where it could have ended sooner, and with what.
    std::vector<std::pair<Vec2, double>> trail;                 ///< The foot and the height at each step.
};

/// Steps the character past all that is in its way, with no friction and no bounce, and no steering in the air.
Flight fly(const Arena& arena, const Ledges& ledges, Friend who, const Takeoff& takeoff);

}  // namespace foothold::coop
