#include "difficulty/boundary/published_graph.h"

#include <algorithm>
#include <cmath>

#include "base/parallel.h"
#include "difficulty/boundary/boundary.h"

namespace foothold {
namespace {

bool isPlatform(const Solid& solid) {
    return !solid.isSideWall();
}

/// In a tile level, a platform may lie wholly under another. It has no top to speak of.
bool isBuried(const Terrain& terrain, const Solid& solid) {
    const Rect top{solid.box.left, solid.box.top + kSkin, solid.box.right, solid.box.top + kSkin};
    const std::vector<SolidIndex> near = terrain.near(top);
    return !solid.track.moves() && std::any_of(near.begin(), near.end(), [&](SolidIndex index) {
        const Solid& other = terrain.solids()[index];
        return other.solidity != Solidity::OneWay && !other.live() && other.box.clipped(top) == top;
    });
}

Table<Surface> platformTops(const Terrain& terrain) {
    Table<Surface> tops;
    for (const SolidIndex index : terrain.solids().indices()) {
        const Solid& solid = terrain.solids()[index];
        if (!isPlatform(solid) || solid.solidity == Solidity::Deadly || isBuried(terrain, solid)) continue;
        Surface top;
        top.id.text = solid.id.text;
        top.left = top.standLeft = solid.box.left;
        top.right = top.standRight = solid.box.right;
        top.y = solid.box.top;
        top.swept = {solid.swept.left, solid.swept.bottom + solid.box.height(), solid.swept.right, solid.swept.top};
        top.ground = index;
        if (solid.live()) top.live = index;
        top.oneWay = solid.solidity == Solidity::OneWay;
        top.withinGoal = terrain.goalPlatform() == index;
        const auto& goal = terrain.goalRegion();
        if (goal && goal->touches(top.swept))
            top.goalSpot = std::clamp(std::clamp(solid.box.centre().x, goal->left, goal->right), top.left, top.right);
        tops.add(top);
    }
    return tops;
}

/// The publication starts on a platform, so this takes the nearest one that is not above the start.
std::optional<SurfaceIndex> startingTop(const Graph& graph) {
    const Vec2 start = graph.terrain->start();
    std::optional<SurfaceIndex> nearest;
    std::pair least(kFar, kFar);
    for (const SurfaceIndex index : graph.surfaces.indices()) {
        const Surface& top = graph.surfaces[index];
        const std::pair distance(std::max({top.left - start.x, start.x - top.right, 0.0}), start.y - top.y);
        if (top.y > start.y + kSkin || distance >= least) continue;
        least = distance;
        nearest = index;
    }
    return nearest;
}

std::vector<Move> movesFrom(const Graph& graph, const BoundaryModel& model, const BoxIndex& index, SurfaceIndex from) {
    const Surface& top = graph.surfaces[from];
    const StanceIndex stance = graph.rests[from].value();
    const double rise = model.ballistics().highestRise();
    std::vector<Move> moves;
    Rect overhead = top.swept;
    overhead.top += rise;
    if (top.withinGoal || graph.terrain->goalRegion().value_or(Rect::at({kFar, kFar})).touches(overhead)) {
        moves.push_back({stance, std::nullopt, std::nullopt, false, EdgeKind::Walk, true});
    }
    // A generous bound: closed forms carry a little further than the stepped tables.
    const MotionTables& tables = *graph.tables;
    const double reach = 1.2 * tables.furthest(tables.rule().topSpeed, tables.longestFlight(-kInfinity)) + 2;
    for (const std::size_t position :
         index.touching({overhead.left - reach, -kFar, overhead.right + reach, overhead.top + kSkin})) {
        const SurfaceIndex to(position);
        if (to == from) continue;
        const Rating rating = model.rate(ledgeOf(graph, from), ledgeOf(graph, to), 0);
        if (rating.modelled)
            moves.push_back({stance, to, top.withinGoal ? std::nullopt : graph.rests[to], false, rating.technique});
    }
    return moves;
}

}  // namespace

Graph publishedGraph(const Level& level, const std::stop_token& stop) {
    Graph graph;
    graph.proved = false;
    graph.terrain = std::make_shared<Terrain>(level);
    graph.tables = std::make_shared<MotionTables>(graph.terrain->rule(), boundsOf(level).height());
    graph.surfaces = platformTops(*graph.terrain);
    graph.stances.add({});
    for (const SurfaceIndex surface : graph.surfaces.indices()) graph.rests.add(graph.stances.add({surface, {}, {}}));

    const BoundaryModel model(*graph.terrain,
                              {.player = {}, .samples = 1, .model = Model::Boundary, .ignoreObstacles = true});
    const BoxIndex index = indexOf(graph.surfaces);
    std::vector<std::vector<Move>> found(graph.surfaces.size());
    forEachInParallel(found.size(), stop,
                      [&](std::size_t i) { found[i] = movesFrom(graph, model, index, SurfaceIndex(i)); });
    if (const auto first = startingTop(graph))
        found.push_back({{Graph::kStart, first, graph.rests[*first], false, EdgeKind::Walk, true}});
    for (const std::vector<Move>& moves : found) {
        for (const Move& move : moves) graph.stances[move.from].moves.push_back(graph.moves.add(move));
    }
    summarise(graph);
    return graph;
}

std::vector<Overlap> findOverlaps(const Terrain& terrain) {
    constexpr double kRoundOff = 1e-6;
    std::vector<Overlap> overlaps;
    for (const SolidIndex first : terrain.solids().indices()) {
        for (const SolidIndex second : terrain.near(terrain.solids()[first].swept)) {
            const Rect area = terrain.solids()[first].swept.clipped(terrain.solids()[second].swept);
            if (second <= first || !isPlatform(terrain.solids()[second]) || area.width() < kRoundOff ||
                area.height() < kRoundOff)
                continue;
            overlaps.push_back({first, second, area});
            if (overlaps.size() == kMostOverlaps) return overlaps;
        }
    }
    return overlaps;
}

}  // namespace foothold
