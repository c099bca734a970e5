// The jump graph cut down to a plain weighted graph, for the path metrics.
#pragma once

#include <array>
#include <numeric>
#include <span>
#include <string_view>
#include <vector>

#include "difficulty/ratings.h"

namespace foothold {

struct Node;
using NodeIndex = Index<Node>;

/// An edge as the path metrics see it.
struct Step {
    NodeIndex from;
    NodeIndex to;
    double probability = 1;
    double difficulty = 0;
    bool counts = true;  ///< False for an automatic move, which adds nothing to a path's length or difficulty.
    MoveIndex move{};
};

using StepIndex = Index<Step>;
using Path = std::vector<StepIndex>;

/// A list for each node, all end to end.
template <class Value>
class ByNode {
public:
    ByNode() = default;
    /// Each step adds `valueOf` it to the list of the node at its `end`.
    template <class ValueOf>
    ByNode(std::size_t nodes, const Table<Step>& steps, NodeIndex Step::*end, ValueOf valueOf)
        : starts_(nodes + 2), values_(steps.size()) {
        for (const Step& step : steps) ++starts_[(step.*end).value() + 2];
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        for (const StepIndex step : steps.indices()) values_[starts_[(steps[step].*end).value() + 1]++] = valueOf(step);
    }

    std::span<const Value> operator[](NodeIndex node) const {
        return {values_.data() + starts_[node.value()], values_.data() + starts_[node.value() + 1]};
    }

private:
    std::vector<std::size_t> starts_;
    std::vector<Value> values_;
};

/// The plain directed graph that paths run through, cut down to the steps that lie between the start and the goal.
class Network {
public:
    static constexpr NodeIndex kStart{0};
    static constexpr NodeIndex kGoal{1};

    Network(std::size_t nodes, std::vector<Step> steps);

    std::size_t size() const { return rank_.size(); }
    const Table<Step>& steps() const { return steps_; }
    std::span<const StepIndex> out(NodeIndex node) const { return out_[node]; }

    /// The nodes in an order that every step follows if there is no cycle. Otherwise, they are in order of falling
    /// distance to the goal, so that each still has a step that follows it.
    const std::vector<NodeIndex>& order() const { return order_; }
    bool goesForward(const Step& step) const { return rank_[step.from] < rank_[step.to]; }
    bool acyclic() const { return acyclic_; }

    /// The nodes that lead to the goal without passing a `closed` one, nearest first. Marks them in `leads`.
    std::vector<NodeIndex> leadingToGoal(const Table<Node, char>& closed, Table<Node, char>& leads) const;

private:
    void link();
    void arrange();

    Table<Step> steps_;
    ByNode<StepIndex> out_;
    ByNode<NodeIndex> in_;
    std::vector<NodeIndex> order_;
    Table<Node, std::size_t> rank_;
    bool acyclic_ = true;
};

/// A node for each surface, and a step for each edge that the player can get to.
Network networkOf(const Graph& graph, const Ratings& ratings);

/// Aramini 5.3 to 5.8.
enum class PathMetric { Probability, Total, Average, Median, Weighted, Increasing };

inline constexpr std::array kPathMetrics{PathMetric::Probability, PathMetric::Total,    PathMetric::Average,
                                         PathMetric::Median,      PathMetric::Weighted, PathMetric::Increasing};

/// One `Value` for each metric.
template <class Value>
struct ByMetric {
    std::array<Value, kPathMetrics.size()> values{};

    Value& operator[](PathMetric metric) { return values[static_cast<std::size_t>(metric)]; }
    const Value& operator[](PathMetric metric) const { return values[static_cast<std::size_t>(metric)]; }
};

/// A path with no jump in it has probability 1 and difficulties of 0. The first jump's weight is `fatigue`.
ByMetric<double> measure(const Network& network, std::span<const StepIndex> path, double fatigue);

/// Lower is easier: the value itself, but for the probability.
inline double hardnessOf(PathMetric metric, const ByMetric<double>& values) {
    return metric == PathMetric::Probability ? -values[metric] : values[metric];
}

}  // namespace foothold
