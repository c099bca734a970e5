#include "metrics/paths.h"

#include <algorithm>
#include <cmath>

#include "metrics/path_search.h"

namespace foothold {
namespace {

constexpr int kQuantileSteps = 100;

struct Seen {
    ByMetric<double> values;
    double logWeight = 0;
    std::optional<MoveIndex> hardest;
};

std::optional<MoveIndex> hardestOf(const Network& network, const Path& path) {
    const Step* hardest = nullptr;
    for (const StepIndex index : path) {
        const Step& step = network.steps()[index];
        if (step.counts && (hardest == nullptr || step.probability < hardest->probability)) hardest = &step;
    }
    return hardest != nullptr ? std::optional(hardest->move) : std::nullopt;
}

std::vector<Quantile> distributionOf(std::vector<Seen>& seen, PathMetric metric) {
    std::stable_sort(seen.begin(), seen.end(),
                     [&](const Seen& a, const Seen& b) { return a.values[metric] < b.values[metric]; });
    const double heaviest = std::max_element(seen.begin(), seen.end(), [](const Seen& a, const Seen& b) {
                                return a.logWeight < b.logWeight;
                            })->logWeight;
    std::vector<double> cumulative;
    cumulative.reserve(seen.size());
    double total = 0;
    for (const Seen& path : seen) cumulative.push_back(total += std::exp(path.logWeight - heaviest));

    std::vector<Quantile> quantiles;
    for (int step = 0; step <= kQuantileSteps; ++step) {
        const double share = static_cast<double>(step) / kQuantileSteps;
        const auto at = step == kQuantileSteps
                            ? std::ssize(seen) - 1
                            : std::lower_bound(cumulative.begin(), cumulative.end(), share * total * (1 - 1e-12)) -
                                  cumulative.begin();
        const Seen& path = seen[static_cast<std::size_t>(at)];
        quantiles.push_back({share, path.values[metric], path.hardest});
    }
    return quantiles;
}

}  // namespace

Paths pathsOf(const Network& network, const Settings& settings, std::size_t mostListed, const std::stop_token& stop) {
    Paths paths;
    const auto consider = [&](const Path& path) {
        const ByMetric<double> values = measure(network, path, settings.fatigue);
        for (const PathMetric metric : kPathMetrics) {
            std::optional<EasiestPath>& best = paths.easiest[metric];
            if (best && hardnessOf(metric, values) >= hardnessOf(metric, best->values)) continue;
            best = EasiestPath{{}, 0, values};
            for (const StepIndex step : path) {
                best->moves.push_back(network.steps()[step].move);
                best->jumps += network.steps()[step].counts ? 1 : 0;
            }
        }
        return values;
    };
    if (!network.steps().empty()) {
        for (const PathMetric metric : kPathMetrics) consider(searchPath(network, metric, settings.fatigue));
    }
    std::vector<Seen> seen;
    paths.count = countPaths(
        network, settings.seed,
        [&](const Path& path, double logWeight) {
            seen.push_back({consider(path), logWeight, hardestOf(network, path)});
        },
        mostListed, stop);
    if (seen.empty()) return paths;
    for (const PathMetric metric : kPathMetrics) {
        paths.easiest[metric].value().exact = paths.count.everyPathSeen || searchIsExact(network, metric);
        paths.distribution[metric] = distributionOf(seen, metric);
    }
    return paths;
}

}  // namespace foothold
