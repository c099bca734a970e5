// Fits each model's player to the jumps that people made and missed.
#pragma once

#include <functional>

#include "calibrate/evidence.h"
#include "calibrate/scores.h"

namespace foothold {

/// A fitted number with its 95% interval.
struct FittedValue {
    const Parameter<Player>* parameter = nullptr;
    double value = 0;
    double low = 0;
    double high = 0;
    bool open = false;  ///< The interval reaches an end of the range that was searched.
};

const Parameter<Player>* parameterOf(double Player::*field);

struct ModelFit {
    Model model = Model::Motor;
    std::vector<FittedValue> values;
    std::vector<double> predicted;  ///< For each jump, by a fit to all the others.
    Scores scores;                  ///< Of those.
    double dispersion = 1;          ///< The errors' variance over what chance alone would give.
};

/// One cell of Aramini's Tables 5.2 to 5.4.
struct BoundaryCell {
    Noise noise = Noise::Uniform;
    double skill = 0;
    std::optional<double> lead;
    Scores scores;
};

struct Calibration {
    Evidence evidence;
    std::optional<std::string> shortage;  ///< Why nothing was fitted. Then all below is empty.
    Player player;                        ///< With the values of all three models.
    std::vector<ModelFit> fits;           ///< In the order of `Model`.
    Scores baseline;                      ///< Of one rate for all jumps.
    double samplingError = 0;             ///< About the MAE that the true chances would have.
    std::vector<BoundaryCell> table;

    /// Positions in the evidence, by how far `model` is off, the furthest first.
    std::vector<std::size_t> worstJumps(Model model, std::size_t most) const;
};

/// Fits each model by maximum likelihood. What is not fitted comes from the player of `settings`. `progress` gets the
/// share that is done, from any thread. Throws `Cancelled`.
Calibration calibrate(Evidence evidence, const Settings& settings, const std::stop_token& stop = {},
                      const std::function<void(double)>& progress = {});

}  // namespace foothold
