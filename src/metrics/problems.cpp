#include "metrics/problems.h"

#include <algorithm>

#include "difficulty/boundary/published_graph.h"

namespace foothold {
namespace {

/// A jump is a spike if it is missed at least this often, and this many times as often as the route's median jump.
constexpr double kSpikeMisses = 0.25;
constexpr double kSpikeRatio = 3;

Rect placeOf(const Graph& graph, std::optional<SurfaceIndex> index) {
    if (!index) return Rect::at(graph.terrain->start()).grown(1, 1);
    const Surface& surface = graph.surfaces[*index];
    return {surface.left, surface.y, surface.right, surface.y};
}

Problem problemAt(const Analysis& analysis, ProblemKind kind, MoveIndex move) {
    const Graph& graph = *analysis.graph;
    const std::vector<Vec2> arc = arcOf(graph, move, analysis.ratings[move]);
    const Rect place = arc.empty() ? placeOf(graph, graph.endsOf(move).first) : boundsOf(arc);
    return {.kind = kind, .place = place, .move = move};
}

bool isTight(const Analysis& analysis, MoveIndex move) {
    const std::optional<double> window = analysis.ratings[move].window;
    return window && *window <= std::max(kTightWindow, 1.01 / analysis.graph->terrain->character().tickRate);
}

bool canAvoidTightMoves(const Analysis& analysis) {
    const Graph& graph = *analysis.graph;
    Table<Stance, char> seen(graph.stances.size());
    for (std::vector open{Graph::kStart}; !open.empty();) {
        const StanceIndex stance = open.back();
        open.pop_back();
        for (const MoveIndex index : graph.stances[stance].moves) {
            const Move& move = graph.moves[index];
            if (isTight(analysis, index) || !graph.isOpen(index)) continue;
            if (!move.to) return true;
            if (move.next && std::exchange(seen[*move.next], 1) == 0) open.push_back(*move.next);
        }
    }
    return false;
}

void addHardMoves(const Analysis& analysis, std::vector<Problem>& problems) {
    const auto misses = [&](MoveIndex move) { return 1 - analysis.ratings.chanceOf(move); };
    std::vector<MoveIndex> moves;
    std::copy_if(analysis.route.begin(), analysis.route.end(), std::back_inserter(moves), [&](MoveIndex move) {
        return !analysis.graph->moves[move].automatic && analysis.ratings.isModelled(move);
    });
    std::vector<double> sorted(moves.size());
    std::transform(moves.begin(), moves.end(), sorted.begin(), misses);
    std::sort(sorted.begin(), sorted.end());
    const bool forced = !moves.empty() && !canAvoidTightMoves(analysis);
    // A lone jump is set against the walk round it.
    const double usual = sorted.size() > 1 ? sorted[(sorted.size() - 1) / 2] : 0;
    for (const MoveIndex move : moves) {
        if (forced && isTight(analysis, move)) {
            problems.push_back(problemAt(analysis, ProblemKind::FramePerfect, move));
        } else if (misses(move) >= std::max(kSpikeMisses, kSpikeRatio * usual)) {
            problems.push_back(problemAt(analysis, ProblemKind::DifficultySpike, move));
        }
    }
}

}  // namespace

std::vector<Problem> problemsOf(const Analysis& analysis, const UnreachableItems& lost) {
    const Graph& graph = *analysis.graph;
    const Terrain& terrain = *graph.terrain;
    std::vector<Problem> problems;
    if (!graph.completable()) {
        const Route route = furthestRoute(graph, &analysis.ratings);
        const auto last = route.empty() ? std::nullopt : graph.moves[route.back()].to;
        problems.push_back({.kind = ProblemKind::Unfinishable, .place = placeOf(graph, last), .surface = last});
    }
    // In a level that cannot be finished, all that is reached is a trap, and the rest follows from the one cause.
    for (const SurfaceIndex index : graph.surfaces.indices()) {
        const auto [reachable, trap] = graph.statuses[index];
        if (graph.completable() && (trap || (!reachable && !graph.surfaces[index].withinGoal)))
            problems.push_back({.kind = trap ? ProblemKind::Trap : ProblemKind::UnreachableSurface,
                                .place = placeOf(graph, index),
                                .surface = index});
    }
    for (const Entity* item : graph.completable() && lost ? *lost : std::vector<const Entity*>{})
        problems.push_back({.kind = ProblemKind::UnreachableItem, .place = boundsOf(*item), .item = item});
    addHardMoves(analysis, problems);
    for (const auto& [first, second, area] : findOverlaps(terrain)) {
        if (!terrain.solids()[first].ladder && !terrain.solids()[second].ladder)
            problems.push_back({.kind = ProblemKind::Overlap, .place = area, .solids = {first, second}});
    }
    std::stable_sort(problems.begin(), problems.end(),
                     [](const Problem& a, const Problem& b) { return a.kind < b.kind; });
    return problems;
}

}  // namespace foothold
