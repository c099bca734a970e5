#include "calibrate/calibration.h"

#include <fmt/core.h>
#include <algorithm>
#include <atomic>
#include <cmath>
#include <numbers>
#include <numeric>

#include "calibrate/candidates.h"
#include "formats/text/wording.h"

namespace foothold {
namespace {

constexpr std::int64_t kFewestAttempts = 100;
constexpr std::int64_t kFewestJumps = 4;
constexpr std::int64_t kFewestOfEachOutcome = 10;
/// Half the 95th percentile of chi-squared with one degree of freedom.
constexpr double kIntervalDrop = 1.9207;

using Jumps = std::vector<ObservedJump>;

std::int64_t successesIn(const Jumps& jumps) {
    return std::transform_reduce(jumps.begin(), jumps.end(), std::int64_t{0}, std::plus(),
                                 [](const ObservedJump& j) { return j.successes; });
}

std::optional<std::string> shortageOf(const Evidence& evidence) {
    const std::int64_t attempts = evidence.attempts();
    const std::int64_t made = successesIn(evidence.jumps);
    const auto rated =
        std::ranges::count_if(evidence.jumps, [](const ObservedJump& j) { return j.attempts >= kFewestForRate; });
    if (attempts < kFewestAttempts) return fmt::format("it takes {} attempts, and has {}", kFewestAttempts, attempts);
    if (rated < kFewestJumps)
        return fmt::format("it takes {} jumps with {} attempts each, and has {}", kFewestJumps, kFewestForRate, rated);
    if (attempts - made < kFewestOfEachOutcome)
        return fmt::format("it takes {} misses, and has {}; add harder jumps", kFewestOfEachOutcome, attempts - made);
    if (made < kFewestOfEachOutcome)
        return fmt::format("it takes {} successes, and has {}; add easier jumps", kFewestOfEachOutcome, made);
    return std::nullopt;
}

std::vector<Prediction> forecastsOf(const Jumps& jumps, const std::vector<double>& chances) {
    std::vector<Prediction> predictions;
    predictions.reserve(jumps.size());
    for (std::size_t i = 0; i < jumps.size(); ++i)
        predictions.push_back({chances[i], jumps[i].attempts, jumps[i].successes});
    return predictions;
}

double rounded(double value) {
    return std::round(value * 1e4) / 1e4;
}

class Fitter {
public:
    Fitter(const Jumps& jumps, const std::vector<Candidate>& candidates) : jumps_(jumps), candidates_(candidates) {
        for (const Candidate& candidate : candidates) likelihoods_.push_back(logLikelihoodOf(candidate, jumps));
        best_ = static_cast<std::size_t>(std::ranges::max_element(likelihoods_) - likelihoods_.begin());
    }

    const Player& player() const { return candidates_[best_].player; }

    /// `samples` is the number of simulated tries behind each candidate's chances.
    ModelFit fit(Model model, int samples) const {
        ModelFit fit;
        fit.model = model;
        const std::vector<double Player::*> fields = fittedFieldsOf(model);
        double surprise = 0;
        for (const Prediction& prediction : forecastsOf(jumps_, candidates_[best_].chances))
            surprise += pearsonTermOf(prediction);
        fit.dispersion = surprise / static_cast<double>(std::max(jumps_.size() - fields.size(), std::size_t{1}));
        // The simulated tries have an error of their own, and the jumps share most of it.
        double attempts = 0;
        for (const ObservedJump& jump : jumps_) attempts += static_cast<double>(jump.attempts);
        const double simulation = model == Model::Margin ? 1 : 1 + attempts / samples;
        for (double Player::*field : fields) {
            if (parameterOf(field)->applies(player()))
                fit.values.push_back(valueOf(field, std::max(fit.dispersion, 1.0) * simulation));
        }
        for (std::size_t i = 0; i < jumps_.size(); ++i) fit.predicted.push_back(predictedWithout(i));
        fit.scores = scoresOf(forecastsOf(jumps_, fit.predicted));
        return fit;
    }

private:
    /// By the profile likelihood, widened by the dispersion. Each end is half way to the first value that is ruled out.
    FittedValue valueOf(double Player::*field, double dispersion) const {
        double low = player().*field;
        double high = low;
        for (std::size_t i = 0; i < candidates_.size(); ++i) {
            if (likelihoods_[i] >= likelihoods_[best_] - kIntervalDrop * dispersion)
                std::tie(low, high) = std::minmax({low, high, candidates_[i].player.*field});
        }
        std::optional<double> below;
        std::optional<double> above;
        for (const Candidate& candidate : candidates_) {
            const double value = candidate.player.*field;
            if (value < low * 0.999) below = std::max(value, below.value_or(value));
            if (value > high * 1.001) above = std::min(value, above.value_or(value));
        }
        return {parameterOf(field), rounded(player().*field), rounded((low + below.value_or(low)) / 2),
                rounded((high + above.value_or(high)) / 2), !below || !above};
    }

    double predictedWithout(std::size_t jump) const {
        std::pair best(-kFar * kFar, 0.0);
        for (std::size_t i = 0; i < candidates_.size(); ++i) {
            const double chance = candidates_[i].chances[jump];
            const double rest =
                likelihoods_[i] - logLikelihood({chance, jumps_[jump].attempts, jumps_[jump].successes});
            // The margin keeps round-off, which depends on the jump left out, from choosing among equals.
            if (i == 0 || rest > best.first + 1e-6) best = {rest, chance};
        }
        return best.second;
    }

    const Jumps& jumps_;
    const std::vector<Candidate>& candidates_;
    std::vector<double> likelihoods_;
    std::size_t best_ = 0;
};

std::vector<BoundaryCell> tableOf(const Jumps& jumps, const std::vector<Candidate>& candidates) {
    std::vector<BoundaryCell> table;
    for (const auto& [player, chances] : candidates) {
        const bool uniform = player.noise == Noise::Uniform;
        if (std::ranges::count(kAraminiSkills, player.skill) > 0 &&
            (uniform || std::ranges::count(kAraminiLeads, player.takeoffLead) > 0))
            table.push_back({player.noise, player.skill, uniform ? std::nullopt : std::optional(player.takeoffLead),
                             scoresOf(forecastsOf(jumps, chances))});
    }
    return table;
}

Scores baselineOf(const Evidence& evidence) {
    const std::int64_t attempts = evidence.attempts();
    const std::int64_t made = successesIn(evidence.jumps);
    std::vector<double> others;
    others.reserve(evidence.jumps.size());
    for (const ObservedJump& jump : evidence.jumps)
        others.push_back(static_cast<double>(made - jump.successes) / static_cast<double>(attempts - jump.attempts));
    Scores scores = scoresOf(forecastsOf(evidence.jumps, others));
    // Leaving a jump out would order them all backward, but one rate gives no order at all.
    scores.doer = scoresOf(forecastsOf(evidence.jumps, std::vector(others.size(), 0.5))).doer;
    return scores;
}

double samplingErrorOf(const Jumps& jumps) {
    double mean = 0;
    double count = 0;
    for (const ObservedJump& jump : jumps) {
        const double error = std::sqrt(2 / std::numbers::pi * jump.rate() * (1 - jump.rate()) /
                                       static_cast<double>(std::max<std::int64_t>(jump.attempts - 1, 1)));
        if (jump.attempts >= kFewestForRate) mean += (error - mean) / ++count;
    }
    return mean;
}

}  // namespace

std::vector<std::size_t> Calibration::worstJumps(Model model, std::size_t most) const {
    const std::vector<double>& predicted = fits.at(static_cast<std::size_t>(model)).predicted;
    std::vector<std::size_t> order;
    for (std::size_t i = 0; i < predicted.size(); ++i) {
        if (evidence.jumps[i].attempts >= kFewestForRate) order.push_back(i);
    }
    std::ranges::stable_sort(order, {},
                             [&](std::size_t i) { return -std::abs(predicted[i] - evidence.jumps[i].rate()); });
    order.resize(std::min(order.size(), most));
    return order;
}

Calibration calibrate(Evidence evidence, const Settings& settings, const std::stop_token& stop,
                      const std::function<void(double)>& progress) {
    Calibration result;
    result.evidence = std::move(evidence);
    result.shortage = shortageOf(result.evidence);
    if (result.shortage) return result;
    result.player = settings.player;
    result.player.name = "calibrated";
    std::atomic<double> done = 0;
    for (const Model model : {Model::Motor, Model::Boundary, Model::Margin}) {
        Settings own = settings;
        own.model = model;
        own.ignoreObstacles = false;
        const std::vector<Candidate> candidates = candidatesFor(result.evidence, own, stop, [&](double share) {
            if (progress) progress(done += share / 3);
        });
        const Fitter fitter(result.evidence.jumps, candidates);
        result.fits.push_back(fitter.fit(model, settings.samples));
        for (double Player::*field : fittedFieldsOf(model)) result.player.*field = rounded(fitter.player().*field);
        if (model == Model::Motor) result.player.aimError = rounded(fitter.player().aimError);
        if (model != Model::Boundary) continue;
        result.player.noise = fitter.player().noise;
        result.table = tableOf(result.evidence.jumps, candidates);
    }
    result.baseline = baselineOf(result.evidence);
    result.samplingError = samplingErrorOf(result.evidence.jumps);
    return result;
}

const Parameter<Player>* parameterOf(double Player::*field) {
    Player changed;
    changed.*field += 1;
    return &*std::ranges::find_if(playerParameters(),
                                  [&](const Parameter<Player>& p) { return p.get(changed) != p.get(Player{}); });
}

}  // namespace foothold
