#include "metrics/network.h"

#include <algorithm>
#include <set>

namespace foothold {

Network::Network(std::size_t nodes, const std::vector<Step>& steps) : out_(nodes), in_(nodes), rank_(nodes) {
    link(steps);
    Table<Node, char> leads;
    leadingToGoal(Table<Node, char>(nodes), leads);
    std::vector<Step> kept;
    Table<Node, char> seen(nodes);
    for (std::vector open{kStart}; !open.empty();) {
        const NodeIndex node = open.back();
        open.pop_back();
        for (const StepIndex index : out_[node]) {
            const Step& step = steps_[index];
            if (leads[step.to] == 0 || step.to == kStart || step.to == node || node == kGoal) continue;
            kept.push_back(step);
            if (std::exchange(seen[step.to], 1) == 0) open.push_back(step.to);
        }
    }
    link(kept);
    arrange();
}

void Network::link(const std::vector<Step>& steps) {
    steps_ = {};
    for (const NodeIndex node : out_.indices()) {
        out_[node].clear();
        in_[node].clear();
    }
    for (const Step& step : steps) {
        out_[step.from].push_back(steps_.add(step));
        in_[step.to].push_back(step.from);
    }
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
    std::vector<Step> steps;
    std::set<std::pair<NodeIndex, NodeIndex>> taken;
    for (const MoveIndex index : graph.moves.indices()) {
        const Move& move = graph.moves[index];
        const Stance& from = graph.stances[move.from];
        const Rating& rating = ratings[index];
        const Step step{nodeOf(from.surface, Network::kStart),
                        nodeOf(move.to, Network::kGoal),
                        rating.probability.value,
                        rating.difficulty,
                        !move.formality || rating.probability.value < 1,
                        index};
        const bool pastTheEnd = move.to && from.surface && graph.surfaces[*from.surface].withinGoal;
        if (graph.isOpen(index) && !pastTheEnd && taken.insert({step.from, step.to}).second) steps.push_back(step);
    }
    return {graph.surfaces.size() + 2, steps};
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
