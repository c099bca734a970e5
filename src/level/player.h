#pragma once

#include <optional>
#include <string>

#include "level/parameter.h"

namespace foothold {

/// How precisely a simulated player handles the buttons. `playerParameters()` describes each field.
struct Player {
    std::string name = "casual";
    double timingError = 0.06;
    double reactionTime = 0.28;
    double aimError = 0.25;

    friend bool operator==(const Player&, const Player&) = default;
};

const Parameters<Player>& playerParameters();

/// The first rule that the player breaks.
std::optional<Violation> check(const Player& player);

}  // namespace foothold
