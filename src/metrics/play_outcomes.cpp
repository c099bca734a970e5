#include "metrics/play_outcomes.h"

#include <Eigen/SparseLU>
#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "difficulty/motor/input_errors.h"

namespace foothold {
namespace {

/// Over all skill bands.
constexpr int kTrafficWalks = 4000;

/// For each state of a chain.
struct Solution {
    Eigen::VectorXd visits;  ///< Expected.
    Eigen::VectorXd finish;  ///< The chance, from there on.
};

/// With Q the transitions, the visits solve (I - Q)^T v = e, where e is 1 at the start; and the chances (I - Q) u = f.
Solution solve(const PlayChain& chain) {
    std::vector<Eigen::Triplet<double>> terms;
    Eigen::VectorXd finishing = Eigen::VectorXd::Zero(chain.states);
    for (const PlayChain::Step& step : chain.steps) {
        if (step.to == step.from) continue;
        // The diagonal is the sum of all that leaves a state. That is exact where 1 - (a share near 1) is not.
        terms.emplace_back(step.from, step.from, step.share);
        if (step.to) terms.emplace_back(*step.to, step.from, -step.share);
        if (!step.to && step.ending == Ending::Finish) finishing[step.from] += step.share;
    }
    Eigen::SparseMatrix<double> system(chain.states, chain.states);
    system.setFromTriplets(terms.begin(), terms.end());
    Eigen::SparseLU<Eigen::SparseMatrix<double>> solver(system);
    if (solver.info() != Eigen::Success)
        throw std::length_error("the chance to finish is too small to work out without a limit on lives or tries");
    return {solver.solve(Eigen::VectorXd(Eigen::VectorXd::Unit(chain.states, 0))), solver.transpose().solve(finishing)};
}

/// The variance of the chance to finish if each move had been sampled once, by the delta method. The results of a
/// move are multinomial, and the chance's slope in each is the chance of getting to that move and finishing after it.
double unitVarianceOf(const Graph& graph, const PlayChain& chain, const Solution& solution) {
    struct Result {
        double chance = 0;
        double finishes = 0;
    };
    std::map<MoveIndex, std::map<std::size_t, Result>> moves;
    for (const PlayChain::Step& step : chain.steps) {
        if (!step.tried || graph.moves[step.tried->move].automatic) continue;
        const double after = step.to ? solution.finish[*step.to] : (step.ending == Ending::Finish ? 1 : 0);
        Result& result = moves[step.tried->move][step.tried->result];
        result.chance = step.tried->chance;
        result.finishes += solution.visits[step.from] * step.share * after;
    }
    double variance = 0;
    for (const auto& [move, results] : moves) {
        double mean = 0;
        double meanSquare = 0;
        for (const auto& [number, result] : results) {
            mean += result.finishes;
            meanSquare += result.finishes * result.finishes / result.chance;
        }
        variance += std::max(meanSquare - mean * mean, 0.0);
    }
    return variance;
}

/// Sums the outcomes of the skill bands.
class OutcomeSum {
public:
    OutcomeSum(const Graph& graph, const Ratings& ratings, const Settings& settings, std::size_t bands,
               bool countsWalks)
        : graph_(graph),
          ratings_(ratings),
          settings_(settings),
          bands_(static_cast<double>(bands)),
          countsWalks_(countsWalks) {}

    void add(const PlayChain& chain, std::size_t band) {
        const Solution solution = solve(chain);
        std::array<double, 4> endings{};
        for (const PlayChain::Step& step : chain.steps) {
            if (!step.to) endings.at(static_cast<std::size_t>(step.ending)) += solution.visits[step.from] * step.share;
        }
        // This takes out the solver's round-off.
        const double weight = 1 / (bands_ * (endings[0] + endings[1] + endings[2] + endings[3]));
        std::size_t ending = 0;
        for (double* sum : {&sum_.finish, &sum_.die, &sum_.giveUp, &sum_.trapped})
            *sum = std::clamp(*sum + weight * endings.at(ending++), 0.0, 1.0);

        std::map<std::pair<MoveIndex, std::optional<Death>>, double> lastLosses;
        for (const PlayChain::Loss& loss : chain.losses) {
            const double share = solution.visits[loss.state] * loss.share;
            if (loss.move) sum_.deaths[graph_.endsOf(*loss.move)] += share / bands_;
            sum_.totalDeaths += share / bands_;
            if (loss.isLast && loss.place) addSpot({loss.cause.value(), *loss.place, share * weight});
            if (loss.isLast && !loss.place) lastLosses[{loss.move.value(), loss.cause}] += share * weight;
        }
        for (const auto& [loss, share] : lastLosses) addDeaths(loss.first, loss.second, share);

        for (const auto& [state, place, share] : chain.strandings)
            stuck_.try_emplace({std::floor(place.x), std::floor(place.y)}, EndSpot{place}).first->second.share +=
                solution.visits[state] * share * weight;

        if (settings_.deathsOnly) return;
        // Each band has its part of the samples.
        sampled_ = sampled_ || std::ranges::any_of(chain.steps, [&](const PlayChain::Step& step) {
                       return step.tried && !graph_.moves[step.tried->move].automatic;
                   });
        variance_ += unitVarianceOf(graph_, chain, solution) / (bands_ * settings_.samples);
        const Traffic traffic =
            trafficOf(graph_, chain, {solution.visits.data(), solution.visits.data() + chain.states},
                      static_cast<int>(kTrafficWalks / bands_), settings_.seed + band);
        for (const auto& [ends, share] : traffic.edges) sum_.traffic.edges[ends] += share / bands_;
        for (const auto& [surface, share] : traffic.surfaces) sum_.traffic.surfaces[surface] += share / bands_;
    }

    PlayOutcomes finish() {
        for (const auto& [cell, spot] : spots_) sum_.deathSpots.push_back(spot);
        for (const auto& [cell, spot] : stuck_) sum_.stuckSpots.push_back(spot);
        const double spread = sum_.finish * (1 - sum_.finish);
        const bool sampled = sampled_ && settings_.model != Model::Margin && sum_.finish > 0;
        // With no failure seen, it is as uncertain as one move that had none.
        const double trials = variance_ > 1e-9 * spread && spread > 1e-12 ? spread / variance_ : settings_.samples;
        const Estimate estimate = estimateOfShare(sum_.finish, trials);
        sum_.finishLow = sampled ? std::min(estimate.low, sum_.finish) : sum_.finish;
        sum_.finishHigh = sampled ? std::max(estimate.high, sum_.finish) : sum_.finish;
        return std::move(sum_);
    }

private:
    void addDeaths(MoveIndex move, std::optional<Death> cause, double share) {
        const Rating rating = countsWalks_ ? ratings_.fromTakeoff(move) : ratings_[move];
        if (cause) return addSpot({*cause, middleOf(move, rating), share});
        for (DeathSpot spot : rating.deathSpots(*graph_.terrain)) {
            spot.share *= share / rating.deathShare();
            addSpot(spot);
        }
    }

    /// Stands for the place of a hit or of running out of time, which is not known.
    Vec2 middleOf(MoveIndex move, const Rating& rating) const {
        const auto& from = graph_.stances[graph_.moves[move].from].surface;
        Vec2 place = from ? graph_.surfaces[*from].swept.centre() : graph_.terrain->start();
        if (rating.crossing) place.x = (rating.crossing->takeoffX + rating.crossing->landingX) / 2;
        return place;
    }

    void addSpot(const DeathSpot& spot) {
        if (spot.share <= 0) return;
        DeathSpot& sum = spots_[{std::floor(spot.place.x), std::floor(spot.place.y), spot.cause}];
        sum.cause = spot.cause;
        sum.share += spot.share;
        sum.place = sum.place + (spot.place - sum.place) * (spot.share / sum.share);
    }

    const Graph& graph_;
    const Ratings& ratings_;
    const Settings& settings_;
    double bands_;
    bool countsWalks_;
    PlayOutcomes sum_;
    double variance_ = 0;
    bool sampled_ = false;
    std::map<std::tuple<double, double, Death>, DeathSpot> spots_;
    std::map<std::pair<double, double>, EndSpot> stuck_;
};

}  // namespace

PlayOutcomes playOutcomesOf(const Graph& graph, const Ratings& ratings, const Settings& settings,
                            const std::stop_token& stop) {
    if (graph.isTooSlow()) return {.die = 1, .deathSpots = {{Death::Time, graph.terrain->start(), 1}}};
    const Strategy safest = bestStrategy(graph, ratings);
    const RouteChoice choice(graph, ratings, settings, safest);
    const std::size_t bands = settings.model == Model::Motor && settings.player.skillSpread > 0 ? kSkillBands : 1;
    OutcomeSum sum(graph, ratings, settings, bands, choice.countsWalks());
    for (std::size_t band = 0; band < bands; ++band)
        sum.add(playChainOf(graph, ratings, settings, safest, choice, band, stop), band);
    return sum.finish();
}

std::vector<DeathSpot> deathHotspots(const PlayOutcomes& outcomes) {
    constexpr double kRadius = 4;
    std::vector<DeathSpot> spots = outcomes.deathSpots;
    std::ranges::stable_sort(spots, std::greater<>(), &DeathSpot::share);
    std::multimap<double, DeathSpot> byX;  // Each stays where its worst spot is.
    for (const DeathSpot& spot : spots) {
        const auto end = byX.upper_bound(spot.place.x + kRadius);
        const auto near = std::find_if(byX.lower_bound(spot.place.x - kRadius), end, [&](const auto& other) {
            return other.second.cause == spot.cause && std::abs(other.second.place.y - spot.place.y) <= kRadius;
        });
        if (near == end) {
            byX.emplace(spot.place.x, spot);
        } else {
            near->second.share += spot.share;
        }
    }
    spots.clear();
    for (const auto& [x, spot] : byX) spots.push_back(spot);
    std::ranges::stable_sort(spots, std::greater<>(), &DeathSpot::share);
    return spots;
}

}  // namespace foothold
