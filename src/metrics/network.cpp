#include "metrics/network.h"

#include <algorithm>
#include <utility>

namespace foothold {
namespace {

/// Leaves the `kept` steps in that order, without a second table of them.
void keepOnly(Table<Step>& steps, const std::vector<StepIndex>& kept) {
    const StepIndex nowhere(steps.size());
    Table<Step, StepIndex> places(steps.size(), nowhere);
    for (std::size_t i = 0; i < kept.size(); ++i) places[kept[i]] = StepIndex(i);
    for (const StepIndex at : steps.indices()) {
        while (places[at] != at && places[at] != nowhere) {
            const StepIndex to = places[at];
            std::swap(steps[at], steps[to]);
            std::swap(places[at], places[to]);
        }
    }
    steps.resize(kept.size());
}

}  // namespace

Network::Network(std::size_t nodes, std::vector<Step> steps) : steps_(std::move(steps)), rank_(nodes) {
    link();
    Table<Node, char> leads;
    leadingToGoal(Table<Node, char>(nodes), leads);
    std::vector<StepIndex> kept;
    Table<Node, char> seen(nodes);
    for (std::vector open{kStart}; !open.empty();) {
        const NodeIndex node = open.back();
        open.pop_back();
        for (const StepIndex index : out_[node]) {
            const Step& step = steps_[index];
            if (leads[step.to] == 0 || step.to == kStart || step.to == node || node == kGoal) continue;
            kept.push_back(index);
            if (std::exchange(seen[step.to], 1) == 0) open.push_back(step.to);
        }
    }
    keepOnly(steps_, kept);
    link();
    arrange();
}

void Network::link() {
    out_ = {size(), steps_, &Step::from, [](StepIndex step) { return step; }};
    in_ = {size(), steps_, &Step::to, [&](StepIndex step) { return steps_[step].from; }};
}

void Network::arrange() {
    Table<Node, char> leads;
    const std::vector<NodeIndex> nearestFirst = leadingToGoal(Table<Node, char>(size()), leads);
    Table<Node, std::size_t> waiting(size());
    for (const Step& step : steps_) ++waiting[step.to];
    order_ = {kStart};
    for (std::size_t i = 0; i < order_.size(); ++i) {
        for (const StepIndex step : out_[order_[i]]) {
            if (--waiting[steps_[step].to] == 0) order_.push_back(steps_[step].to);
        }
    }
    acyclic_ = steps_.empty() || order_.size() == nearestFirst.size();
    if (!acyclic_) {
        order_ = {kStart};
        std::copy_if(nearestFirst.rbegin(), nearestFirst.rend(), std::back_inserter(order_),
                     [](NodeIndex node) { return node != kStart; });
    }
    for (std::size_t i = 0; i < order_.size(); ++i) rank_[order_[i]] = i;
}

std::vector<NodeIndex> Network::leadingToGoal(const Table<Node, char>& closed, Table<Node, char>& leads) const {
    leads = Table<Node, char>(size());
    leads[kGoal] = 1;
    std::vector found{kGoal};
    found.reserve(size());
    for (std::size_t i = 0; i < found.size(); ++i) {
        for (const NodeIndex from : in_[found[i]]) {
            if (closed[from] == 0 && std::exchange(leads[from], 1) == 0) found.push_back(from);
        }
    }
    return found;
}

Network networkOf(const Graph& graph, const Ratings& ratings) {
    const auto nodeOf = [](std::optional<SurfaceIndex> surface, NodeIndex otherwise) {
        return surface ? NodeIndex(surface->value() + 2) : otherwise;
    };
    const std::size_t nodes = graph.surfaces.size() + 2;
    Table<Node, std::vector<StanceIndex>> stances(nodes);
    for (const StanceIndex stance : graph.stances.indices())
        stances[nodeOf(graph.stances[stance].surface, Network::kStart)].push_back(stance);

    std::vector<Step> steps;
    steps.reserve(graph.moves.size());
    Table<Node, std::optional<NodeIndex>> lastEnteredFrom(nodes);
    for (const NodeIndex from : stances.indices()) {
        std::vector<MoveIndex> moves;
        for (const StanceIndex stance : stances[from])
            moves.insert(moves.end(), graph.stances[stance].moves.begin(), graph.stances[stance].moves.end());
        std::ranges::sort(moves);
        for (const MoveIndex index : moves) {
            const auto [source, target] = graph.endsOf(index);
            const NodeIndex to = nodeOf(target, Network::kGoal);
            const bool pastTheEnd = target && source && graph.surfaces[*source].withinGoal;
            if (!graph.isOpen(index) || pastTheEnd || std::exchange(lastEnteredFrom[to], from) == from) continue;
            const Rating rating = ratings[index];
            const double chance = rating.probability.value;
            steps.push_back({from, to, chance, rating.difficulty, !graph.moves[index].automatic || chance < 1, index});
        }
    }
    return {nodes, std::move(steps)};
}

ByMetric<double> measure(const Network& network, std::span<const StepIndex> path, double fatigue) {
    ByMetric<double> values;
    values[PathMetric::Probability] = 1;
    std::vector<double> difficulties;
    double probabilities = 0;
    double weight = 1;
    for (const StepIndex index : path) {
        const Step& step = network.steps()[index];
        if (!step.counts) continue;
        weight = std::min(weight * fatigue, 1e250);  // Stays finite over thousands of jumps.
        difficulties.push_back(step.difficulty);
        probabilities += step.probability;
        values[PathMetric::Probability] *= step.probability;
        values[PathMetric::Total] += step.difficulty;
        values[PathMetric::Weighted] += step.difficulty * step.probability;
        values[PathMetric::Increasing] += step.difficulty * weight;
    }
    if (difficulties.empty()) return values;
    std::sort(difficulties.begin(), difficulties.end());
    const std::size_t count = difficulties.size();
    values[PathMetric::Average] = values[PathMetric::Total] / static_cast<double>(count);
    values[PathMetric::Median] = (difficulties[(count - 1) / 2] + difficulties[count / 2]) / 2;
    values[PathMetric::Weighted] =
        probabilities > 0 ? values[PathMetric::Weighted] / probabilities : values[PathMetric::Average];
    return values;
}

}  // namespace foothold
