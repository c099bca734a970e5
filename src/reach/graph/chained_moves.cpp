#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "base/parallel.h"
#include "reach/graph/graph_draft.h"
#include "reach/graph/reachability.h"
#include "reach/search/shortlist.h"

namespace foothold {
namespace {

/// A landing is followed up only if the jump after it carries this many tiles further than any before.
constexpr float kWorthwhileGain = 0.08F;
/// Of the landings from one surface on a platform that allows no rest, this many are followed up.
constexpr std::size_t kLandingsPerWay = 3;
/// A miss by less than this many tiles, where the verdict hangs on it, gets this many more evolutions.
constexpr float kNearMiss = 0.35F;
constexpr int kMoreEvolutions = 12;
constexpr std::array kHeadings{Steer::Left, Steer::Right};

enum class Task { Explore, Speed, Insist };

/// A stance after a landing.
struct Arrival {
    LeadIn lead;
    PlayState state;
    std::optional<Steer> onward;  ///< Set if only its speed that way is of interest.
    bool anyTime = false;         ///< The lead could be made at any clock.
    Digest digest;
};

/// What carried speed could do for a surface, toward one side.
struct SpeedDemand {
    std::vector<PadIndex> missingTargets;  ///< What cannot be got to from rest, and perhaps with more speed.
    bool feedsNext = false;                ///< More speed here means more on a next surface that has missing targets.
    float fromRest = 0;
    float best = 0;  ///< The furthest carry of any landing so far.

    bool any() const { return !missingTargets.empty() || feedsNext; }
};

/// A landing that carries speed onto a surface.
struct Boost {
    StanceIndex from;
    PadIndex pad;
    Steer heading;
    FoundMoves finds{};
    float carry = -kInfinity;
};

class ChainSearch {
public:
    explicit ChainSearch(GraphDraft& draft)
        : draft_(draft),
          graph_(draft.graph),
          tables_(*graph_.tables),
          arrivals_(graph_.stances.size()),
          boosted_(graph_.stances.size()),
          demands_(graph_.surfaces.size()) {
        for (const SurfaceIndex surface : graph_.surfaces.indices()) {
            for (const Steer heading : kHeadings) findMissingTargets(surface, heading);
        }
        for (const SurfaceIndex surface : graph_.surfaces.indices()) {
            for (const Steer heading : kHeadings) findFeeding(surface, heading);
        }
    }

    /// Works outward in rounds until no new landing turns up.
    void run(bool reachableOnly) {
        reachableOnly_ = reachableOnly;
        for (;;) {
            const std::size_t known = graph_.stances.size();
            const std::size_t moves = graph_.moves.size();
            followForcedLandings();
            if (graph_.stances.size() == known) followFastLandings();
            explore(known);
            if (graph_.moves.size() == moves) insist();
            if (graph_.moves.size() == moves) return;
            reachability_.update(graph_);
        }
    }

private:
    using Way = std::tuple<std::optional<SurfaceIndex>, SurfaceIndex, Steer>;

    SpeedDemand& demand(SurfaceIndex surface, Steer heading) {
        return demands_[surface][heading == Steer::Right ? 1 : 0];
    }
    bool inScope(StanceIndex stance) const { return graph_.stances[stance].reachable || !reachableOnly_; }
    float topCarry() const { return tables_.furthest(tables_.rule().topSpeed, tables_.longestFlight(0)); }

    const FoundMoves* restFinds(SurfaceIndex surface) const {
        return graph_.rests[surface] ? &draft_.finds[*graph_.rests[surface]] : nullptr;
    }

    void findMissingTargets(SurfaceIndex surface, Steer heading) {
        const Site& site = graph_.sites[surface];
        const Pad& home = site.pads[site.home.value()];
        const FoundMoves* finds = restFinds(surface);
        SpeedDemand& wants = demand(surface, heading);
        wants.best = wants.fromRest = finds != nullptr ? carryFromRest(tables_, home) : 0;
        const float gain = topCarry() - wants.fromRest;
        if (gain < kWorthwhileGain || home.endsPlay) return;
        for (const PadIndex index : site.pads.indices()) {
            const Pad& pad = site.pads[index];
            const bool ahead = pad.track->moves() || home.track->moves() ||
                               (pad.end(heading) - home.end(heading)) * signOf(heading) > 0;
            if (!pad.inReach() || !ahead || index == site.home) continue;
            const FoundMove* find = finds != nullptr ? finds->to(index) : nullptr;
            const bool lacking = find == nullptr || find->attempts.hits() > 0;
            if (finds == nullptr ||
                (lacking && (!finds->nearestMisses.contains(index) || finds->nearestMisses.at(index) < gain)))
                wants.missingTargets.push_back(index);
        }
    }

    void findFeeding(SurfaceIndex surface, Steer heading) {
        SpeedDemand& wants = demand(surface, heading);
        const FoundMoves* finds = restFinds(surface);
        // Worth it only where the air does not make up for a short run-up anyway.
        const int flight = tables_.jumpTicks();
        const float landingSpeed = tables_.furthest(0, flight) - tables_.furthest(0, flight - 1);
        if (finds == nullptr || topCarry() - wants.fromRest < kWorthwhileGain ||
            landingSpeed > 0.8F * tables_.rule().topSpeed)
            return;
        wants.feedsNext = std::any_of(finds->moves.begin(), finds->moves.end(), [&](const FoundMove& find) {
            const auto& next = graph_.sites[surface].pads[find.pad].surface;
            return next && toward(find.attempts.witness().outcome.vx) == heading &&
                   !demand(*next, heading).missingTargets.empty();
        });
    }

    bool allowsRest(SurfaceIndex surface) const {
        return graph_.rests[surface] && graph_.sites[surface].fadeLeft == kNever;
    }

    /// True if what follows the move may be more than can be told from rest on its surface.
    bool mayBeForced(const Move& move) const {
        return move.to && !graph_.surfaces[*move.to].withinGoal && graph_.stances[move.from].surface != move.to &&
               (!move.next || !allowsRest(*move.to));
    }

    bool isForced(const Move& move) const {
        if (!allowsRest(move.to.value())) return true;
        // A landing too fast to stop on matters only while it might open a way.
        const Stance& from = graph_.stances[move.from];
        return from.reachable && (!graph_.stances[graph_.rests[*move.to].value()].reachable || !from.reachesGoal);
    }

    void followForcedLandings() {
        for (; sifted_ < graph_.moves.size(); ++sifted_) {
            const MoveIndex index(sifted_);
            if (!links_.contains(index) && mayBeForced(graph_.moves[index])) unfollowed_.push_back(index);
        }
        for (const MoveIndex index : std::exchange(unfollowed_, {})) {
            if (!inScope(graph_.moves[index].from) || !isForced(graph_.moves[index])) {
                unfollowed_.push_back(index);
                continue;
            }
            const Move move = graph_.moves[index];
            const std::size_t limit = graph_.rests[move.to.value()] ? 1 : kLandingsPerWay;
            for (std::size_t a = 0; a < std::min(limit, move.attempts.all().size()); ++a) follow(move, a, limit);
        }
    }

    /// Goes on from the landing of one attempt. The others stay with the move, as ways for a player to make it.
    void follow(const Move& move, std::size_t attempt, std::size_t limit) {
        const SurfaceIndex surface = move.to.value();
        std::vector<Attempt> attempts = move.attempts.all();
        std::swap(attempts.front(), attempts[attempt]);
        std::vector<StanceIndex>& alike =
            forced_[{graph_.stances[move.from].surface, surface, toward(attempts.front().outcome.vx)}];
        if (alike.size() < limit) {
            if (const auto stance = addArrival(move.from, surface, attempts, std::nullopt)) alike.push_back(*stance);
        } else if (attempt == 0) {
            for (const StanceIndex like : alike)
                addLink(
                    {.from = move.from, .to = surface, .next = like, .approximate = true, .attempts = move.attempts});
        }
    }

    MoveIndex addLink(Move move) {
        const StanceIndex from = move.from;
        const MoveIndex index = graph_.moves.add(std::move(move));
        graph_.stances[from].moves.push_back(index);
        links_.insert(index);
        return index;
    }

    std::optional<StanceIndex> addArrival(StanceIndex from, SurfaceIndex surface, const std::vector<Attempt>& attempts,
                                          std::optional<Steer> onward) {
        const Attempt& attempt = attempts.front();
        const Site& site = graph_.siteOf(from);
        const std::optional<Arrival>& parent = arrivals_[from];
        Arrival arrival;
        arrival.lead = {witnessOf(attempt, site.scene, parent ? &parent->lead.witness : nullptr),
                        parent ? site.region.united(parent->lead.region) : site.region};
        const Scene scene = sceneOf(*graph_.terrain, arrival.lead.region, site.scene.origin);
        Sweep sweep(*graph_.terrain, scene);
        sweep.reset(arrival.lead.witness.start);
        for (const Buttons buttons : arrival.lead.witness.buttons) sweep.step(buttons);
        if (sweep.state().dead || !standsOn(sweep.state(), graph_.surfaces[surface], *graph_.terrain))
            return std::nullopt;

        const auto moves = [](const Site& s) { return s.home && s.pads[*s.home].track->moves(); };
        arrival.state = sweep.state();
        arrival.onward = onward;
        arrival.anyTime =
            (parent ? parent->anyTime : from != Graph::kStart) && !moves(site) && !moves(graph_.sites[surface]);
        arrival.digest = digestOf(from).with(attempt.launch, attempt.plan, onward.value_or(Steer::None),
                                             graph_.sites[surface].digest);

        const StanceIndex stance(graph_.stances.size());
        graph_.stances.add(
            {surface, addLink({.from = from, .to = surface, .next = stance, .attempts = Attempts(attempts)}), {}});
        arrivals_.add(std::move(arrival));
        boosted_.add(0);
        return stance;
    }

    Digest digestOf(StanceIndex stance) const {
        return arrivals_[stance] ? arrivals_[stance]->digest : graph_.siteOf(stance).digest;
    }

    /// Calls `work` with the search from any stance.
    template <class Work>
    FoundMoves searchFrom(StanceIndex stance, Digest task, Work work) const {
        return recall(draft_.memo, digestOf(stance).with(task), [&] {
            Search search = draft_.searchFrom(stance);
            const std::optional<Arrival>& arrival = arrivals_[stance];
            const auto takeoffs = arrival ? takeoffsFromLanding(*search.site, *graph_.terrain, arrival->state,
                                                                arrival->onward, arrival->anyTime)
                                          : draft_.takeoffsFor(stance);
            search.takeoffs = takeoffs.get();
            if (!arrival) return work(search);
            Scene scene = *search.scene;
            for (LiveBlock& live : scene.live) {
                if (arrival->state.goneAt(live.solid) <= arrival->state.clock) live.block = {};
            }
            search.scene = &scene;
            search.lead = &arrival->lead;
            return work(search);
        });
    }

    std::vector<Boost> listBoosts() {
        std::vector<Boost> boosts;
        for (const StanceIndex from : graph_.stances.indices()) {
            const Stance& stance = graph_.stances[from];
            if (boosted_[from] != 0 || !inScope(from) || !stance.surface) continue;
            boosted_[from] = 1;
            const Site& site = graph_.siteOf(from);
            const std::optional<Arrival>& arrival = arrivals_[from];
            for (const PadIndex pad : site.pads.indices()) {
                const auto& to = site.pads[pad].surface;
                if (!to || !site.pads[pad].inReach()) continue;
                const auto leadsThere = [&](StanceIndex source) {
                    const std::vector<MoveIndex>& moves = graph_.stances[source].moves;
                    return std::any_of(moves.begin(), moves.end(),
                                       [&](MoveIndex move) { return graph_.moves[move].to == to; });
                };
                const auto& rest = graph_.rests[*stance.surface];
                if (pad == site.home ? arrival.has_value() : !leadsThere(from) && !(rest && leadsThere(*rest)))
                    continue;
                for (const Steer heading : kHeadings) {
                    const Pad& home = site.pads[site.home.value()];
                    const bool behind =
                        !home.track->moves() && !site.pads[pad].track->moves() &&
                        (site.pads[pad].end(heading) - home.end(opposite(heading))) * signOf(heading) < 0;
                    const SpeedDemand& wants = demand(*to, heading);
                    const bool sated = stance.reachesGoal && wants.best > topCarry() - 2 * kWorthwhileGain;
                    if (wants.any() && !behind && !sated && (!arrival || arrival->onward != opposite(heading)))
                        boosts.push_back({from, pad, heading});
                }
            }
        }
        return boosts;
    }

    void followFastLandings() {
        std::vector<Boost> boosts = listBoosts();
        forEachInParallel(boosts.size(), draft_.stop, [&](std::size_t i) {
            Boost& boost = boosts[i];
            const Pad& pad = graph_.siteOf(boost.from).pads[boost.pad];
            const float toBeat = demand(pad.surface.value(), boost.heading).fromRest + kWorthwhileGain;
            boost.finds = searchFrom(
                boost.from, Digest().with(Task::Speed, boost.pad.value(), boost.heading, toBeat),
                [&](const Search& search) { return evolveFastLanding(search, boost.pad, boost.heading, toBeat); });
            if (boost.finds.moves.empty()) return;
            const Attempt attempt = boost.finds.moves.front().attempts.witness();
            boost.carry = carryAfter(tables_, pad, boost.heading, pad.relativeX(attempt.outcome.x, attempt.endClock()),
                                     attempt.outcome.vx);
        });
        std::stable_sort(boosts.begin(), boosts.end(),
                         [](const Boost& a, const Boost& b) { return a.carry > b.carry; });
        for (const Boost& boost : boosts) {
            if (boost.finds.moves.empty()) continue;
            const SurfaceIndex to = graph_.siteOf(boost.from).pads[boost.pad].surface.value();
            SpeedDemand& wants = demand(to, boost.heading);
            // A slower landing still counts for a stance that has no way to the goal yet: it may not get to the faster
            // one.
            const bool newWay = boostedWays_.insert({graph_.stances[boost.from].surface, to, boost.heading}).second;
            if (boost.carry < wants.best + kWorthwhileGain && (graph_.stances[boost.from].reachesGoal || !newWay))
                continue;
            if (addArrival(boost.from, to, {boost.finds.moves.front().attempts.witness()}, boost.heading))
                wants.best = std::max(wants.best, boost.carry);
        }
    }

    FoundMoves exploreArrival(StanceIndex stance) {
        const Site& site = graph_.siteOf(stance);
        const SurfaceIndex surface = graph_.stances[stance].surface.value();
        const std::optional<Steer>& onward = arrivals_[stance].value().onward;
        std::vector<PadIndex> missingTargets;
        if (onward) missingTargets = demand(surface, *onward).missingTargets;
        for (const PadIndex pad : site.pads.indices()) {
            if (!onward && site.pads[pad].inReach() && (pad != site.home || site.pads[pad].allowsRest))
                missingTargets.push_back(pad);
        }
        Digest task = Digest().with(Task::Explore);
        for (const PadIndex pad : missingTargets) task = task.with(pad.value());
        return searchFrom(stance, task, [&](const Search& search) {
            return onward ? evolvePlans(search, missingTargets, {})
                          : searchViaHolds(search, evolvePlans(search, missingTargets, tryBasicPlans(search)));
        });
    }

    /// Searches from the stances added since there were `first` of them.
    void explore(std::size_t first) {
        std::vector<FoundMoves> results(graph_.stances.size() - first);
        forEachInParallel(results.size(), draft_.stop,
                          [&](std::size_t i) { results[i] = exploreArrival(StanceIndex(first + i)); });
        for (std::size_t i = 0; i < results.size(); ++i) {
            const StanceIndex stance(first + i);
            const auto& home = graph_.siteOf(stance).home;
            for (const FoundMove& find : results[i].moves) {
                if (find.pad != home || find.settles) draft_.addMove(stance, find);
            }
            draft_.finds.add(std::move(results[i]));
        }
    }

    /// True if a move from the stance to the pad would open new ground, or a way out of a trap.
    bool wouldMatter(const Stance& from, const Pad& pad) const {
        if (!pad.surface) return !from.reachesGoal;
        const auto& rest = graph_.rests[*pad.surface];
        if (!rest) return !graph_.completable();
        const Stance& there = graph_.stances[*rest];
        return !there.reachable || (graph_.completable() && there.reachesGoal && !from.reachesGoal);
    }

    /// An evolution can fail by bad luck where only one plan in thousands works, so near misses that matter get more of
    /// them.
    void insist() {
        for (; scanned_ < graph_.stances.size(); ++scanned_) {
            const StanceIndex from(scanned_);
            const FoundMoves& finds = draft_.finds[from];
            for (const auto& [pad, shortfall] : finds.nearestMisses) {
                if (shortfall < kNearMiss && finds.to(pad) == nullptr) nearMisses_.emplace_back(from, pad);
            }
        }
        std::vector<std::pair<StanceIndex, PadIndex>> misses;
        for (const auto& [from, pad] : std::exchange(nearMisses_, {})) {
            const Stance& stance = graph_.stances[from];
            const bool matters = stance.reachable && wouldMatter(stance, graph_.siteOf(from).pads[pad]);
            (matters ? misses : nearMisses_).emplace_back(from, pad);
        }
        std::vector<FoundMoves> results(misses.size());
        forEachInParallel(misses.size(), draft_.stop, [&](std::size_t i) {
            const PadIndex pad = misses[i].second;
            results[i] =
                searchFrom(misses[i].first, Digest().with(Task::Insist, pad.value()), [&](const Search& search) {
                    FoundMoves finds;
                    for (int seed = 1; seed <= kMoreEvolutions && finds.moves.empty(); ++seed)
                        finds = evolvePlans(search, {pad}, std::move(finds), seed);
                    return finds;
                });
        });
        for (std::size_t i = 0; i < misses.size(); ++i) {
            for (const FoundMove& find : results[i].moves) draft_.addMove(misses[i].first, find);
        }
    }

    GraphDraft& draft_;
    Graph& graph_;
    const MotionTables& tables_;
    bool reachableOnly_ = true;
    Table<Stance, std::optional<Arrival>> arrivals_;
    Table<Stance, char> boosted_;
    Table<Surface, std::array<SpeedDemand, 2>> demands_;
    std::set<MoveIndex> links_;  ///< The moves into landings.
    std::map<Way, std::vector<StanceIndex>> forced_;
    std::set<Way> boostedWays_;

    // A long level takes many rounds, so each looks only at what is new or was put off.
    Reachability reachability_;
    std::size_t sifted_ = 0;  ///< Moves.
    std::vector<MoveIndex> unfollowed_;
    std::size_t scanned_ = 0;  ///< Stances.
    std::vector<std::pair<StanceIndex, PadIndex>> nearMisses_;
};

}  // namespace

void addChains(GraphDraft& draft, bool everywhere) {
    ChainSearch search(draft);
    search.run(true);
    if (everywhere) search.run(false);
}

}  // namespace foothold
