#include "metrics/path_search.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <queue>

namespace foothold {
namespace {

constexpr double kEndless = std::numeric_limits<double>::infinity();
/// The arrivals worth keeping grow with the square of the nodes, so in a larger network each node keeps only a few.
constexpr std::size_t kMostNodesForAllArrivals = 2000;
constexpr std::size_t kFewArrivals = 10;

Path traceBack(const Network& network, const Table<Node, StepIndex>& cameBy) {
    Path path;
    for (NodeIndex node = Network::kGoal; node != Network::kStart; node = network.steps()[path.back()].from)
        path.push_back(cameBy[node]);
    std::reverse(path.begin(), path.end());
    return path;
}

/// Dijkstra's algorithm; of equal paths, the one with fewest steps.
template <class Cost>
Path cheapest(const Network& network, Cost cost) {
    using Label = std::tuple<double, int, NodeIndex>;
    Table<Node, Label> labels(network.size(), {kEndless, 0, {}});
    Table<Node, StepIndex> cameBy(network.size());
    std::priority_queue<Label, std::vector<Label>, std::greater<>> open;
    for (open.push(labels[Network::kStart] = {0, 0, Network::kStart}); !open.empty();) {
        const Label label = open.top();
        open.pop();
        const auto [spent, length, node] = label;
        if (label > labels[node]) continue;
        for (const StepIndex index : network.out(node)) {
            const Step& step = network.steps()[index];
            const Label next(spent + (step.counts ? cost(step) : 0), length + 1, step.to);
            if (next >= labels[step.to]) continue;
            cameBy[step.to] = index;
            open.push(labels[step.to] = next);
        }
    }
    return traceBack(network, cameBy);
}

/// Jumps weigh more the later they come, so an arrival is worth keeping only if it is cheaper than every one with as
/// few jumps. That also keeps cycles out.
Path leastTiring(const Network& network, double fatigue) {
    struct Arrival {
        double cost;
        NodeIndex node;
        Index<Arrival> before;
        StepIndex step;
    };
    using Layer = std::vector<Index<Arrival>>;
    Table<Arrival> arrivals;
    arrivals.reserve(network.size() * kFewArrivals + 1);
    const Index<Arrival> first = arrivals.add({0, Network::kStart, {}, {}});
    Table<Node, std::optional<Index<Arrival>>> best(network.size());
    best[Network::kStart] = first;
    Table<Node, std::size_t> room(network.size(), network.size() > kMostNodesForAllArrivals
                                                      ? kFewArrivals
                                                      : std::numeric_limits<std::size_t>::max());
    Layer layer{first};
    const auto extend = [&](const Layer& from, bool counted, double weight) {
        Layer added;
        for (const Index<Arrival> before : from) {
            for (const StepIndex index : network.out(arrivals[before].node)) {
                const Step& step = network.steps()[index];
                const double cost = arrivals[before].cost + step.difficulty * weight;
                if (step.counts != counted || (best[step.to] && cost >= arrivals[*best[step.to]].cost)) continue;
                if (room[step.to] == 0) continue;
                --room[step.to];
                added.push_back(arrivals.add({cost, step.to, before, index}));
                best[step.to] = added.back();
            }
        }
        std::erase_if(added, [&](Index<Arrival> arrival) { return best[arrivals[arrival].node] != arrival; });
        return added;
    };
    for (double weight = fatigue; !layer.empty(); weight = std::min(weight * fatigue, 1e250)) {
        for (Layer free = layer; !free.empty();) {
            free = extend(free, false, 0);
            layer.insert(layer.end(), free.begin(), free.end());
        }
        layer = extend(layer, true, weight);
    }
    Path path;
    for (Index<Arrival> at = best[Network::kGoal].value(); at != first; at = arrivals[at].before)
        path.push_back(arrivals[at].step);
    std::reverse(path.begin(), path.end());
    return path;
}

/// Costs may be negative here, since forward steps form no cycle.
template <class Cost>
Path cheapestForward(const Network& network, Cost cost) {
    Table<Node, double> spent(network.size(), kEndless);
    Table<Node, StepIndex> cameBy(network.size());
    spent[Network::kStart] = 0;
    for (const NodeIndex node : network.order()) {
        for (const StepIndex index : network.out(node)) {
            const Step& step = network.steps()[index];
            const double total = spent[node] + (step.counts ? cost(step) : 0);
            if (!network.goesForward(step) || total >= spent[step.to]) continue;
            spent[step.to] = total;
            cameBy[step.to] = index;
        }
    }
    return traceBack(network, cameBy);
}

/// Repeats `improve(value)`, which finds a path that beats `value` if there is one, until there is none.
template <class Improve>
Path descend(const Network& network, PathMetric metric, Improve improve) {
    Path best = cheapestForward(network, [](const Step&) { return 1.0; });
    for (;;) {
        const double value = measure(network, best, 1)[metric];
        Path next = improve(value);
        if (measure(network, next, 1)[metric] >= value - 1e-12) return best;
        best = std::move(next);
    }
}

}  // namespace

Path searchPath(const Network& network, PathMetric metric, double fatigue) {
    if (metric == PathMetric::Probability)
        return cheapest(network,
                        [](const Step& step) { return step.probability > 0 ? -std::log(step.probability) : 1e9; });
    if (metric == PathMetric::Total) return cheapest(network, [](const Step& step) { return step.difficulty; });
    if (metric == PathMetric::Increasing) return leastTiring(network, fatigue);
    // Dinkelbach's method: a mean is below a value just when the sum of the differences from that value is negative.
    return descend(network, metric, [&](double value) {
        return cheapestForward(network, [&](const Step& step) {
            if (metric == PathMetric::Median) return step.difficulty < value ? -1.0 : 1.0;
            return (step.difficulty - value) * (metric == PathMetric::Weighted ? step.probability : 1);
        });
    });
}

bool searchIsExact(const Network& network, PathMetric metric) {
    if (metric == PathMetric::Average || metric == PathMetric::Weighted) return network.acyclic();
    if (metric == PathMetric::Increasing) return network.size() <= kMostNodesForAllArrivals;
    return metric != PathMetric::Median;
}

}  // namespace foothold
