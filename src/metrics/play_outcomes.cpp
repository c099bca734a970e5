#include "metrics/play_outcomes.h"

#include <Eigen/SparseLU>
#include <algorithm>
#include <cmath>
#include <map>
#include <stdexcept>

#include "base/parallel.h"
#include "reach/graph/route_time.h"

namespace foothold {
namespace {

constexpr int kDelaySteps = 10;
/// Seconds that any setback takes, beside going the way again.
constexpr double kSetbackTime = 0.5;

/// Where the player is, and all of the past that still matters. Parts that the settings do not use stay at their start.
struct State {
    StanceIndex stance;
    StanceIndex furthest;  ///< The nearest to the goal that the player has been.
    int misses = 0;        ///< Since getting there.
    StanceIndex checkpoint;
    int lives = 1;  ///< 0 for no limit.
    int damage = 0;
    int delay = 0;  ///< The time lost to setbacks, in steps of `kDelaySteps` to the time that can be spared.

    friend auto operator<=>(const State&, const State&) = default;
};

using Ending = double PlayOutcomes::*;

class Chain {
public:
    Chain(const Graph& graph, const Ratings& ratings, const Settings& settings)
        : graph_(graph),
          ratings_(ratings),
          settings_(settings),
          strategy_(bestStrategy(graph, ratings)),
          afterMiss_(graph.rests),
          respawns_(graph.surfaces.size()) {
        // On a platform that allows no rest, a miss leaves the player as well off as any landing there.
        for (const StanceIndex stance : graph.stances.indices()) {
            const auto& surface = graph.stances[stance].surface;
            if (!surface || graph.rests[*surface]) continue;
            auto& best = afterMiss_[*surface];
            if (!best || strategy_.cost[stance] < strategy_.cost[*best]) best = stance;
        }
        if (graph.quickest) measureTime();
        if (settings.lives == 1) return;
        const SurfaceFinder finder(*graph.terrain, graph.surfaces);
        for (const Entity& entity : graph.terrain->entities()) {
            const auto surface =
                entity.kind == EntityKind::Checkpoint ? finder.below({entity.x, entity.y}) : std::nullopt;
            if (surface) respawns_[*surface] = afterMiss_[*surface];
        }
    }

    PlayOutcomes solve(const std::stop_token& stop) {
        numberOf({Graph::kStart, Graph::kStart, 0, Graph::kStart, settings_.lives});
        for (from_ = 0; from_ < std::ssize(states_); ++from_) {
            if (stop.stop_requested()) throw Cancelled();
            expand(states_[static_cast<std::size_t>(from_)]);
        }
        // The expected visits v solve (I - Q)^T v = e, where e is 1 at the start.
        Eigen::SparseMatrix<double> system(from_, from_);
        system.setFromTriplets(terms_.begin(), terms_.end());
        const Eigen::SparseLU<Eigen::SparseMatrix<double>> solver(system);
        if (solver.info() != Eigen::Success)
            throw std::length_error("the chance to finish is too small to work out without a limit on lives or tries");
        const Eigen::VectorXd visits = solver.solve(Eigen::VectorXd(Eigen::VectorXd::Unit(from_, 0)));

        PlayOutcomes outcomes;
        for (const auto& [state, ending, share] : endings_) outcomes.*ending += visits[state] * share;
        for (const auto& [state, move, share] : deaths_) {
            outcomes.deaths[graph_.endsOf(move)] += visits[state] * share;
            outcomes.totalDeaths += visits[state] * share;
        }
        const double total = outcomes.finish + outcomes.die + outcomes.giveUp + outcomes.trapped;
        for (const Ending ending :
             {&PlayOutcomes::finish, &PlayOutcomes::die, &PlayOutcomes::giveUp, &PlayOutcomes::trapped}) {
            outcomes.*ending = std::clamp(outcomes.*ending / total, 0.0, 1.0);  // Takes out the solver's round-off.
        }
        return outcomes;
    }

private:
    void measureTime() {
        const double limit = graph_.terrain->world().timeLimit().value();
        delayStep_ = std::max(limit - secondsFor(graph_, bestRoute(graph_, &ratings_)), 1e-3) / kDelaySteps;
        secondsLeft_ = Table<Stance, double>(graph_.stances.size());
        // What is left after a stance's move is the same for all who come that way, so it is summed once.
        Table<Stance, std::optional<double>> afterMove(graph_.stances.size());
        const auto nextOf = [&](StanceIndex stance) {
            const auto& next = graph_.moves[strategy_.choice[stance].value()].next;
            return next && strategy_.choice[*next] ? next : std::nullopt;
        };
        for (const StanceIndex stance : graph_.stances.indices()) {
            if (!strategy_.choice[stance]) continue;
            std::vector<StanceIndex> way;
            for (std::optional at = stance; at && !afterMove[*at]; at = nextOf(*at)) {
                afterMove[*at] = 0;
                way.push_back(*at);
            }
            for (; !way.empty(); way.pop_back()) {
                if (const auto next = nextOf(way.back()))
                    afterMove[way.back()] = afterMove[*next].value() + secondsFor(graph_, strategy_.choice[way.back()],
                                                                                  strategy_.choice[*next].value());
            }
            secondsLeft_[stance] =
                secondsFor(graph_, std::nullopt, *strategy_.choice[stance]) + afterMove[stance].value();
        }
    }

    int numberOf(const State& state) {
        const auto [found, added] = numbers_.try_emplace(state, static_cast<int>(states_.size()));
        if (added) states_.push_back(state);
        if (states_.size() > kMostChainStates)
            throw std::length_error(
                "this level is too large for so many lives, tries and health points; lower one of them");
        return found->second;
    }

    // Each share is also added to the state's own diagonal term. That is exact where 1 - (a share near 1) is not.
    void end(Ending ending, double share) {
        terms_.emplace_back(from_, from_, share);
        endings_.emplace_back(from_, ending, share);
    }

    void go(State state, StanceIndex to, double share) {
        if (share <= 0) return;
        state.stance = to;
        if (settings_.tries > 0 && strategy_.cost[to] < strategy_.cost[state.furthest]) {
            state.furthest = to;
            state.misses = 0;
        }
        if (const auto& surface = graph_.stances[to].surface)
            state.checkpoint = respawns_[*surface].value_or(state.checkpoint);
        const int number = numberOf(state);
        if (number == from_) return;
        terms_.emplace_back(from_, from_, share);
        terms_.emplace_back(number, from_, -share);
    }

    /// After a setback the player either gives up or goes on from `to`.
    void persist(State state, StanceIndex to, double share) {
        const bool spent = settings_.tries > 0 && ++state.misses >= settings_.tries;
        const double quitting = spent ? 1 : settings_.giveUpChance;
        end(&PlayOutcomes::giveUp, share * quitting);
        go(state, to, share * (1 - quitting));
    }

    /// The same, once the time that the setback costs is counted. Out of time, a life is lost and all begins again.
    void setBack(const State& state, MoveIndex move, StanceIndex to, double share) {
        if (!graph_.quickest) return persist(state, to, share);
        const double seconds = std::max(secondsLeft_[to] - secondsLeft_[state.stance], 0.0) + kSetbackTime +
                               secondsFor(graph_, std::nullopt, move);
        const double steps = std::min(seconds / delayStep_, kDelaySteps + 1.0);
        const double fraction = steps - std::floor(steps);
        for (const int more : {0, 1}) {
            State later = state;
            later.delay += static_cast<int>(steps) + more;
            const double part = share * (more == 1 ? fraction : 1 - fraction);
            if (later.delay <= kDelaySteps) {
                persist(later, to, part);
            } else if (loseLife(later, move, part)) {
                later.delay = 0;
                later.checkpoint = Graph::kStart;
                persist(later, Graph::kStart, part);
            }
        }
    }

    /// False if it was the last.
    bool loseLife(State& state, MoveIndex move, double share) {
        if (share <= 0) return false;
        deaths_.emplace_back(from_, move, share);
        if (state.lives == 1) end(&PlayOutcomes::die, share);
        if (state.lives == 1) return false;
        state.lives = std::max(state.lives - 1, 0);
        state.damage = 0;
        return true;
    }

    void die(State state, MoveIndex move, double share) {
        if (loseLife(state, move, share)) setBack(state, move, state.checkpoint, share);
    }

    /// The chance of each amount of health that a try at the move loses.
    std::map<int, double> lossesAt(MoveIndex move) const {
        const MotionRule& rule = graph_.terrain->rule();
        std::map<int, double> losses{{graph_.moves[move].hits() * rule.spikeCost, 1}};
        for (const auto& [chance, cost] : ratings_[move].harms) {
            std::map<int, double> next;
            for (const auto& [loss, share] : losses) {
                next[loss] += share * (1 - chance);
                next[std::min(loss + cost, rule.fullHealth)] += share * chance;
            }
            losses = std::move(next);
        }
        return losses;
    }

    void expand(const State state) {
        const auto& choice = strategy_.choice[state.stance];
        if (!choice || !ratings_.isModelled(*choice)) return end(&PlayOutcomes::trapped, 1);
        for (const auto& [loss, share] : lossesAt(*choice)) {
            State hurt = state;
            hurt.damage += loss;
            if (hurt.damage < graph_.terrain->rule().fullHealth) {
                attempt(hurt, *choice, share);
            } else {
                die(hurt, *choice, share);
            }
        }
    }

    void attempt(const State& state, MoveIndex move, double weight) {
        const Rating rating = ratings_[move];
        double total = workingProbability(rating);
        for (const Miss& miss : rating.misses) total += miss.share;

        const double success = weight * workingProbability(rating) / total;
        if (const auto& next = graph_.moves[move].next) {
            go(state, *next, success);
        } else {
            end(&PlayOutcomes::finish, success);
        }
        for (const Miss& miss : rating.misses) {
            const double share = weight * miss.share / total;
            const StanceIndex* landing =
                miss.surface && afterMiss_[*miss.surface] ? &afterMiss_[*miss.surface].value() : nullptr;
            if (miss.kind == MissKind::Finished) {
                end(&PlayOutcomes::finish, share);
            } else if (miss.kind == MissKind::Died) {
                die(state, move, share);
            } else if (landing == nullptr || !strategy_.choice[*landing]) {
                end(&PlayOutcomes::trapped, share);
            } else if (strategy_.cost[*landing] < strategy_.cost[state.stance] &&
                       graph_.stances[state.stance].surface != miss.surface) {
                go(state, *landing, share);  // A lucky miss is no setback.
            } else {
                setBack(state, move, *landing, share);
            }
        }
    }

    const Graph& graph_;
    const Ratings& ratings_;
    const Settings& settings_;
    Strategy strategy_;
    Table<Surface, std::optional<StanceIndex>> afterMiss_;
    Table<Surface, std::optional<StanceIndex>> respawns_;  ///< Set where there is a checkpoint.

    Table<Stance, double> secondsLeft_;  ///< Only under a time limit, as is the next.
    double delayStep_ = 0;

    std::vector<State> states_;
    std::map<State, int> numbers_;
    int from_ = 0;  ///< The state being expanded.
    std::vector<Eigen::Triplet<double>> terms_;
    std::vector<std::tuple<int, Ending, double>> endings_;
    std::vector<std::tuple<int, MoveIndex, double>> deaths_;
};

}  // namespace

PlayOutcomes playOutcomesOf(const Graph& graph, const Ratings& ratings, const Settings& settings,
                            const std::stop_token& stop) {
    if (graph.isTooSlow()) return {.die = 1, .deaths = {}};
    return Chain(graph, ratings, settings).solve(stop);
}

}  // namespace foothold
