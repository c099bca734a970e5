#include "metrics/route.h"

#include <cmath>
#include <limits>
#include <queue>

#include "reach/graph/route_time.h"

namespace foothold {
namespace {

// Costs, as the risk of losing that weighs the same.
constexpr double kCostOfMove = 0.001;
constexpr double kCostOfRetry = 0.02;
constexpr double kCostOfAllHealth = 0.4;

/// A move that the model has no arc for is taken only where there is no other way.
constexpr double kCostOfNoArc = 1e7;
/// A move that leads on only approximately is a last resort, since it cannot be part of a proved route.
constexpr double kCostOfApproximation = 1e12;
/// At this, a hit is taken only where there is no other way.
constexpr double kCostOfLastHit = 1e9;

/// What is charged, beyond the risk, to keep a route within the health and the time that there is.
struct Prices {
    double hit = 0;
    double second = 0;
};

double costOf(const Graph& graph, MoveIndex move, const Rating& rating) {
    double lost = 0;
    for (const Miss& miss : rating.misses) {
        if (miss.kind == MissKind::Died || miss.kind == MissKind::Stuck ||
            (miss.surface && graph.completable() && graph.statuses[*miss.surface].trap))
            lost += miss.share;
    }
    if (!rating.modelled) return kCostOfNoArc;
    // With safe misses tried again, the move is survived with p / (p + lost).
    const double p = workingProbability(rating);
    return std::log1p(lost / p) + kCostOfMove + kCostOfRetry * (1 / p - 1) +
           kCostOfAllHealth * expectedDamage(graph, move, rating) / graph.terrain->rule().fullHealth;
}

/// Dijkstra's algorithm, backward from `end` or, without one, from the goal.
Strategy solve(const Graph& graph, const Ratings* ratings, Prices prices,
               std::optional<StanceIndex> end = std::nullopt) {
    Strategy strategy{Table<Stance, std::optional<MoveIndex>>(graph.stances.size()),
                      Table<Stance, double>(graph.stances.size(), std::numeric_limits<double>::infinity())};
    using Item = std::pair<double, StanceIndex>;
    std::priority_queue<Item, std::vector<Item>, std::greater<>> open;
    const auto offer = [&](MoveIndex move, double costAfter) {
        const StanceIndex from = graph.moves[move].from;
        if (!end && !graph.stances[from].reachesGoal) return;
        double cost = costAfter + (ratings != nullptr ? costOf(graph, move, (*ratings)[move]) : 1) +
                      (graph.moves[move].approximate ? kCostOfApproximation : 0) +
                      prices.hit * graph.moves[move].hits();
        if (prices.second > 0) cost += prices.second * secondsFor(graph, std::nullopt, move);
        if (cost >= strategy.cost[from]) return;
        strategy.cost[from] = cost;
        strategy.choice[from] = move;
        open.emplace(cost, from);
    };

    Table<Stance, std::vector<MoveIndex>> arriving(graph.stances.size());
    for (const MoveIndex index : graph.moves.indices()) {
        const Move& move = graph.moves[index];
        if (!move.to && !end) offer(index, 0);
        if (move.next) arriving[*move.next].push_back(index);
    }
    if (end) open.emplace(strategy.cost[*end] = 0, *end);
    while (!open.empty()) {
        const auto [cost, stance] = open.top();
        open.pop();
        if (cost > strategy.cost[stance]) continue;
        for (const MoveIndex move : arriving[stance]) offer(move, cost);
    }
    return strategy;
}

Route follow(const Graph& graph, const Strategy& strategy) {
    Route route;
    for (auto move = strategy.choice[Graph::kStart]; move;) {
        route.push_back(*move);
        const auto& next = graph.moves[*move].next;
        move = next ? strategy.choice[*next] : std::nullopt;
    }
    return route;
}

bool isAffordable(const Graph& graph, const Route& route) {
    int hits = 0;
    for (const MoveIndex move : route) hits += graph.moves[move].hits();
    return hits <= graph.terrain->rule().spareHits() &&
           (!graph.quickest || secondsFor(graph, route) <= graph.terrain->world().timeLimit());
}

/// Raises the prices until the route fits. If none makes it fit, the quickest route is laid over the last strategy.
Strategy solveWithinLimits(const Graph& graph, const Ratings* ratings) {
    Strategy strategy;
    for (const double second : {0.0, 0.003, 0.02, 0.15, 1.0}) {
        for (const double hit : {0.0, kCostOfLastHit}) {
            strategy = solve(graph, ratings, {hit, second});
            if (!graph.completable() || isAffordable(graph, follow(graph, strategy))) return strategy;
        }
        if (!graph.quickest) return strategy;
    }
    // A stance that it passes twice is left the second way.
    const Route& quickest = graph.quickest.value().route;
    for (const MoveIndex move : quickest) strategy.choice[graph.moves[move].from] = move;
    return strategy;
}

}  // namespace

double workingProbability(const Rating& rating) {
    return rating.probability.value > 0 ? rating.probability.value : rating.probability.high / 100;
}

Strategy bestStrategy(const Graph& graph, const Ratings& ratings) {
    return solveWithinLimits(graph, &ratings);
}

Route bestRoute(const Graph& graph, const Ratings* ratings) {
    return graph.completable() ? follow(graph, solveWithinLimits(graph, ratings)) : Route{};
}

Route furthestRoute(const Graph& graph, const Ratings* ratings) {
    if (graph.quickest) return graph.quickest->route;
    const Rect goal = graph.terrain->goalPlace();
    std::optional<StanceIndex> nearest;
    double least = kFar;
    for (const SurfaceIndex surface : graph.surfaces.indices()) {
        const auto& rest = graph.rests[surface];
        const double distance = goal.distanceTo(graph.surfaces[surface].swept);
        if (!rest || !graph.stances[*rest].reachable || distance >= least) continue;
        least = distance;
        nearest = rest;
    }
    return nearest ? follow(graph, solve(graph, ratings, {kCostOfLastHit, 0}, nearest)) : Route{};
}

}  // namespace foothold
