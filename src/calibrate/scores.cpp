#include "calibrate/scores.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace foothold {
namespace {

constexpr double kLeastChance = 0.005;

double hedged(double chance) {
    return std::clamp(chance, kLeastChance, 1 - kLeastChance);
}

double rateOf(const Forecast& forecast) {
    return static_cast<double>(forecast.successes) / static_cast<double>(forecast.attempts);
}

double doerOf(const std::vector<Forecast>& all) {
    double wrong = 0;
    double pairs = 0;
    for (std::size_t i = 0; i < all.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j, ++pairs) {
            const double observed = rateOf(all[i]) - rateOf(all[j]);
            const double predicted = all[i].predicted - all[j].predicted;
            if (observed != 0) wrong += predicted == 0 ? 0.5 : (observed * predicted < 0 ? 1 : 0);
        }
    }
    return pairs > 0 ? wrong / pairs : 0;
}

}  // namespace

double logLikelihood(const Forecast& forecast) {
    const double p = hedged(forecast.predicted);
    return static_cast<double>(forecast.successes) * std::log(p) +
           static_cast<double>(forecast.attempts - forecast.successes) * std::log1p(-p);
}

double surpriseOf(const Forecast& forecast) {
    const double p = hedged(forecast.predicted);
    return std::pow(rateOf(forecast) - p, 2) * static_cast<double>(forecast.attempts) / (p * (1 - p));
}

Scores scoresOf(std::span<const Forecast> forecasts) {
    Scores scores;
    std::vector<Forecast> rated;
    double attempts = 0;
    for (const Forecast& forecast : forecasts) {
        scores.logLoss -= logLikelihood(forecast);
        attempts += static_cast<double>(forecast.attempts);
        if (forecast.attempts >= kFewestForRate) rated.push_back(forecast);
    }
    scores.logLoss /= std::max(attempts, 1.0);
    const auto count = static_cast<double>(rated.size());
    const auto errorOf = [](const Forecast& f) { return std::abs(rateOf(f) - f.predicted); };
    for (const Forecast& forecast : rated) scores.mae += errorOf(forecast) / count;
    double squares = 0;
    for (const Forecast& forecast : rated) squares += std::pow(errorOf(forecast) - scores.mae, 2);
    scores.maeError = count > 1 ? std::sqrt(squares / (count - 1) / count) : 0;
    scores.doer = doerOf(rated);
    return scores;
}

}  // namespace foothold
