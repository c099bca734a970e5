// Measures how well predicted chances match observed rates.
#pragma once

#include <cstdint>
#include <span>

namespace foothold {

/// Jumps with fewer attempts than this count in a fit and its log loss, but have no rate worth comparing with.
inline constexpr std::int64_t kFewestForRate = 5;

struct Prediction {
    double predicted = 0;
    std::int64_t attempts = 0;
    std::int64_t successes = 0;
};

/// How well chances predict rates.
struct Scores {
    double mae = 0;       ///< Aramini 5.1.
    double maeError = 0;  ///< Its standard error over the jumps.
    double doer = 0;      ///< Aramini 5.2. A pair that is predicted alike, and is not, counts as half wrong.
    double logLoss = 0;   ///< In nats for each attempt.
};

/// Nothing is taken to be surer than 1 in 200, so that one slip at an easy jump does not decide a fit.
double logLikelihood(const Prediction& prediction);

/// Pearson's term: the squared error in standard deviations.
double pearsonTermOf(const Prediction& prediction);

Scores scoresOf(std::span<const Prediction> predictions);

}  // namespace foothold
