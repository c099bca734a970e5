#include "level/player.h"

namespace foothold {

const Parameters<Player>& playerParameters() {
    static const Parameters<Player> parameters = {
        number(&Player::timingError, {0, 0.5},
               {"timing_error", "Timing error", "s", "Standard deviation of the error in each press and release."}),
        number(&Player::reactionTime, {0, 2},
               {"reaction_time", "Reaction time", "s",
                "Time from take-off until the player steers toward the landing spot."}),
        number(&Player::aimError, {0, 2},
               {"aim_error", "Aim error", "tiles",
                "Standard deviation of the error in the starting spot and in the spot aimed at."}),
    };
    return parameters;
}

std::optional<Violation> check(const Player& player) {
    return checkRanges(player, playerParameters());
}

}  // namespace foothold
