#include "reach/graph/build_graph.h"

#include <algorithm>

#include "base/parallel.h"
#include "reach/graph/graph_draft.h"
#include "reach/graph/layout.h"
#include "reach/graph/reachability.h"

namespace foothold {
namespace {

enum class Stage { BasicPlans, Evolution };

/// A move's further attempts are for rating and timing it, and for going on where there is no rest.
enum class Keep { AllAttempts, Witnesses };

void keepWitnesses(FoundMoves& finds, const Site& site) {
    for (FoundMove& find : finds.moves) {
        if (site.pads[find.pad].allowsRest) find.attempts = Attempts({find.attempts.witness()});
    }
    finds.moves.shrink_to_fit();
}

/// Each round of `settleVerdict` links the whole graph. After this many, it is quicker to evolve plans everywhere.
constexpr int kMostSettlingRounds = 24;

/// The search from the start and from rest on each surface.
class RestSearch {
public:
    RestSearch(Graph layout, SearchMemo* memo, const std::stop_token& stop, Keep keep = Keep::AllAttempts)
        : draft_{std::move(layout), memo, stop, {}}, keep_(keep) {
        const Graph& graph = draft_.graph;
        evolved_ = Table<Stance, char>(graph.stances.size());
        for (const StanceIndex stance : graph.stances.indices()) {
            draft_.finds.add({});
            const auto& surface = graph.stances[stance].surface;
            if (surface ? graph.surfaces[*surface].withinGoal : graph.startBlockedBy.has_value()) evolved_[stance] = 1;
            if (!graph.siteOf(stance).isBuilt()) evolved_[stance] = 1;
        }
        run(Stage::BasicPlans, notEvolved());
        if (startsOnGround()) evolved_[Graph::kStart] = 1;
    }

    GraphDraft& draft() { return draft_; }

    void evolveEverywhere() {
        run(Stage::Evolution, notEvolved());
        link();
    }

    /// Evolves plans only where that could change the verdict. True if nothing else could.
    bool settleVerdict() {
        for (int round = 0; round < kMostSettlingRounds; ++round) {
            link();
            const bool completable = draft_.graph.completable();
            std::vector<StanceIndex> doubtful;
            bool settled = true;
            for (const StanceIndex index : draft_.graph.stances.indices()) {
                const Stance& stance = draft_.graph.stances[index];
                const bool trapped = completable && !stance.reachesGoal;
                if (!stance.reachable || (!trapped && !hasUnreachedInReach(index))) continue;
                settled = false;
                if (evolved_[index] == 0) doubtful.push_back(index);
            }
            if (doubtful.empty()) return settled;
            run(Stage::Evolution, doubtful);
        }
        return false;
    }

private:
    std::vector<StanceIndex> notEvolved() const {
        std::vector<StanceIndex> stances;
        for (const StanceIndex stance : evolved_.indices()) {
            if (evolved_[stance] == 0) stances.push_back(stance);
        }
        return stances;
    }

    bool startsOnGround() const {
        const std::vector<FoundMove>& moves = draft_.finds[Graph::kStart].moves;
        return std::any_of(moves.begin(), moves.end(),
                           [](const FoundMove& find) { return find.attempts.witness().outcome.ticks == 1; });
    }

    /// True if something that the player has not yet got to might be in reach of the stance.
    bool hasUnreachedInReach(StanceIndex stance) const {
        const Graph& graph = draft_.graph;
        const auto& surface = graph.stances[stance].surface;
        if (surface && graph.surfaces[*surface].withinGoal) return false;
        const Table<Pad>& pads = graph.siteOf(stance).pads;
        return std::any_of(pads.begin(), pads.end(), [&](const Pad& pad) {
            if (!pad.inReach() && !pad.inHoldReach) return false;
            if (!pad.surface) return !graph.completable();
            const auto& rest = graph.rests[*pad.surface];
            return !rest || !graph.stances[*rest].reachable;
        });
    }

    void run(Stage stage, const std::vector<StanceIndex>& stances) {
        forEachInParallel(stances.size(), draft_.stop, [&](std::size_t i) {
            const StanceIndex stance = stances[i];
            const Site& site = draft_.graph.siteOf(stance);
            draft_.finds[stance] = recall(draft_.memo, site.digest.with(stage), [&] {
                const auto takeoffs = draft_.takeoffsFor(stance);
                Search search = draft_.searchFrom(stance);
                search.takeoffs = takeoffs.get();
                if (stage == Stage::BasicPlans) return tryBasicPlans(search);
                std::vector<PadIndex> missingTargets;
                for (const PadIndex pad : site.pads.indices()) {
                    if (site.pads[pad].inRestReach && pad != site.home) missingTargets.push_back(pad);
                }
                return searchViaHolds(search, evolvePlans(search, missingTargets, draft_.finds[stance]));
            });
            if (keep_ == Keep::Witnesses) keepWitnesses(draft_.finds[stance], site);
            if (stage == Stage::Evolution) evolved_[stance] = 1;
        });
    }

    /// Makes the graph's moves anew from the finds.
    void link() {
        Graph& graph = draft_.graph;
        std::size_t count = 0;
        for (const FoundMoves& finds : draft_.finds) count += finds.moves.size() + 1;
        graph.moves = {};
        graph.moves.reserve(count);
        for (const StanceIndex stance : graph.stances.indices()) {
            graph.stances[stance].moves.clear();
            const bool walksIn = addWalkToGoal(stance);
            for (const FoundMove& find : draft_.finds[stance].moves) {
                if (!walksIn || graph.siteOf(stance).pads[find.pad].surface) draft_.addMove(stance, find);
            }
        }
        Reachability().update(graph);
    }

    bool addWalkToGoal(StanceIndex stance) {
        Graph& graph = draft_.graph;
        const Site& site = graph.siteOf(stance);
        const auto& surface = graph.stances[stance].surface;
        if (!surface || !site.home) return false;
        const auto& spot = graph.surfaces[*surface].goalSpot;
        if (!spot) return false;
        const Pad& home = site.pads[*site.home];
        const Launch launch{site.scene.localX(*spot), home.y, 0, home.footing};
        const Outcome outcome{Fate::Finished, launch.x, launch.y, 0, launch.footing, 1};
        graph.stances[stance].moves.push_back(
            graph.moves.add({.from = stance, .to = {}, .next = {}, .attempts = Attempts({{launch, {}, outcome}})}));
        return true;
    }

    GraphDraft draft_;
    Keep keep_;
    Table<Stance, char> evolved_;
};

}  // namespace

Search GraphDraft::searchFrom(StanceIndex stance) const {
    const Site& site = graph.siteOf(stance);
    return {graph.terrain.get(), &graph.surfaces, graph.tables.get(), &site, &site.scene};
}

std::unique_ptr<TakeoffPlanner> GraphDraft::takeoffsFor(StanceIndex stance) const {
    return stance == Graph::kStart ? takeoffsFromStart(graph.startSite, *graph.terrain)
                                   : takeoffsFromRest(graph.siteOf(stance), *graph.tables);
}

MoveIndex GraphDraft::addMove(StanceIndex from, const FoundMove& find) {
    const auto& to = graph.siteOf(from).pads[find.pad].surface;
    const MoveIndex move = graph.moves.add({.from = from,
                                            .to = to,
                                            .next = to && find.settles ? graph.rests[*to] : std::nullopt,
                                            .attempts = find.attempts});
    graph.stances[from].moves.push_back(move);
    return move;
}

Graph GraphDraft::finish() {
    finds = {};
    summarise(graph);
    return std::move(graph);
}

Graph buildGraph(const Level& level, SearchMemo* memo, const std::stop_token& stop) {
    RestSearch search(layOut(level, stop), memo, stop);
    search.evolveEverywhere();
    addChains(search.draft(), true);
    return search.draft().finish();
}

Graph searchFromRest(Graph layout, SearchMemo* memo, const std::stop_token& stop) {
    RestSearch search(std::move(layout), memo, stop);
    search.evolveEverywhere();
    return search.draft().finish();
}

Graph probeGraph(const Level& level, const SurfaceChoice& sources, const SurfaceChoice& targets) {
    GraphDraft draft{layOut(level), nullptr, {}, {}};
    Graph& graph = draft.graph;
    const auto surfaceAt = [&](std::optional<SurfaceIndex> index) { return index ? &graph.surfaces[*index] : nullptr; };
    for (const StanceIndex stance : graph.stances.indices()) {
        if (!sources(surfaceAt(graph.stances[stance].surface)) || (stance == Graph::kStart && graph.startBlockedBy))
            continue;
        const Site& site = graph.siteOf(stance);
        std::vector<PadIndex> missingTargets;
        for (const PadIndex pad : site.pads.indices()) {
            if (site.pads[pad].inRestReach && pad != site.home && targets(surfaceAt(site.pads[pad].surface)))
                missingTargets.push_back(pad);
        }
        if (missingTargets.empty() && site.holds.empty()) continue;
        const auto takeoffs = draft.takeoffsFor(stance);
        Search search = draft.searchFrom(stance);
        search.takeoffs = takeoffs.get();
        const FoundMoves finds = searchViaHolds(search, evolvePlans(search, missingTargets, tryBasicPlans(search)));
        for (const FoundMove& find : finds.moves) {
            if (targets(surfaceAt(site.pads[find.pad].surface))) draft.addMove(stance, find);
        }
    }
    return draft.finish();
}

Verdict verdictOf(const Graph& graph) {
    Verdict verdict{graph.completable(), graph.trapCount(), graph.unreachableCount(), std::nullopt};
    if (graph.isTooSlow())
        verdict.tooSlow = {graph.quickest.value().seconds, graph.terrain->world().timeLimit().value()};
    if (graph.startBlockedBy) verdict.startBlockedBy = graph.terrain->solids()[*graph.startBlockedBy].id;
    return verdict;
}

Verdict checkLevel(const Level& level) {
    RestSearch search(layOut(level), nullptr, {}, level.world.timeLimit() ? Keep::AllAttempts : Keep::Witnesses);
    if (level.world.timeLimit() || !search.settleVerdict()) {
        search.evolveEverywhere();
        addChains(search.draft(), false);
    }
    return verdictOf(search.draft().finish());
}

}  // namespace foothold
