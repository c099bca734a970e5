// The grid of players that a calibration chooses from.
#pragma once

#include <functional>

#include "calibrate/evidence.h"

namespace foothold {

/// A player that a model might be fitted to, and its chance at each observed jump.
struct Candidate {
    Player player;
    std::vector<double> chances;
};

/// The values of Ps and Rt in Aramini's Tables 5.2 to 5.4. The boundary model's candidates include them.
inline constexpr std::array kAraminiSkills{1.0, 5.0, 15.0, 25.0, 50.0};
inline constexpr std::array kAraminiLeads{0.01, 0.05, 0.1, 0.5};

/// The fields of a player that are fitted for a model. The first is searched finely.
std::vector<double Player::*> fittedFieldsOf(Model model);

double logLikelihoodOf(const Candidate& candidate, const std::vector<ObservedJump>& jumps);

/// A grid over those fields, for the model of `settings`; its player gives the rest. `onRated` is called from any
/// thread with the share of the work that has just been done. Throws `Cancelled`.
std::vector<Candidate> candidatesFor(const Evidence& evidence, const Settings& settings, const std::stop_token& stop,
                                     const std::function<void(double)>& onRated);

}  // namespace foothold
