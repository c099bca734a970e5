#include "difficulty/ledge.h"

#include <algorithm>

namespace foothold {

Ledge Ledge::travelled(double travel) const {
    Ledge moved = *this;
    if (track.axis == Axis::Vertical) {
        moved.y += travel;
    } else {
        moved.left += travel;
        moved.right += travel;
    }
    return moved;
}

Rect Ledge::swept() const {
    const Ledge first = travelled(track.forward - track.length);
    const Ledge last = travelled(track.forward);
    return {first.left, first.y, last.right, last.y};
}

Ledge ledgeOf(const Graph& graph, SurfaceIndex surface) {
    const Surface& top = graph.surfaces[surface];
    const Solid& solid = graph.terrain->solids()[top.ground];
    return {top.left, top.right, top.y, solid.box.height(), top.oneWay, solid.track, solid.speed, solid.fadeTime};
}

std::pair<Ledge, Ledge> ledgesOf(const Graph& graph, MoveIndex move) {
    const Ledge source = ledgeOf(graph, graph.stances[graph.moves[move].from].surface.value());
    if (const auto& to = graph.moves[move].to) return {source, ledgeOf(graph, *to)};
    const Rect goal = graph.terrain->goalRegion().value_or(source.swept());
    return {source, {goal.left, goal.right, std::max(goal.bottom, graph.terrain->deathHeight()), 0, true}};
}

bool isGiven(const Graph& graph, MoveIndex move) {
    const Move& given = graph.moves[move];
    const bool steps =
        (given.kind == EdgeKind::Climb || given.kind == EdgeKind::DropThrough) && given.witness().takesNoJump();
    return given.automatic || given.from == Graph::kStart || steps;
}

namespace {

Miss missOf(const Graph& graph, const SurfaceFinder& finder, MoveIndex move, double share) {
    const auto [source, target] = ledgesOf(graph, move);
    const Terrain& terrain = *graph.terrain;
    const std::optional<SurfaceIndex>& home = graph.stances[graph.moves[move].from].surface;
    const bool apart = target.left > source.right || target.right < source.left;
    const double side =
        apart ? signOf(toward(target.left - source.left)) : signOf(toward(target.middle() - source.middle()));
    const Vec2 from = apart ? Vec2{(source.end(side) + target.end(-side)) / 2, std::max(source.y, target.y)}
                            : Vec2{source.end(side) + side * terrain.halfWidth(), source.y};

    const std::optional<SurfaceIndex> below = finder.below(from);
    const bool nowhereToFall = apart ? terrain.obstacleAt(from, 0).has_value() && !below : target.y >= source.y;
    if (nowhereToFall || (below && below == graph.moves[move].to))
        return {MissKind::Landed, home, share, {source.end(side), source.y}};
    if (below) return {MissKind::Landed, below, share, {from.x, graph.surfaces[*below].y}};
    const std::optional<SolidIndex> spikes = terrain.solidBelow(from);
    return {MissKind::Died,
            std::nullopt,
            share,
            {from.x, spikes ? terrain.solids()[*spikes].box.top : terrain.deathHeight()}};
}

}  // namespace

std::vector<Miss> missesOf(const Graph& graph, const SurfaceFinder& finder, MoveIndex move, double share,
                           const std::function<double(MoveIndex)>& chanceOf) {
    Miss miss = missOf(graph, finder, move, share);
    const Stance& from = graph.stances[graph.moves[move].from];
    if (!miss.surface || miss.surface == from.surface) return {miss};
    const auto direct = std::find_if(from.moves.begin(), from.moves.end(),
                                     [&](MoveIndex other) { return graph.moves[other].to == miss.surface; });
    const double chance = direct != from.moves.end() ? chanceOf(*direct) : 0;
    if (chance <= 0 || chance >= 1) return {miss};
    miss.share = share * chance;
    const Miss rest = missOf(graph, finder, *direct, share - miss.share);
    return miss.share >= rest.share ? std::vector{miss, rest} : std::vector{rest, miss};
}

}  // namespace foothold
