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

double rateOf(const Prediction& prediction) {
    return static_cast<double>(prediction.successes) / static_cast<double>(prediction.attempts);
}

double doerOf(const std::vector<Prediction>& all) {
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

double logLikelihood(const Prediction& prediction) {
    const double p = hedged(prediction.predicted);
    return static_cast<double>(prediction.successes) * std::log(p) +
           static_cast<double>(prediction.attempts - prediction.successes) * std::log1p(-p);
}

double pearsonTermOf(const Prediction& prediction) {
    const double p = hedged(prediction.predicted);
    return std::pow(rateOf(prediction) - p, 2) * static_cast<double>(prediction.attempts) / (p * (1 - p));
}

Scores scoresOf(std::span<const Prediction> predictions) {
    Scores scores;
    std::vector<Prediction> rated;
    double attempts = 0;
    for (const Prediction& prediction : predictions) {
        scores.logLoss -= logLikelihood(prediction);
        attempts += static_cast<double>(prediction.attempts);
        if (prediction.attempts >= kFewestForRate) rated.push_back(prediction);
    }
    scores.logLoss /= std::max(attempts, 1.0);
    const auto count = static_cast<double>(rated.size());
    const auto errorOf = [](const Prediction& f) { return std::abs(rateOf(f) - f.predicted); };
    for (const Prediction& prediction : rated) scores.mae += errorOf(prediction) / count;
    double squares = 0;
    for (const Prediction& prediction : rated) squares += std::pow(errorOf(prediction) - scores.mae, 2);
    scores.maeError = count > 1 ? std::sqrt(squares / (count - 1) / count) : 0;
    scores.doer = doerOf(rated);
    return scores;
}

}  // namespace foothold
