#include "metrics/finish_chance.h"

#include <Eigen/SparseLU>
#include <algorithm>

namespace foothold {

double finishChance(const Graph& graph, const Ratings& ratings) {
    if (!graph.completable()) return 0;
    const Strategy strategy = bestStrategy(graph, ratings);

    // After a miss the player is at rest or, on a platform that allows none, as well off as any landing there.
    Table<Surface, std::optional<StanceIndex>> afterMiss = graph.rests;
    for (const StanceIndex stance : graph.stances.indices()) {
        const auto& surface = graph.stances[stance].surface;
        if (!surface || graph.rests[*surface]) continue;
        auto& best = afterMiss[*surface];
        if (!best || strategy.cost[stance] < strategy.cost[*best]) best = stance;
    }

    // Row s says: (all that can happen at s) x[s] = sum of share x[next] + the share that finishes.
    const auto size = static_cast<Eigen::Index>(graph.stances.size());
    const auto row = [](StanceIndex stance) { return static_cast<int>(stance.value()); };
    std::vector<Eigen::Triplet<double>> terms;
    Eigen::VectorXd finishing = Eigen::VectorXd::Zero(size);
    for (const StanceIndex stance : graph.stances.indices()) {
        const auto& choice = strategy.choice[stance];
        if (!choice) {
            terms.emplace_back(row(stance), row(stance), 1);
            continue;
        }
        const auto add = [&](double share, std::optional<StanceIndex> next, bool finishes) {
            terms.emplace_back(row(stance), row(stance), share);
            if (next) terms.emplace_back(row(stance), row(*next), -share);
            if (finishes) finishing[row(stance)] += share;
        };
        const Move& move = graph.moves[*choice];
        add(workingProbability(ratings[*choice]), move.next, !move.to);
        for (const Miss& miss : ratings[*choice].misses) {
            add(miss.share, miss.surface ? afterMiss[*miss.surface] : std::nullopt, miss.kind == MissKind::Finished);
        }
    }
    Eigen::SparseMatrix<double> system(size, size);
    system.setFromTriplets(terms.begin(), terms.end());
    const Eigen::SparseLU<Eigen::SparseMatrix<double>> solver(system);
    if (solver.info() != Eigen::Success) return 0;
    const Eigen::VectorXd chances = solver.solve(finishing);
    return std::clamp(chances[row(Graph::kStart)], 0.0, 1.0);
}

}  // namespace foothold
