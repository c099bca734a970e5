#include "generate/fixes/links.h"

#include <algorithm>
#include <cmath>
#include <queue>

namespace foothold {
namespace {

/// A link is planned to use this share of the longest and the highest jump.
constexpr double kComfort = 0.8;
constexpr double kCostOfLink = 1.5;
constexpr double kCostOfSolidTile = 2.5;  ///< For each tile of it in the way.
/// Links are looked for this many tiles round each surface, and twice as far each time that gives no way.
constexpr double kFirstRadius = 14;
constexpr int kRadii = 7;

/// Tiles of solid along the line between two points.
double solidBetween(const Terrain& terrain, Vec2 a, Vec2 b) {
    const Vec2 way = b - a;
    double total = 0;
    for (const SolidIndex index : terrain.near(Rect::at(a).united(Rect::at(b)))) {
        const Solid& solid = terrain.solids()[index];
        if (solid.solidity == Solidity::OneWay || solid.live()) continue;
        double enter = 0;
        double leave = 1;
        for (const auto& [start, step, low, high] :
             {std::tuple(a.x, way.x, solid.box.left, solid.box.right), {a.y, way.y, solid.box.bottom, solid.box.top}}) {
            const double along = step == 0 ? 1e-12 : step;
            enter = std::max(enter, std::min((low - start) / along, (high - start) / along));
            leave = std::min(leave, std::max((low - start) / along, (high - start) / along));
        }
        total += std::max(leave - enter, 0.0) * std::hypot(way.x, way.y);
    }
    return total;
}

double costOf(const Graph& graph, const Link& link) {
    const MotionTables& tables = *graph.tables;
    const Terrain& terrain = *graph.terrain;
    const auto [from, to] = endsOf(graph, link);
    const double rise = to.y - from.y;
    const double easyRise = kComfort * tables.highestRise();
    const double reach = kComfort * tables.reach(tables.rule().topSpeed,
                                                 tables.longestFlight(static_cast<float>(std::min(rise, easyRise))));
    const double shortfall = std::max(rise - easyRise, 0.0) + 0.6 * std::max(std::abs(to.x - from.x) - reach, 0.0);

    // Straight, or round either corner, at the height of the body's middle and just outside the ends.
    const double side = signOf(toward(to.x - from.x)) * 2 * kSkin;
    const Vec2 a = from + Vec2{rise < 0 ? side : 0, terrain.height() / 2};
    const Vec2 b = to + Vec2{rise > 0 ? -side : 0, terrain.height() / 2};
    double solid = solidBetween(terrain, a, b);
    for (const Vec2 corner : {Vec2{a.x, b.y}, Vec2{b.x, a.y}})
        solid = std::min(solid, solidBetween(terrain, a, corner) + solidBetween(terrain, corner, b));
    // With nothing lacking and nothing in the way, the cause is unknown.
    return kCostOfLink + shortfall + kCostOfSolidTile * solid + (shortfall + solid == 0 ? 1 : 0);
}

Table<Surface, char> reachedFrom(const Graph& graph, StanceIndex origin) {
    Table<Surface, char> reached(graph.surfaces.size());
    Table<Stance, char> seen(graph.stances.size());
    for (std::vector open{origin}; !open.empty();) {
        const Stance& stance = graph.stances[open.back()];
        open.pop_back();
        if (stance.surface && !stance.landing) reached[*stance.surface] = 1;
        for (const MoveIndex move : stance.moves) {
            const auto& next = graph.moves[move].next;
            if (next && graph.moves[move].hits() == 0 && std::exchange(seen[*next], 1) == 0) open.push_back(*next);
        }
    }
    return reached;
}

/// Dijkstra's algorithm, backward from the destination. Edges are free, and links have their cost.
class LinkSearch {
public:
    LinkSearch(const Graph& graph, StanceIndex origin, double radius)
        : graph_(graph),
          origin_(origin),
          radius_(radius),
          reached_(reachedFrom(graph, origin)),
          index_(indexOf(graph.surfaces)),
          rests_(graph.surfaces.size(), kFar),
          arriving_(graph.surfaces.size()) {
        for (const Edge& edge : graph.edges) {
            if (!edge.chained && graph.moves[edge.move].next && graph.moves[edge.move].hits() == 0)
                arriving_[edge.to].push_back(edge.from);
        }
    }

    std::vector<Link> run(std::optional<SurfaceIndex> destination) {
        for (const SurfaceIndex surface : graph_.surfaces.indices()) {
            const auto& rest = graph_.rests[surface];
            if (destination ? surface == destination : rest && graph_.stances[*rest].reachesGoal) offer(surface, 0);
        }
        if (!destination && graph_.terrain->goalRegion()) linkTo(std::nullopt, *graph_.terrain->goalRegion(), 0);
        while (!open_.empty()) {
            const auto [rest, surface] = open_.top();
            open_.pop();
            if (rest > rests_[surface]) continue;
            for (const SurfaceIndex from : arriving_[surface]) offer(from, rest);
            linkTo(surface, graph_.surfaces[surface].swept, rest);
        }
        std::stable_sort(links_.begin(), links_.end(),
                         [](const Link& a, const Link& b) { return a.cost + a.rest < b.cost + b.rest; });
        return links_;
    }

private:
    void offer(SurfaceIndex surface, double rest) {
        if (reached_[surface] != 0 || rest >= rests_[surface] || !graph_.rests[surface]) return;
        rests_[surface] = rest;
        open_.emplace(rest, surface);
    }

    void linkTo(std::optional<SurfaceIndex> to, const Rect& place, double rest) {
        const Rect around = place.grown(radius_, radius_);
        const bool stranded = std::none_of(reached_.begin(), reached_.end(), [](char is) { return is != 0; });
        if (origin_ == Graph::kStart && stranded && around.contains(graph_.terrain->start()))
            links_.push_back({std::nullopt, to, costOf(graph_, {std::nullopt, to}), rest});
        for (const std::size_t position : index_.touching(around)) {
            const SurfaceIndex from(position);
            if (from == to || (reached_[from] == 0 && rests_[from] <= rest + kCostOfLink)) continue;
            const double cost = costOf(graph_, {from, to});
            if (reached_[from] != 0) links_.push_back({from, to, cost, rest});
            offer(from, rest + cost);
        }
    }

    using Item = std::pair<double, SurfaceIndex>;

    const Graph& graph_;
    StanceIndex origin_;
    double radius_;
    Table<Surface, char> reached_;
    BoxIndex index_;
    Table<Surface, double> rests_;
    Table<Surface, std::vector<SurfaceIndex>> arriving_;
    std::priority_queue<Item, std::vector<Item>, std::greater<>> open_;
    std::vector<Link> links_;
};

}  // namespace

std::pair<Vec2, Vec2> endsOf(const Graph& graph, const Link& link) {
    const Rect from = link.from ? graph.surfaces[*link.from].swept : Rect::at(graph.terrain->start());
    const Rect to = link.to ? graph.surfaces[*link.to].swept : graph.terrain->goalPlace();
    const Vec2 arrival = to.nearestTo(from.centre());
    // Where one is over the other, the way is round an end of the upper one.
    const bool stacked = link.from && link.to && from.left < to.right && to.left < from.right;
    if (!stacked) return {from.nearestTo(arrival), to.nearestTo(from.nearestTo(arrival))};
    const Rect& upper = to.top > from.top ? to : from;
    const Rect& lower = to.top > from.top ? from : to;
    const Vec2 end{upper.left - lower.left > lower.right - upper.right ? upper.left : upper.right, upper.top};
    return {from.nearestTo(end), to.nearestTo(end)};
}

std::vector<Link> linksFrom(const Graph& graph, StanceIndex origin, std::optional<SurfaceIndex> destination) {
    std::vector<Link> links;
    for (int round = 0; round < kRadii && links.empty(); ++round)
        links = LinkSearch(graph, origin, std::ldexp(kFirstRadius, round)).run(destination);
    return links;
}

}  // namespace foothold
