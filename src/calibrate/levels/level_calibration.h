// Fits a population to attempts at whole levels, and says how well it predicts levels that it was not fitted to.
#pragma once

#include "calibrate/calibration.h"
#include "calibrate/levels/level_scores.h"

namespace foothold {

/// How a form of the model predicts each level from the others.
struct FormScores {
    std::string_view without;  ///< The part that it lacks; empty for the whole model.
    double logLoss = 0;        ///< Of outcome and place, in nats for each attempt.
    LevelScores scores;
};

struct LevelCalibration {
    LevelEvidence evidence;
    std::optional<std::string> shortage;  ///< Why nothing was fitted. Then all below is empty.
    Player player;
    std::vector<FittedValue> values;
    std::vector<double> predicted;  ///< Each level's chance to finish, by a fit to the other folds.
    FormScores model;               ///< Of those forecasts.
    LevelScores counting;           ///< Of the baseline; only its AUCs mean anything.
    std::optional<double> ratingCorrelation;
    std::vector<FormScores> parts;  ///< The whole model, then without each part, all by the quick estimate.

    double attempts(bool finished) const;
};

/// What is not fitted comes from the player of `settings`. `withParts` also refits the model without each of its
/// parts. `progress` gets the share that is done, from any thread. Throws `Cancelled`.
LevelCalibration calibrateLevels(LevelEvidence evidence, Settings settings, bool withParts,
                                 const std::stop_token& stop = {}, const std::function<void(double)>& progress = {});

}  // namespace foothold
