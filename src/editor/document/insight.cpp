#include "editor/document/insight.h"

#include <algorithm>
#include <map>
#include <set>

#include "formats/report/words.h"

namespace foothold::editor {
namespace {

/// A jump made less often than this is worth showing unasked.
constexpr double kRisky = 0.85;

/// The route's moves, then one move for each other pair of ends.
std::vector<MoveIndex> movesToDraw(const Graph& graph, const Route& route) {
    std::vector<MoveIndex> moves = route;
    std::set<Ends> drawn;
    for (const MoveIndex move : route) drawn.insert(graph.endsOf(move));
    for (const MoveIndex move : graph.moves.indices()) {
        const Ends ends = graph.endsOf(move);
        if (ends.first != ends.second && drawn.insert(ends).second) moves.push_back(move);
    }
    return moves;
}

void layOut(Insight& insight, const Ratings& ratings) {
    const Graph& graph = *insight.graph;
    insight.route = graph.completable() ? bestRoute(graph, &ratings) : furthestRoute(graph, &ratings);
    const std::vector<MoveIndex> moves = movesToDraw(graph, insight.route);
    for (std::size_t i = 0; i < moves.size(); ++i) {
        const MoveIndex move = moves[i];
        const Rating& rating = ratings[move];
        if (graph.moves[move].formality && (rating.misses.empty() || !graph.proved)) continue;
        Arc arc;
        arc.move = move;
        std::tie(arc.from, arc.to) = graph.endsOf(move);
        arc.path = rating.arc.empty() ? graph.arcOf(move) : rating.arc;
        arc.chained = graph.isChained(move);
        arc.onRoute = i < insight.route.size();
        if (insight.analysis || rating.probability.high > 0) arc.probability = rating.probability.value;
        arc.bounds = Rect::at(arc.path.front());
        for (const Vec2 point : arc.path) arc.bounds = arc.bounds.united(Rect::at(point));
        insight.arcs.push_back(std::move(arc));
    }
    std::stable_sort(insight.arcs.begin(), insight.arcs.end(),
                     [](const Arc& a, const Arc& b) { return Ends(a.from, a.to) < Ends(b.from, b.to); });
}

void markRisks(Insight& insight, const Ratings& ratings) {
    const Graph& graph = *insight.graph;
    if (!graph.completable()) return;
    const Strategy strategy = bestStrategy(graph, ratings);
    std::map<SurfaceIndex, Arc*> wayIntoTrap;
    for (Arc& arc : insight.arcs) {
        const StanceIndex from = graph.moves[arc.move].from;
        if (arc.onRoute || !graph.stances[from].reachable) continue;
        arc.risky = !arc.chained && strategy.choice[from] == arc.move && arc.probability < kRisky;
        if (!arc.to || !graph.standings[*arc.to].trap || !graph.stances[from].reachesGoal) continue;
        Arc*& easiest = wayIntoTrap[*arc.to];
        if (easiest == nullptr || arc.probability > easiest->probability) easiest = &arc;
    }
    for (const auto& [trap, arc] : wayIntoTrap) arc->risky = true;
}

}  // namespace

const Arc* Insight::arcBetween(const Ends& ends) const {
    const auto found =
        std::partition_point(arcs.begin(), arcs.end(), [&](const Arc& arc) { return Ends(arc.from, arc.to) < ends; });
    return found != arcs.end() && Ends(found->from, found->to) == ends ? &*found : nullptr;
}

Insight sketchOf(std::shared_ptr<const Graph> graph, const Settings& settings, const Insight* previous) {
    const auto namesOf = [](const Graph& g, MoveIndex move) {
        return std::pair(originName(g, move), targetName(g, move));
    };
    std::map<std::pair<std::string, std::string>, double> known;
    if (previous != nullptr && previous->settings == settings) {
        for (const Arc& arc : previous->arcs) {
            if (arc.probability) known.emplace(namesOf(*previous->graph, arc.move), *arc.probability);
        }
    }
    // An edge that is new has no interval, and counts as an even chance for the choice of route.
    Ratings guesses(graph->moves.size());
    for (const MoveIndex move : guesses.indices()) {
        const auto found = known.find(namesOf(*graph, move));
        guesses[move].probability = found == known.end() ? Estimate{graph->moves[move].formality ? 1 : 0.5, 0, 0}
                                                         : Estimate{found->second, 0, 1};
    }
    Insight insight;
    insight.settings = settings;
    insight.graph = std::move(graph);
    layOut(insight, guesses);
    return insight;
}

Insight insightOf(std::shared_ptr<const Analysis> analysis) {
    Insight insight;
    insight.settings = analysis->settings;
    insight.graph = analysis->graph;
    insight.analysis = std::move(analysis);
    layOut(insight, insight.analysis->ratings);
    markRisks(insight, insight.analysis->ratings);
    return insight;
}

}  // namespace foothold::editor
