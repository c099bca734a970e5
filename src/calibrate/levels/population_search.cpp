#include "calibrate/levels/population_search.h"

#include <Eigen/Dense>
#include <algorithm>
#include <cmath>

#include "base/parallel.h"

namespace foothold {
namespace {

// In the logarithm of a field.
/// Wide enough to see past the steps that sampling and the choice of ways leave in the likelihood.
constexpr double kProbe = 0.12;
constexpr double kLongestStep = 0.7;
/// A weak normal prior round the first value. It settles a field on which the attempts are silent.
constexpr double kPriorSpread = 1.5;

/// A step that gains less log-likelihood than this is the last.
constexpr double kLeastGain = 0.2;

}  // namespace

ModelForm::Point ModelForm::pointOf(const Player& player) const {
    Point point(std::ssize(fields));
    Eigen::Index i = 0;
    for (const FittedField& fitted : fields)
        point[i++] = std::log(std::clamp(player.*fitted.field, fitted.least, fitted.most));
    return point;
}

Player ModelForm::playerAt(const Point& point) const {
    Player player = base;
    Eigen::Index i = 0;
    for (const FittedField& fitted : fields) player.*fitted.field = std::exp(point[i++]);
    player.aimError *= player.timingError / base.timingError;
    return player;
}

ModelForm wholeForm(Player player) {
    ModelForm form{std::move(player),
                   {{&Player::timingError, 0.08, 0.02, 0.3},
                    {&Player::skillSpread, 0.5, 0.02, 1.3},
                    {&Player::lapseChance, 0.03, 0.001, 0.6},
                    {&Player::enemyLapse, 0.05, 0.001, 0.6},
                    {&Player::startDelay, 0.5, 0.02, 4},
                    {&Player::caution, 5, 0.1, 80},
                    {&Player::wander, 0.5, 0.05, 8}}};
    Player& base = form.base;
    const Player usual;
    const double aimRatio =
        base.timingError > 0 ? base.aimError / base.timingError : usual.aimError / usual.timingError;
    for (const FittedField& fitted : form.fields) base.*fitted.field = fitted.first;
    base.aimError = aimRatio * base.timingError;
    base.routeStyle = RouteStyle::Direct;
    return form;
}

PopulationSearch::PopulationSearch(const std::vector<ForecastLevel>& levels, ModelForm form, std::stop_token stop)
    : levels_(&levels),
      form_(std::move(form)),
      stop_(std::move(stop)),
      first_(form_.pointOf(form_.base)),
      firstAttempts_{0} {
    for (const ForecastLevel& level : levels)
        firstAttempts_.push_back(firstAttempts_.back() + std::ssize(level.log->attempts));
}

const Eigen::VectorXd& PopulationSearch::logLikelihoodsAt(const Point& point) {
    const std::vector<double> key(point.begin(), point.end());
    if (const auto known = known_.find(key); known != known_.end()) return known->second;
    const Player player = form_.playerAt(point);
    Eigen::VectorXd each(firstAttempts_.back());
    forEachInParallel(levels_->size(), stop_, [&](std::size_t i) {
        const ForecastLevel& level = (*levels_)[i];
        const Forecast forecast = level.forecaster.estimate(player, form_.enemies);
        Eigen::Index at = firstAttempts_[i];
        for (const LevelAttempt& attempt : level.log->attempts)
            each[at++] = logLikelihoodOf(attempt, forecast, level.width);
    });
    return known_[key] = std::move(each);
}

Eigen::VectorXd PopulationSearch::weightsOf(const Subset& subset) const {
    Eigen::VectorXd weights(firstAttempts_.back());
    Eigen::Index at = 0;
    for (std::size_t i = 0; i < levels_->size(); ++i) {
        for (const LevelAttempt& attempt : (*levels_)[i].log->attempts) weights[at++] = subset[i] ? attempt.count : 0;
    }
    return weights;
}

double PopulationSearch::heightAt(const Point& point, const Eigen::VectorXd& weights) {
    return weights.dot(logLikelihoodsAt(point)) - (point - first_).squaredNorm() / (2 * kPriorSpread * kPriorSpread);
}

PopulationSearch::Slope PopulationSearch::slopeAt(const Point& point, const Eigen::VectorXd& weights) {
    Eigen::MatrixXd scores(weights.size(), point.size());
    for (Eigen::Index i = 0; i < point.size(); ++i)
        scores.col(i) =
            (logLikelihoodsAt(point + kProbe * Point::Unit(point.size(), i)) - logLikelihoodsAt(point)) / kProbe;
    constexpr double kPrecision = 1 / (kPriorSpread * kPriorSpread);
    Slope slope{scores.transpose() * weights - (point - first_) * kPrecision,
                scores.transpose() * weights.asDiagonal() * scores};
    slope.information.diagonal().array() += kPrecision;
    // Each difference is the slope half a probe further on.
    slope.gradient += slope.information.diagonal() * (kProbe / 2);
    return slope;
}

PopulationSearch::Point PopulationSearch::climb(Point point, const Subset& subset, int mostSteps) {
    const Eigen::VectorXd weights = weightsOf(subset);
    for (int step = 0; step < mostSteps; ++step) {
        auto [gradient, information] = slopeAt(point, weights);
        // A field that presses on an end of its range is held there.
        const Point free = form_.pointOf(form_.playerAt(point + kProbe * gradient.cwiseSign())) - point;
        for (Eigen::Index i = 0; i < point.size(); ++i) {
            if (std::abs(free[i]) < kProbe / 10) information(i, i) *= 1e6;
        }
        const Point direction = information.ldlt().solve(gradient).cwiseMin(kLongestStep).cwiseMax(-kLongestStep);
        const double height = heightAt(point, weights);
        Point best = point;
        const auto consider = [&](const Point& next) {
            if (heightAt(next, weights) > heightAt(best, weights)) best = next;
        };
        for (const double length : {1.0, 0.4, 0.15}) {
            if (best == point) consider(form_.pointOf(form_.playerAt(point + length * direction)));
        }
        // The probes are known already, and one may be higher than a step along a rough slope.
        for (Eigen::Index i = 0; i < point.size(); ++i) {
            const Point probe = point + kProbe * Point::Unit(point.size(), i);
            if (std::exp(probe[i]) <= form_.fields[static_cast<std::size_t>(i)].most) consider(probe);
        }
        point = best;
        const double gain = heightAt(point, weights) - height;
        if (gain < kLeastGain) break;
    }
    return point;
}

PopulationSearch::Point PopulationSearch::standardErrorsAt(const Point& point) {
    const Eigen::MatrixXd information = slopeAt(point, weightsOf(Subset(levels_->size(), true))).information;
    return information.ldlt().solve(Eigen::MatrixXd::Identity(point.size(), point.size())).diagonal().cwiseSqrt();
}

}  // namespace foothold
