#include "calibrate/levels/level_calibration.h"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <cmath>

#include "base/parallel.h"
#include "calibrate/levels/population_search.h"

namespace foothold {
namespace {

constexpr double kFewestLevelAttempts = 50;
constexpr double kFewestOfEachEnding = 5;
constexpr std::size_t kFewestLevels = 2;
constexpr std::size_t kFolds = 5;
constexpr int kMostClimbingSteps = 12;
/// The fit for a fold, or for a form that lacks a part, begins at the whole fit and needs few.
constexpr int kFoldSteps = 2;
constexpr int kPartSteps = 4;

/// A part of the model, and how to do without it.
struct ModelPart {
    std::string_view name;
    std::vector<double Player::*> fields;
    bool isEnemies = false;
    bool isRouteChoice = false;
};

ModelForm formWithout(ModelForm form, const ModelPart& part) {
    for (double Player::*field : part.fields) {
        form.base.*field = 0;
        std::erase_if(form.fields, [&](const FittedField& fitted) { return fitted.field == field; });
    }
    form.enemies = !part.isEnemies;
    if (part.isRouteChoice) form.base.routeStyle = RouteStyle::Safest;
    return form;
}

std::optional<std::string> levelShortageOf(const LevelCalibration& calibration) {
    const double finished = calibration.attempts(true);
    const double failed = calibration.attempts(false);
    if (finished + failed < kFewestLevelAttempts)
        return fmt::format("it takes {} attempts, and has {}", kFewestLevelAttempts, finished + failed);
    if (calibration.evidence.levels.size() < kFewestLevels)
        return fmt::format("it takes {} levels, and has one", kFewestLevels);
    if (std::min(finished, failed) >= kFewestOfEachEnding) return std::nullopt;
    return fmt::format("it takes {0} attempts that finish and {0} that do not, and has {1} and {2}",
                       kFewestOfEachEnding, finished, failed);
}

double toThreeFigures(double value) {
    const double unit = std::pow(10, 2 - std::floor(std::log10(std::max(value, 1e-6))));
    return std::round(value * unit) / unit;
}

class LevelFitter {
public:
    LevelFitter(const std::vector<ForecastLevel>& levels, const std::stop_token& stop) : levels_(levels), stop_(stop) {}

    PopulationSearch::Subset all() const { return PopulationSearch::Subset(levels_.size(), true); }

    /// Each level's forecast by a population that is fitted without its fold.
    template <class Forecaster>
    std::vector<Forecast> heldOut(PopulationSearch& search, const ModelForm& form, const ModelForm::Point& top,
                                  int steps, Forecaster forecast) const {
        std::vector<Player> players;
        for (std::size_t fold = 0; fold < std::min(kFolds, levels_.size()); ++fold) {
            PopulationSearch::Subset others = all();
            for (std::size_t i = fold; i < levels_.size(); i += kFolds) others[i] = false;
            players.push_back(form.playerAt(search.climb(top, others, steps)));
        }
        std::vector<Forecast> forecasts(levels_.size());
        forEachInParallel(levels_.size(), stop_,
                          [&](std::size_t i) { forecasts[i] = forecast(levels_[i].forecaster, players[i % kFolds]); });
        return forecasts;
    }

    std::vector<ScoredLevel> scored(const std::vector<Forecast>* forecasts) const {
        std::vector<ScoredLevel> all;
        for (std::size_t i = 0; i < levels_.size(); ++i) {
            const Graph& graph = levels_[i].forecaster.graph();
            all.push_back({&graph, levels_[i].log,
                           forecasts != nullptr ? guessOf(graph, (*forecasts)[i]) : guessByCounting(graph)});
        }
        return all;
    }

    FormScores scoresFor(std::string_view without, const std::vector<Forecast>& forecasts) const {
        double loss = 0;
        double count = 0;
        for (std::size_t i = 0; i < levels_.size(); ++i) {
            for (const LevelAttempt& attempt : levels_[i].log->attempts) {
                loss -= attempt.count * logLikelihoodOf(attempt, forecasts[i], levels_[i].width);
                count += attempt.count;
            }
        }
        return {without, loss / count, levelScoresOf(scored(&forecasts))};
    }

    FormScores estimatedScores(std::string_view without, PopulationSearch& search, const ModelForm& form,
                               const ModelForm::Point& top) const {
        return scoresFor(without,
                         heldOut(search, form, top, 1, [&](const LevelForecaster& level, const Player& player) {
                             return level.estimate(player, form.enemies);
                         }));
    }

    FormScores scoresWithout(const ModelPart& part, const ModelForm& whole, const Player& fitted) const {
        const ModelForm form = formWithout(whole, part);
        PopulationSearch search(levels_, form, stop_);
        return estimatedScores(part.name, search, form, search.climb(form.pointOf(fitted), all(), kPartSteps));
    }

private:
    const std::vector<ForecastLevel>& levels_;
    const std::stop_token& stop_;
};

void setValues(LevelCalibration& result, const ModelForm& form, const ModelForm::Point& top,
               const ModelForm::Point& errors) {
    result.player = form.playerAt(top);
    result.player.name = "calibrated";
    result.player.aimError = std::min(toThreeFigures(result.player.aimError), 2.0);
    Eigen::Index i = 0;
    for (const auto& [field, first, least, most] : form.fields) {
        const double value = result.player.*field = toThreeFigures(result.player.*field);
        const double factor = std::exp(1.96 * errors[i++]);
        result.values.push_back({parameterOf(field), value, toThreeFigures(std::max(value / factor, least)),
                                 toThreeFigures(std::min(value * factor, most)),
                                 value / factor < least || value * factor > most});
    }
}

}  // namespace

double LevelCalibration::attempts(bool finished) const {
    double count = 0;
    for (const PlayedLevel& played : evidence.levels) count += countOf(played.log.attempts, finished);
    return count;
}

LevelCalibration calibrateLevels(LevelEvidence evidence, Settings settings, bool withParts, const std::stop_token& stop,
                                 const std::function<void(double)>& progress) {
    LevelCalibration result;
    result.evidence = std::move(evidence);
    result.shortage = levelShortageOf(result);
    if (result.shortage) return result;
    const ModelForm form = wholeForm(settings.player);
    settings.player = form.base;
    settings.model = Model::Motor;
    settings.lives = 1;
    std::atomic<double> done = 0;
    const auto report = [&](double share) {
        if (progress) progress(done += share);
    };

    const std::vector<PlayedLevel>& played = result.evidence.levels;
    std::vector<std::optional<LevelForecaster>> forecasters(played.size());
    forEachInParallel(played.size(), stop, [&](std::size_t i) {
        forecasters[i].emplace(played[i].level, settings, stop);
        report(0.4 / static_cast<double>(played.size()));
    });
    std::vector<ForecastLevel> levels;
    levels.reserve(played.size());
    for (std::size_t i = 0; i < played.size(); ++i)
        levels.push_back(
            {std::move(forecasters[i].value()), &played[i].log, std::max(boundsOf(played[i].level).width(), kStretch)});

    const LevelFitter fitter(levels, stop);
    PopulationSearch search(levels, form, stop);
    const ModelForm::Point top = search.climb(form.pointOf(form.base), fitter.all(), kMostClimbingSteps);
    setValues(result, form, top, search.standardErrorsAt(top));
    report(0.3);
    const std::vector<Forecast> forecasts = fitter.heldOut(
        search, form, top, kFoldSteps,
        [&](const LevelForecaster& level, const Player& player) { return level.analysed(player, stop); });
    report(0.3);
    for (const Forecast& forecast : forecasts) result.predicted.push_back(forecast.finish);
    result.model = fitter.scoresFor({}, forecasts);
    result.counting = levelScoresOf(fitter.scored(nullptr));
    result.ratingCorrelation = ratingCorrelationOf(fitter.scored(&forecasts));
    if (!withParts) return result;

    result.parts.push_back(fitter.estimatedScores({}, search, form, top));
    for (const ModelPart& part : {ModelPart{"enemies", {&Player::enemyLapse}, true},
                                  {"route choice", {&Player::caution, &Player::wander}, false, true},
                                  {"skill spread", {&Player::skillSpread}},
                                  {"lapses", {&Player::lapseChance}},
                                  {"start delay", {&Player::startDelay}}})
        result.parts.push_back(fitter.scoresWithout(part, form, form.playerAt(top)));
    return result;
}

}  // namespace foothold
