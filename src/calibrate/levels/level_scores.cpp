#include "calibrate/levels/level_scores.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "base/seeded_random.h"

namespace foothold {
namespace {

constexpr std::size_t kResamples = 400;
constexpr std::size_t kFewestRatings = 5;

/// Cuts a level into stretches along x, numbered from the start toward the goal.
class Stretches {
public:
    explicit Stretches(const Terrain& terrain) : first_(std::floor(terrain.start().x / kStretch)) {
        const double goal = terrain.goalPlace().nearestTo(terrain.start()).x;
        sign_ = signOf(toward(goal - terrain.start().x));
        count_ = static_cast<std::size_t>(std::abs(std::floor(goal / kStretch) - first_)) + 1;
    }

    std::size_t count() const { return count_; }
    std::size_t at(double x) const {
        return static_cast<std::size_t>(
            std::clamp((std::floor(x / kStretch) - first_) * sign_, 0.0, static_cast<double>(count_ - 1)));
    }
    double leftOf(std::size_t stretch) const { return (first_ + sign_ * static_cast<double>(stretch)) * kStretch; }

private:
    double first_;
    double sign_ = 1;
    std::size_t count_ = 1;
};

std::vector<Ranked> placeCasesOf(const std::vector<ScoredLevel>& levels) {
    std::vector<Ranked> cases;
    for (std::size_t i = 0; i < levels.size(); ++i) {
        const auto& [graph, log, guess] = levels[i];
        const Stretches stretches(*graph->terrain);
        std::vector<double> ended(stretches.count());
        double going = 0;
        for (const LevelAttempt& attempt : log->attempts) {
            if (attempt.x) ended[stretches.at(*attempt.x)] += attempt.count;
            if (attempt.x || attempt.finished) going += attempt.count;
        }
        for (std::size_t stretch = 0; stretch < ended.size() && going > 0; ++stretch) {
            going -= ended[stretch];
            cases.push_back({guess.dangers[stretch], ended[stretch], going, i});
        }
    }
    std::ranges::sort(cases, {}, &Ranked::score);
    return cases;
}

/// The figure itself, and the middle 95% of its values over the same resamples each time.
template <class Figure>
Estimate bootstrapped(std::size_t levels, Figure figure) {
    SeededRandom random(levels);
    std::vector<double> values;
    for (std::size_t round = 0; round < kResamples; ++round) {
        std::vector<double> uses(levels);
        for (std::size_t i = 0; i < levels; ++i) ++uses[random.below(levels)];
        values.push_back(figure(uses));
    }
    std::ranges::sort(values);
    return {figure(std::vector(levels, 1.0)), values[kResamples / 40], values[kResamples - 1 - kResamples / 40]};
}

/// Equal values share the mean of their ranks, and the ranks centre on 0.
std::vector<double> centredRanksOf(const std::vector<double>& values) {
    std::vector<double> sorted = values;
    std::ranges::sort(sorted);
    std::vector<double> ranks;
    for (const double value : values) {
        const auto [first, last] = std::ranges::equal_range(sorted, value);
        ranks.push_back(static_cast<double>((first - sorted.begin()) - (sorted.end() - last)));
    }
    return ranks;
}

}  // namespace

double aucOf(const std::vector<Ranked>& cases, const std::vector<double>& uses) {
    double allYes = 0;
    double allNo = 0;
    double wins = 0;
    for (std::size_t i = 0; i < cases.size();) {
        double yes = 0;
        double no = 0;
        for (const std::size_t first = i; i < cases.size() && cases[i].score == cases[first].score; ++i) {
            yes += cases[i].yes * uses[cases[i].level];
            no += cases[i].no * uses[cases[i].level];
        }
        wins += yes * (allNo + no / 2);
        allYes += yes;
        allNo += no;
    }
    return allYes * allNo > 0 ? wins / (allYes * allNo) : 0.5;
}

LevelGuess guessOf(const Graph& graph, const Forecast& forecast) {
    const Stretches stretches(*graph.terrain);
    LevelGuess guess{forecast.finish, std::vector<double>(stretches.count())};
    for (const EndSpot& spot : forecast.ends) guess.dangers[stretches.at(spot.place.x)] += spot.share;
    double alive = 1;
    for (double& danger : guess.dangers) danger /= std::max(std::exchange(alive, alive - danger), 1e-9);
    return guess;
}

LevelGuess guessByCounting(const Graph& graph) {
    const Terrain& terrain = *graph.terrain;
    const Stretches stretches(terrain);
    LevelGuess guess{-1.0 * structureOf(graph, {}).gaps, std::vector<double>(stretches.count())};
    for (std::size_t stretch = 0; stretch < stretches.count(); ++stretch) {
        for (int tile = 0; tile < kStretch; ++tile)
            guess.dangers[stretch] += terrain.solidBelow({stretches.leftOf(stretch) + tile + 0.5, kFar / 2}) ? 0 : 1;
    }
    for (const Entity& entity : terrain.entities()) guess.dangers[stretches.at(entity.x)] += entity.isEnemy() ? 1 : 0;
    return guess;
}

LevelScores levelScoresOf(const std::vector<ScoredLevel>& levels) {
    std::vector<Ranked> finishes;
    for (std::size_t i = 0; i < levels.size(); ++i)
        finishes.push_back({levels[i].guess.finish, countOf(levels[i].log->attempts, true),
                            countOf(levels[i].log->attempts, false), i});
    std::ranges::sort(finishes, {}, &Ranked::score);
    const auto mean = [&](const std::vector<double>& uses, auto ifFinished, auto ifNot) {
        double sum = 0;
        double count = 0;
        for (const auto& [chance, yes, no, level] : finishes) {
            sum += uses[level] * (yes * ifFinished(chance) + no * ifNot(chance));
            count += uses[level] * (yes + no);
        }
        return sum / count;
    };
    using Uses = const std::vector<double>&;
    const auto brier = [&](Uses uses) {
        return mean(
            uses, [](double p) { return (1 - p) * (1 - p); }, [](double p) { return p * p; });
    };
    const auto gain = [&](Uses uses) {
        const double rate = mean(
            uses, [](double) { return 1.0; }, [](double) { return 0.0; });
        return 1 - brier(uses) / std::max(rate * (1 - rate), 1e-3);
    };
    LevelScores scores{bootstrapped(levels.size(),
                                    [&](Uses uses) {
                                        return mean(
                                            uses, [](double p) { return p - 1; }, [](double p) { return p; });
                                    }),
                       bootstrapped(levels.size(), brier), bootstrapped(levels.size(), gain),
                       bootstrapped(levels.size(), [&](Uses uses) { return aucOf(finishes, uses); }), std::nullopt};
    const std::vector<Ranked> places = placeCasesOf(levels);
    if (std::ranges::any_of(places, [](const Ranked& place) { return place.yes > 0; }))
        scores.placeAuc = bootstrapped(levels.size(), [&](Uses uses) { return aucOf(places, uses); });
    return scores;
}

std::optional<double> ratingCorrelationOf(const std::vector<ScoredLevel>& levels) {
    std::vector<double> ratings;
    std::vector<double> failures;
    for (const ScoredLevel& level : levels) {
        std::ranges::copy(level.log->ratings, std::back_inserter(ratings));
        failures.resize(ratings.size(), 1 - level.guess.finish);
    }
    const std::vector<double> a = centredRanksOf(ratings);
    const std::vector<double> b = centredRanksOf(failures);
    const auto dot = [](const std::vector<double>& u, const std::vector<double>& v) {
        return std::inner_product(u.begin(), u.end(), v.begin(), 0.0);
    };
    const double norm = std::sqrt(dot(a, a) * dot(b, b));
    return ratings.size() >= kFewestRatings && norm > 0 ? std::optional(dot(a, b) / norm) : std::nullopt;
}

}  // namespace foothold
