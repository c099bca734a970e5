#include "metrics/route.h"

#include <cmath>
#include <limits>
#include <queue>

namespace foothold {
namespace {

/// One more try costs as much as this risk of losing.
constexpr double kCostOfTry = 0.004;

/// A move that leads on only approximately is a last resort, since it cannot be part of a proved route.
constexpr double kCostOfApproximation = 1e12;

double costOf(const Graph& graph, const Rating& rating) {
    double lost = 0;
    for (const Miss& miss : rating.misses) {
        if (miss.kind == MissKind::Died || (miss.surface && graph.standings[*miss.surface].trap)) lost += miss.share;
    }
    // With safe misses tried again, the move is survived with p / (p + lost).
    const double p = workingProbability(rating);
    return std::log1p(lost / p) + kCostOfTry / (p * std::max(p, 0.1));
}

/// Dijkstra's algorithm, backward from the goal.
Strategy solve(const Graph& graph, const Ratings* ratings) {
    Strategy strategy{Table<Stance, std::optional<MoveIndex>>(graph.stances.size()), Table<Stance, double>(graph.stances.size(), std::numeric_limits<double>::infinity())};
    using Item = std::pair<double, StanceIndex>;
    std::priority_queue<Item, std::vector<Item>, std::greater<>> open;
    const auto offer = [&](MoveIndex move, double costAfter) {
        const StanceIndex from = graph.moves[move].from;
        const double cost = costAfter + (ratings != nullptr ? costOf(graph, (*ratings)[move]) : 1) + (graph.moves[move].approximate ? kCostOfApproximation : 0);
        if (cost >= strategy.cost[from]) return;
        strategy.cost[from] = cost;
        strategy.choice[from] = move;
        open.emplace(cost, from);
    };

    Table<Stance, std::vector<MoveIndex>> arriving(graph.stances.size());
    for (const MoveIndex index : graph.moves.indices()) {
        const Move& move = graph.moves[index];
        if (!move.to) offer(index, 0);
        if (move.next) arriving[*move.next].push_back(index);
    }
    while (!open.empty()) {
        const auto [cost, stance] = open.top();
        open.pop();
        if (cost > strategy.cost[stance]) continue;
        for (const MoveIndex move : arriving[stance]) offer(move, cost);
    }
    return strategy;
}

}  // namespace

double workingProbability(const Rating& rating) {
    return rating.probability.value > 0 ? rating.probability.value : rating.probability.high / 100;
}

Strategy bestStrategy(const Graph& graph, const Ratings& ratings) {
    return solve(graph, &ratings);
}

Route bestRoute(const Graph& graph, const Ratings* ratings) {
    const Strategy strategy = solve(graph, ratings);
    Route route;
    for (auto move = strategy.choice[Graph::kStart]; move;) {
        route.push_back(*move);
        const auto& next = graph.moves[*move].next;
        move = next ? strategy.choice[*next] : std::nullopt;
    }
    return route;
}

}  // namespace foothold
