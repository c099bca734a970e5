// Measures how well forecasts tell which attempts finish, and where the others end.
#pragma once

#include "calibrate/levels/level_forecast.h"

namespace foothold {

/// Each with its 95% interval, from resampling the levels.
struct LevelScores {
    Estimate meanError;  ///< The mean predicted chance, less the share that finished.
    Estimate brier;
    Estimate brierGain;  ///< The share by which that is under the score of the one rate of all these attempts.
    Estimate finishAuc;
    std::optional<Estimate> placeAuc;  ///< Over the stretches that an attempt entered, for the one where it ended.
};

/// The length of those stretches, in tiles.
inline constexpr double kStretch = 10;

/// What a way of predicting says of one level.
struct LevelGuess {
    double finish = 0;              ///< For a baseline, any number that is higher for easier levels.
    std::vector<double> dangers{};  ///< For each stretch, from the start toward the goal.
};

/// The danger of a stretch is the chance that an attempt which enters it ends there.
LevelGuess guessOf(const Graph& graph, const Forecast& forecast);
/// The baseline: fewer gaps are easier, and a stretch is as dangerous as its pit tiles and enemies.
LevelGuess guessByCounting(const Graph& graph);

struct ScoredLevel {
    const Graph* graph = nullptr;
    const LoggedLevel* log = nullptr;
    LevelGuess guess;
};

LevelScores levelScoresOf(const std::vector<ScoredLevel>& levels);

/// Spearman's correlation of people's ratings with the predicted chance to fail; none without enough of them.
std::optional<double> ratingCorrelationOf(const std::vector<ScoredLevel>& levels);

/// A score, with the weights of the cases that came true and that did not.
struct Ranked {
    double score = 0;
    double yes = 0;
    double no = 0;
    std::size_t level = 0;
};

/// The chance that a case that came true outranks one that did not. The cases are in rising order, and each level's
/// count as often as `uses` says.
double aucOf(const std::vector<Ranked>& cases, const std::vector<double>& uses);

}  // namespace foothold
