// The settings of an analysis.
#pragma once

#include <cstdint>

#include "level/player.h"

namespace foothold {

inline constexpr int kMostSamples = 1'000'000;

enum class Model { Motor, Boundary, Margin };

/// All that an analysis depends on besides the level. `settingsParameters()` describes the fields.
struct Settings {
    Player player = casualPlayer();
    int samples = 1000;
    std::uint64_t seed = 1;
    Model model = Model::Motor;
    bool ignoreObstacles = false;
    bool ignoreHarm = false;
    int lives = 1;
    double giveUpChance = 0;
    int tries = 0;
    double fatigue = 1.05;
    /// The simulated player's flight at each move is only for drawing, and is a quarter of an analysis's memory.
    bool keepsArcs = true;
    /// Leaves out the traffic and the interval of the chance to finish, which a fit has no use for.
    bool deathsOnly = false;

    /// True if the graph is the boundary model's own, and not the proved one.
    bool asPublished() const { return model == Model::Boundary && ignoreObstacles; }
    Settings withoutArcs() const {
        Settings settings = *this;
        settings.keepsArcs = false;
        return settings;
    }
    friend bool operator==(const Settings&, const Settings&) = default;
};

/// Every field but the player, the seed, `keepsArcs` and `deathsOnly`.
const Parameters<Settings>& settingsParameters();

std::string_view nameOf(Model model);

}  // namespace foothold
