#include "metrics/play_chain.h"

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
constexpr SpotIndex kStartSpot{0};

/// Where the player is, and all of the past that still matters. Parts that the settings do not use stay at their start.
struct State {
    SpotIndex spot;
    SpotIndex furthest;  ///< The nearest to the goal that the player has been.
    int misses = 0;      ///< Since getting there.
    SpotIndex checkpoint;
    int lives = 1;  ///< 0 for no limit.
    int damage = 0;
    int delay = 0;  ///< The time lost to setbacks, in steps of `kDelaySteps` to the time that can be spared.

    friend auto operator<=>(const State&, const State&) = default;
};

class ChainBuilder {
public:
    ChainBuilder(const Graph& graph, const Ratings& ratings, const Settings& settings, const Strategy& safest,
                 const RouteChoice& choice, std::size_t band)
        : graph_(graph),
          ratings_(ratings),
          settings_(settings),
          strategy_(safest),
          choice_(choice),
          spots_(choice.spots()),
          band_(band),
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
            if (surface) respawns_[*surface] = spotOn(surface, entity.x);
        }
    }

    PlayChain build(const std::stop_token& stop) {
        numberOf({kStartSpot, kStartSpot, 0, kStartSpot, settings_.lives});
        for (step_.from = 0; step_.from < std::ssize(states_); ++step_.from) {
            if (stop.stop_requested()) throw Cancelled();
            expand(states_[static_cast<std::size_t>(step_.from)]);
        }
        chain_.states = step_.from;
        return std::move(chain_);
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

    std::optional<SpotIndex> spotOn(std::optional<SurfaceIndex> surface, double x) const {
        const auto stance = surface ? afterMiss_[*surface] : std::nullopt;
        return stance ? std::optional(choice_.spotAt(*stance, x)) : std::nullopt;
    }
    const std::optional<SurfaceIndex>& surfaceOf(SpotIndex spot) const {
        return graph_.stances[spots_[spot].stance].surface;
    }

    void addStep(std::optional<int> to, Ending ending, double share) {
        if (share > 0) chain_.steps.push_back({step_.from, to, ending, share, step_.tried, step_.arrivesOn});
    }
    void end(Ending ending, double share) { addStep(std::nullopt, ending, share); }

    void strand(Vec2 place, double share) {
        end(Ending::Trapped, share);
        chain_.strandings.push_back({step_.from, place, share});
    }

    void go(State state, SpotIndex to, double share) {
        if (share <= 0) return;
        state.spot = to;
        if (settings_.tries > 0 && spots_[to].cost < spots_[state.furthest].cost) {
            state.furthest = to;
            state.misses = 0;
        }
        if (const auto& surface = surfaceOf(to)) state.checkpoint = respawns_[*surface].value_or(state.checkpoint);
        addStep(numberOf(state), {}, share);
    }

    /// After a setback the player either gives up or goes on from `to`.
    void persist(State state, SpotIndex to, double share) {
        const bool spent = settings_.tries > 0 && ++state.misses >= settings_.tries;
        const double quitting = spent ? 1 : settings_.giveUpChance;
        end(Ending::GiveUp, share * quitting);
        go(state, to, share * (1 - quitting));
    }

    /// The same, once the time that the setback costs is counted. Out of time, a life is lost and all begins again.
    void setBack(const State& state, std::optional<MoveIndex> move, SpotIndex to, double share) {
        if (!graph_.quickest) return persist(state, to, share);
        const double seconds =
            std::max(secondsLeft_[spots_[to].stance] - secondsLeft_[spots_[state.spot].stance], 0.0) + kSetbackTime +
            (move ? secondsFor(graph_, std::nullopt, *move) : 0);
        const double steps = std::min(seconds / delayStep_, kDelaySteps + 1.0);
        const double fraction = steps - std::floor(steps);
        for (const int more : {0, 1}) {
            State later = state;
            later.delay += static_cast<int>(steps) + more;
            const double part = share * (more == 1 ? fraction : 1 - fraction);
            if (later.delay <= kDelaySteps) {
                persist(later, to, part);
            } else if (loseLife(later, move, part, Death::Time)) {
                later.delay = 0;
                later.checkpoint = kStartSpot;
                persist(later, kStartSpot, part);
            }
        }
    }

    /// False if it was the last.
    bool loseLife(State& state, std::optional<MoveIndex> move, double share, std::optional<Death> cause,
                  std::optional<Vec2> place = {}) {
        if (share <= 0) return false;
        chain_.losses.push_back({step_.from, move, share, state.lives == 1, cause, place});
        if (state.lives == 1) end(Ending::Die, share);
        if (state.lives == 1) return false;
        state.lives = std::max(state.lives - 1, 0);
        state.damage = 0;
        return true;
    }

    void die(State state, std::optional<MoveIndex> move, double share, std::optional<Death> cause,
             std::optional<Vec2> place = {}) {
        if (loseLife(state, move, share, cause, place)) setBack(state, move, state.checkpoint, share);
    }

    /// The threats of going `from` one x `to` another on a spot's surface, if that is toward `way`.
    std::span<const Threat> threatsOn(SpotIndex spot, double from, double to, Steer way) const {
        const auto& surface = surfaceOf(spot);
        if (!choice_.countsWalks() || !surface || toward(to - from) != way) return {};
        return ratings_.threatsOnWalk(*surface, from, to);
    }

    /// Adds the deaths of a walk, and calls `goOn` with each state and share that gets through it.
    template <class GoOn>
    void walk(State state, std::optional<MoveIndex> move, std::span<const Threat> threats, double share, GoOn goOn) {
        if (threats.empty()) return goOn(state, share);
        std::map<int, double> byDamage{{state.damage, share}};
        for (const Threat& threat : threats) {
            std::map<int, double> next;
            for (const auto& [damage, part] : byDamage) {
                const double hit = part * threat.chances.at(band_);
                next[damage] += part - hit;
                if (damage + threat.cost < graph_.terrain->rule().fullHealth) {
                    next[damage + threat.cost] += hit;
                } else {
                    die(state, move, hit, threat.cause, threat.place);
                }
            }
            byDamage = std::move(next);
        }
        for (const auto& [damage, part] : byDamage) {
            state.damage = damage;
            goOn(state, part);
        }
    }

    /// The chance of each amount of health that a try at the move loses.
    std::map<int, double> lossesAt(MoveIndex move, const Rating& rating) const {
        const MotionRule& rule = graph_.terrain->rule();
        std::map<int, double> losses{{graph_.moves[move].hits() * rule.spikeCost, 1}};
        for (const auto& [chance, cost] : rating.harms) {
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
        const std::vector<SpotOption>& options = spots_[state.spot].options;
        for (const SpotOption& option : options) {
            step_.tried.reset();
            step_.arrivesOn.reset();
            if (!option.move) {
                stroll(state, option.next.value(), option.share);
            } else if (ratings_.isModelled(*option.move)) {
                takeMove(state, option, *option.move);
            } else {
                strand(spots_[state.spot].place, option.share);
            }
        }
        if (!options.empty()) return;
        step_.tried.reset();
        step_.arrivesOn.reset();
        strand(spots_[state.spot].place, 1);
    }

    void stroll(const State& state, SpotIndex to, double share) {
        const double from = spots_[state.spot].place.x;
        const auto threats = threatsOn(to, from, spots_[to].place.x, toward(spots_[to].place.x - from));
        if (threats.empty()) return go(state, to, share);
        walk(state, choice_.moveAhead(to), threats, share,
             [&](const State& through, double part) { go(through, to, part); });
    }

    void takeMove(const State& state, const SpotOption& option, MoveIndex move) {
        const Rating rating = (choice_.countsWalks() ? ratings_.fromTakeoff(move) : ratings_[move]).inBand(band_);
        const double x = spots_[state.spot].place.x;
        const auto& surface = surfaceOf(state.spot);
        const double goalX = surface ? graph_.surfaces[*surface].goalSpot.value_or(x) : x;
        const auto [takeoffX, landingX] = rating.crossing.value_or(Crossing{goalX, goalX});
        const Steer way = toward(landingX - (rating.crossing ? takeoffX : x));
        const auto after = option.next && rating.crossing
                               ? threatsOn(*option.next, landingX, spots_[*option.next].place.x, way)
                               : std::span<const Threat>{};
        walk(state, move, threatsOn(state.spot, x, takeoffX, way), option.share, [&](const State& ready, double part) {
            for (const auto& [loss, share] : lossesAt(move, rating)) {
                State hurt = ready;
                hurt.damage += loss;
                if (hurt.damage < graph_.terrain->rule().fullHealth) {
                    attempt(hurt, move, option.next, rating, part * share, after);
                } else {
                    comeOut(state, {move, rating.misses.size() + 1, 1}, std::nullopt);
                    die(hurt, move, part * share, rating.enemyRisk > 0 ? Death::Enemy : Death::Spikes);
                }
            }
        });
    }

    /// Labels the steps that follow.
    void comeOut(const State& state, const PlayChain::Try& tried, std::optional<SurfaceIndex> surface) {
        step_.tried = tried;
        step_.arrivesOn = surface != surfaceOf(state.spot) ? surface : std::nullopt;
    }

    void attempt(const State& state, MoveIndex move, std::optional<SpotIndex> next, const Rating& rating, double weight,
                 std::span<const Threat> afterLanding) {
        double total = workingProbability(rating);
        for (const Miss& miss : rating.misses) total += miss.share;

        const double success = workingProbability(rating) / total;
        comeOut(state, {move, 0, success}, graph_.moves[move].to);
        if (next) {
            walk(state, move, afterLanding, weight * success,
                 [&](const State& through, double part) { go(through, *next, part); });
        } else {
            end(Ending::Finish, weight * success);
        }
        std::size_t result = 0;
        for (const Miss& miss : rating.misses) {
            comeOut(state, {move, ++result, miss.share / total}, miss.surface);
            const double share = weight * miss.share / total;
            const std::optional<SpotIndex> landing = spotOn(miss.surface, miss.place.x);
            if (miss.kind == MissKind::Finished) {
                end(Ending::Finish, share);
            } else if (miss.kind == MissKind::Died) {
                die(state, move, share, std::nullopt);
            } else if (!landing || spots_[*landing].options.empty()) {
                strand(miss.place, share);
            } else if (spots_[*landing].cost < spots_[state.spot].cost && surfaceOf(state.spot) != miss.surface) {
                go(state, *landing, share);  // A lucky miss is no setback.
            } else {
                setBack(state, move, *landing, share);
            }
        }
    }

    const Graph& graph_;
    const Ratings& ratings_;
    const Settings& settings_;
    const Strategy& strategy_;
    const RouteChoice& choice_;
    const Table<Spot>& spots_;
    std::size_t band_;
    Table<Surface, std::optional<StanceIndex>> afterMiss_;
    Table<Surface, std::optional<SpotIndex>> respawns_;  ///< Set where there is a checkpoint.

    Table<Stance, double> secondsLeft_;  ///< Only under a time limit, as is the next.
    double delayStep_ = 0;

    std::vector<State> states_;
    std::map<State, int> numbers_;
    PlayChain::Step step_;  ///< What the steps that are being added have in common.
    PlayChain chain_;
};

}  // namespace

PlayChain playChainOf(const Graph& graph, const Ratings& ratings, const Settings& settings, const Strategy& safest,
                      const RouteChoice& choice, std::size_t band, const std::stop_token& stop) {
    return ChainBuilder(graph, ratings, settings, safest, choice, band).build(stop);
}

}  // namespace foothold
