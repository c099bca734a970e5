// The skill of a simulated player.
#pragma once

#include <array>
#include <optional>
#include <string>

#include "base/parameter.h"

namespace foothold {

/// Aramini's three ways of scattering take-off points.
enum class Noise { Uniform, Gaussian, GaussianResampled };

inline constexpr std::array<std::string_view, 3> kNoiseNames{"uniform", "gaussian", "gaussian_resampled"};

inline std::string_view nameOf(Noise noise) {
    return kNoiseNames.at(static_cast<std::size_t>(noise));
}

/// A population is split into this many equal parts by skill, from the best down.
inline constexpr std::size_t kSkillBands = 5;

/// How a player chooses the next move.
enum class RouteStyle { Safest, Direct };

/// A population of simulated players: how precisely they handle the buttons, and which way they go.
/// `playerParameters()` describes each field.
struct Player {
    std::string name = "casual";
    double timingError = 0.06;
    double reactionTime = 0.28;
    double aimError = 0.25;
    double enemyLapse = 0.03;

    double skillSpread = 0;
    double lapseChance = 0;
    double lapseError = 0.33;
    double startDelay = 0;
    RouteStyle routeStyle = RouteStyle::Safest;
    double caution = 5;
    double wander = 0.5;

    Noise noise = Noise::GaussianResampled;
    double skill = 10;
    double takeoffLead = 0.1;
    double noiseEpsilon = 0.5;
    double noiseK = 1.732;

    double marginExponent = 0.2;
    double movingAllowance = 0.25;
    double enemyGap = 1.5;
    double spikyEnemyGap = 2.5;

    friend bool operator==(const Player&, const Player&) = default;
};

const Parameters<Player>& playerParameters();

/// The first rule that the player breaks.
std::optional<Violation> check(const Player& player);

/// The `casual` preset, which is fitted to people. `Player{}` is what a file means where it leaves a key out.
Player casualPlayer();

}  // namespace foothold
