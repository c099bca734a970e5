#include "level/player.h"

namespace foothold {

const Parameters<Player>& playerParameters() {
    using P = Player;
    static const Parameters<P> parameters = [] {
        Parameters<P> all;
        addGroup<P>(
            all, "Motor model",
            {
                number(&P::timingError, {0, 0.5},
                       {"timing_error", "Timing error", "s",
                        "Standard deviation of the error in each press and release."}),
                number(&P::reactionTime, {0, 2},
                       {"reaction_time", "Reaction time", "s",
                        "Time from take-off until the player steers toward the landing spot."}),
                number(&P::aimError, {0, 2},
                       {"aim_error", "Aim error", "tiles",
                        "Standard deviation of the error in the starting spot and in the spot aimed at."}),
                number(&P::enemyLapse, {0, 1},
                       {"enemy_lapse", "Enemy lapse", "",
                        "Chance of paying no heed to an enemy, or to one of its shots."}),
                number(&P::skillSpread, {0, 1.5},
                       {"skill_spread", "Skill spread", "",
                        "How much players differ: the standard deviation of the logarithm of their errors. At 0.5, one "
                        "in six errs 1.65 times as much as the median player, or more."}),
                number(
                    &P::lapseChance, {0, 1},
                    {"lapse_chance", "Lapse chance", "", "Chance that the median player's attention slips in a jump."}),
                number(&P::lapseError, {0, 1}, {"lapse_error", "Lapse error", "s", "The timing error during a lapse."})
                    .when([](const P& p) { return p.lapseChance > 0; }),
                number(&P::startDelay, {0, 5},
                       {"start_delay", "Start delay", "s",
                        "Time until the player first steers, when play begins in the air."}),
                choice(&P::routeStyle, {"safest", "direct"},
                       {"route_style", "Route style", "",
                        "Whether the player knows the safest route, or chooses among the ways that look easy and "
                        "direct."}),
                number(&P::caution, {0, 100},
                       {"caution", "Caution", "s",
                        "The detour that the player accepts to avoid a jump that is missed 63% of the time."})
                    .when([](const P& p) { return p.routeStyle == RouteStyle::Direct; }),
                number(&P::wander, {0, 10},
                       {"wander", "Wander", "s",
                        "A way that looks this much longer than another is chosen 0.37 times as often."})
                    .when([](const P& p) { return p.routeStyle == RouteStyle::Direct; }),
            });
        addGroup<P>(
            all, "Boundary model",
            {
                choice(&P::noise, {kNoiseNames.begin(), kNoiseNames.end()},
                       {"boundary_noise", "Noise", "",
                        "How take-off points scatter. A Gaussian one that is off the platform fails, unless it is "
                        "resampled."}),
                number(&P::skill, {0.1, 1000},
                       {"boundary_skill", "Skill (Ps)", "",
                        "Aramini's Ps: the higher, the less take-off points scatter."}),
                number(&P::takeoffLead, {0, 2},
                       {"boundary_reaction_time", "Reaction (Rt)", "s",
                        "Aramini's Rt: Gaussian take-off points centre this long before the best one."})
                    .when([](const P& p) { return p.noise != Noise::Uniform; }),
                number(&P::noiseEpsilon, {0.001, 20},
                       {"boundary_epsilon", "Epsilon", "tiles/s",
                        "Added to the speed, so that a standing jump scatters too."}),
                number(&P::noiseK, {0.01, 100},
                       {"boundary_k", "k", "",
                        "Divides the Gaussian scatter. At the square root of 3 it is as wide as the uniform one."})
                    .when([](const P& p) { return p.noise != Noise::Uniform; }),
            });
        addGroup<P>(all, "Margin model",
                    {
                        number(&P::marginExponent, {0, 5},
                               {"margin_exponent", "Exponent (Kd)", "",
                                "Mourato's Kd: success is the error margin to this power."}),
                        number(&P::movingAllowance, {0, 5},
                               {"margin_moving_time", "Moving term", "s",
                                "A moving platform widens the gap by its speed times this."}),
                        number(&P::enemyGap, {0, 20},
                               {"margin_enemy_gap", "Enemy gap", "tiles", "The gap that jumping an enemy counts as."}),
                        number(&P::spikyEnemyGap, {0, 20},
                               {"margin_spiky_enemy_gap", "Spiky enemy gap", "tiles",
                                "The same for an enemy that cannot be stomped."}),
                    });
        return all;
    }();
    return parameters;
}

std::optional<Violation> check(const Player& player) {
    return checkRanges(player, playerParameters());
}

Player casualPlayer() {
    return {.timingError = 0.101,
            .aimError = 0.421,
            .enemyLapse = 0.209,
            .skillSpread = 0.67,
            .lapseChance = 0.0252,
            .startDelay = 1.09,
            .routeStyle = RouteStyle::Direct,
            .caution = 9.67,
            .wander = 7.79};
}

}  // namespace foothold
