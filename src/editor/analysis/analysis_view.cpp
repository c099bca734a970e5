#include "editor/analysis/analysis_view.h"

#include <algorithm>
#include <map>
#include <set>

#include "report/words.h"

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

using Names = std::pair<std::string, std::string>;

Names namesOf(const Graph& graph, MoveIndex move) {
    return {originName(graph, move), targetName(graph, move)};
}

void setPath(Arc& arc, const Graph& graph, const Rating& rating) {
    const std::vector<Vec2> points = arcOf(graph, arc.move, rating);
    arc.path = rating.arc.empty() ? Trajectory(points) : rating.arc;
    arc.first = points.front();
    arc.last = points.back();
    arc.bounds = boundsOf(points);
}

void addArcs(AnalysisView& analysisView, const Ratings& ratings) {
    const Graph& graph = *analysisView.graph;
    const std::vector<MoveIndex> moves = movesToDraw(graph, analysisView.route);
    analysisView.arcs.reserve(moves.size());
    for (std::size_t i = 0; i < moves.size(); ++i) {
        const MoveIndex move = moves[i];
        const Rating rating = ratings[move];
        if (graph.moves[move].automatic && (rating.misses.empty() || !graph.proved)) continue;
        Arc& arc = analysisView.arcs.emplace_back();
        arc.move = move;
        std::tie(arc.from, arc.to) = graph.endsOf(move);
        arc.chained = graph.isChained(move);
        arc.onRoute = i < analysisView.route.size();
        if (analysisView.analysis || rating.probability.high > 0) arc.probability = rating.probability.value;
        setPath(arc, graph, rating);
    }
    std::stable_sort(analysisView.arcs.begin(), analysisView.arcs.end(),
                     [](const Arc& a, const Arc& b) { return Ends(a.from, a.to) < Ends(b.from, b.to); });
}

void indexArcs(AnalysisView& analysisView) {
    std::vector<Rect> bounds(analysisView.arcs.size());
    std::ranges::transform(analysisView.arcs, bounds.begin(), &Arc::bounds);
    analysisView.arcBounds = BoxIndex(bounds);
}

void addRouteAndArcs(AnalysisView& analysisView, const Ratings& ratings) {
    const Graph& graph = *analysisView.graph;
    analysisView.route = graph.completable() ? bestRoute(graph, &ratings) : furthestRoute(graph, &ratings);
    addArcs(analysisView, ratings);
    indexArcs(analysisView);
}

/// Takes over the chance of the same edge. If the witness is the same too, so is the path, so that it does not flicker
/// between the witness's and the player's.
void inherit(Arc& arc, const Graph& graph, const Arc& old, const Graph& oldGraph) {
    arc.probability = old.probability;
    const Move& now = graph.moves[arc.move];
    const Move& then = oldGraph.moves[old.move];
    if (graph.siteOf(now.from).base == oldGraph.siteOf(then.from).base && now.witness().plan == then.witness().plan &&
        now.witness().outcome == then.witness().outcome)
        std::tie(arc.path, arc.first, arc.last, arc.bounds) = std::tie(old.path, old.first, old.last, old.bounds);
}

void markRisks(AnalysisView& analysisView, const Ratings& ratings) {
    const Graph& graph = *analysisView.graph;
    if (!graph.completable()) return;
    const Strategy strategy = bestStrategy(graph, ratings);
    std::map<SurfaceIndex, Arc*> wayIntoTrap;
    for (Arc& arc : analysisView.arcs) {
        const StanceIndex from = graph.moves[arc.move].from;
        if (arc.onRoute || !graph.stances[from].reachable) continue;
        arc.risky = !arc.chained && strategy.choice[from] == arc.move && arc.probability < kRisky;
        if (!arc.to || !graph.statuses[*arc.to].trap || !graph.stances[from].reachesGoal) continue;
        Arc*& easiest = wayIntoTrap[*arc.to];
        if (easiest == nullptr || arc.probability > easiest->probability) easiest = &arc;
    }
    for (const auto& [trap, arc] : wayIntoTrap) arc->risky = true;
}

}  // namespace

const Arc* AnalysisView::arcBetween(const Ends& ends) const {
    const auto found =
        std::partition_point(arcs.begin(), arcs.end(), [&](const Arc& arc) { return Ends(arc.from, arc.to) < ends; });
    return found != arcs.end() && Ends(found->from, found->to) == ends ? &*found : nullptr;
}

AnalysisView unratedViewOf(std::shared_ptr<const Graph> graph, const Settings& settings, const AnalysisView* previous) {
    std::map<Names, double> known;
    if (previous != nullptr && previous->settings == settings) {
        for (const Arc& arc : previous->arcs) {
            if (arc.probability) known.emplace(namesOf(*previous->graph, arc.move), *arc.probability);
        }
    }
    // An edge that is new has no interval, and counts as an even chance for the choice of route.
    Ratings guesses(graph->moves.size());
    for (const MoveIndex move : guesses.indices()) {
        const auto found = known.find(namesOf(*graph, move));
        Rating guess;
        guess.probability = found == known.end() ? Estimate{graph->moves[move].automatic ? 1 : 0.5, 0, 0}
                                                 : Estimate{found->second, 0, 1};
        guesses.set(move, guess);
    }
    AnalysisView analysisView;
    analysisView.settings = settings;
    analysisView.graph = std::move(graph);
    addRouteAndArcs(analysisView, guesses);
    return analysisView;
}

AnalysisView analysisViewOf(std::shared_ptr<const Analysis> analysis) {
    AnalysisView analysisView;
    analysisView.settings = analysis->settings;
    analysisView.graph = analysis->graph;
    analysisView.analysis = std::move(analysis);
    addRouteAndArcs(analysisView, analysisView.analysis->ratings);
    markRisks(analysisView, analysisView.analysis->ratings);
    return analysisView;
}

bool Preview::outdates(const Arc& arc) const {
    const auto isIn = [](const std::vector<SurfaceIndex>& list, std::optional<SurfaceIndex> surface) {
        return surface && std::ranges::binary_search(list, *surface);
    };
    // Chained arcs are not searched again, so those stay that may still hold.
    return isIn(affected, arc.from) && (!arc.chained || isIn(touched, arc.from) || isIn(touched, arc.to));
}

Preview previewOf(std::shared_ptr<const AnalysisView> base, Neighbourhood near, std::uint64_t revision,
                  const AnalysisView* earlier) {
    std::map<Names, const Arc*> before;
    for (const SurfaceIndex surface : near.affected) {
        for (const Arc& arc : std::ranges::equal_range(base->arcs, std::optional(surface), {}, &Arc::from))
            before.emplace(namesOf(*base->graph, arc.move), &arc);
    }
    std::map<Names, const Arc*> lately;
    if (earlier != nullptr) {
        for (const Arc& arc : earlier->arcs) lately.emplace(namesOf(*earlier->graph, arc.move), &arc);
    }
    AnalysisView analysisView;
    analysisView.revision = revision;
    analysisView.settings = base->settings;
    analysisView.graph = std::make_shared<const Graph>(std::move(near.graph));
    addArcs(analysisView, Ratings(analysisView.graph->moves.size()));
    for (Arc& arc : analysisView.arcs) {
        const Names names = namesOf(*analysisView.graph, arc.move);
        if (const auto same = before.find(names); same != before.end()) {
            arc.onRoute = same->second->onRoute;
            arc.risky = same->second->risky;
            inherit(arc, *analysisView.graph, *same->second, *base->graph);
        }
        if (const auto same = lately.find(names); same != lately.end())
            inherit(arc, *analysisView.graph, *same->second, *earlier->graph);
        if (arc.onRoute) analysisView.route.push_back(arc.move);
    }
    indexArcs(analysisView);
    return {std::move(base), std::move(near.affected), std::move(near.touched),
            std::make_shared<const AnalysisView>(std::move(analysisView))};
}

Preview withRatings(Preview preview, const Ratings& ratings) {
    AnalysisView analysisView = *preview.near;
    for (Arc& arc : analysisView.arcs) {
        arc.probability = ratings.chanceOf(arc.move);
        setPath(arc, *analysisView.graph, ratings[arc.move]);
    }
    indexArcs(analysisView);
    preview.near = std::make_shared<const AnalysisView>(std::move(analysisView));
    return preview;
}

}  // namespace foothold::editor
