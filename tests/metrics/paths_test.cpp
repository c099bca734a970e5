#include "metrics/paths.h"

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>
#include <random>

#include "metrics/path_search.h"
#include "support/levels.h"
#include "support/property.h"

namespace foothold::test {
namespace {

struct RandomGraph {
    std::size_t nodes;
    std::vector<Step> steps;

    RandomGraph(std::uint32_t seed, std::size_t count, unsigned percent, bool acyclic = false) : nodes(count) {
        std::mt19937 random(seed);
        const auto rank = [](std::size_t node) { return node == 1 ? 1000 : node; };
        for (std::size_t from = 0; from < nodes; ++from) {
            for (std::size_t to = 0; to < nodes; ++to) {
                if (random() % 100 >= percent || (acyclic && rank(from) >= rank(to))) continue;
                const bool counts = (from != 0 && to != 1) || random() % 2 == 0;
                steps.push_back({NodeIndex(from), NodeIndex(to), static_cast<double>(1 + random() % 100) / 100,
                                 static_cast<double>(1 + random() % 12), counts});
            }
        }
    }

    /// Equations 5.3 to 5.8 for every path, by plain recursion.
    std::vector<ByMetric<double>> bruteForce(double fatigue) const {
        std::vector<ByMetric<double>> all;
        std::vector<Step> path;
        std::vector<bool> visited(nodes);
        const std::function<void(NodeIndex)> extend = [&](NodeIndex at) {
            if (at == Network::kGoal) return all.push_back(valuesOf(path, fatigue));
            visited[at.value()] = true;
            for (const Step& step : steps) {
                if (step.from != at || visited[step.to.value()]) continue;
                path.push_back(step);
                extend(step.to);
                path.pop_back();
            }
            visited[at.value()] = false;
        };
        extend(Network::kStart);
        return all;
    }

    static ByMetric<double> valuesOf(std::vector<Step> path, double fatigue) {
        std::erase_if(path, [](const Step& step) { return !step.counts; });
        if (path.empty()) return {{1, 0, 0, 0, 0, 0}};
        double p = 1;
        double total = 0;
        double weighted = 0;
        double weights = 0;
        double increasing = 0;
        for (std::size_t i = 0; i < path.size(); ++i) {
            p *= path[i].probability;
            total += path[i].difficulty;
            weighted += path[i].difficulty * path[i].probability;
            weights += path[i].probability;
            increasing += path[i].difficulty * std::pow(fatigue, i + 1);
        }
        std::sort(path.begin(), path.end(), [](const Step& a, const Step& b) { return a.difficulty < b.difficulty; });
        const std::size_t n = path.size();
        const double median =
            n % 2 == 1 ? path[n / 2].difficulty : (path[n / 2 - 1].difficulty + path[n / 2].difficulty) / 2;
        return {{p, total, total / static_cast<double>(n), median, weighted / weights, increasing}};
    }
};

double easiestOf(const std::vector<ByMetric<double>>& all, PathMetric metric) {
    double least = kFar;
    for (const ByMetric<double>& values : all) least = std::min(least, hardnessOf(metric, values));
    return least;
}

const Settings kTiring{.player = {}, .fatigue = 1.4};

TEST(Paths, CountsEasiestPathsAndDistributionsMatchBruteForce) {
    int withPaths = 0;
    forSeeds(200, [&](std::uint32_t seed) {
        const RandomGraph graph(seed, 3 + seed % 7, 25 + seed % 40);
        std::vector<ByMetric<double>> all = graph.bruteForce(1.4);
        const Paths paths = pathsOf(Network(graph.nodes, graph.steps), kTiring);
        EXPECT_EQ(paths.count.value(), static_cast<double>(all.size()));
        EXPECT_EQ(paths.count.certainty, Certainty::Exact);
        if (all.empty()) return;
        ++withPaths;
        for (const PathMetric metric : kPathMetrics) {
            EXPECT_TRUE(paths.easiest[metric].value().exact);
            EXPECT_NEAR(hardnessOf(metric, paths.easiest[metric].value().values), easiestOf(all, metric), 1e-9);
            std::sort(all.begin(), all.end(), [&](const auto& a, const auto& b) { return a[metric] < b[metric]; });
            EXPECT_NEAR(paths.distribution[metric][50].value, all[(all.size() - 1) / 2][metric], 1e-9);
            EXPECT_NEAR(paths.distribution[metric][100].value, all.back()[metric], 1e-9);
        }
    });
    EXPECT_GT(withPaths, 100);
}

TEST(Paths, WhatIsCalledExactWithoutListingThePathsIsSo) {
    int exact = 0;
    forSeeds(200, [&](std::uint32_t seed) {
        const RandomGraph graph(seed, 8, 50, seed % 2 == 0);
        const std::vector<ByMetric<double>> all = graph.bruteForce(1.4);
        const Network network(graph.nodes, graph.steps);
        for (const PathMetric metric : kPathMetrics) {
            if (all.empty() || !searchIsExact(network, metric)) continue;
            ++exact;
            EXPECT_NEAR(hardnessOf(metric, measure(network, searchPath(network, metric, 1.4), 1.4)),
                        easiestOf(all, metric), 1e-9)
                << static_cast<int>(metric);
        }
    });
    EXPECT_GT(exact, 500);
}

TEST(Paths, AnEstimateIsLabelledAndNearTheTruth) {
    int compared = 0;
    forSeeds(8, [&](std::uint32_t seed) {
        const RandomGraph graph(seed, 12, 55);
        const Network network(graph.nodes, graph.steps);
        const Paths listed = pathsOf(network, kTiring, 200'000);
        if (!listed.count.everyPathSeen || listed.count.value() < 500) return;
        ++compared;
        const Paths sampled = pathsOf(network, kTiring, 10);
        EXPECT_EQ(sampled.count.certainty, Certainty::Estimate);
        EXPECT_FALSE(sampled.easiest[PathMetric::Average].value().exact);
        EXPECT_NEAR(sampled.count.log10, listed.count.log10, 0.1);
        EXPECT_NEAR(
            sampled.distribution[PathMetric::Total][50].value / listed.distribution[PathMetric::Total][50].value, 1,
            0.06);
    });
    EXPECT_GE(compared, 3);
}

/// Nodes in a row, each linked to the two after it, and to those before it too if `back`.
Network ladderNetwork(std::size_t length, bool back) {
    std::vector<Step> steps{{Network::kStart, NodeIndex(2)}, {NodeIndex(length + 1), Network::kGoal}};
    for (std::size_t from = 2; from < length + 2; ++from) {
        for (std::size_t to = from + 1; to <= from + 2 && to < length + 2; ++to) {
            steps.push_back({NodeIndex(from), NodeIndex(to), 0.9, 1});
            if (back) steps.push_back({NodeIndex(to), NodeIndex(from), 0.9, 1});
        }
    }
    return {length + 2, steps};
}

TEST(Paths, AnAstronomicalNumberIsExactWithoutCyclesAndBoundedWithThem) {
    const double fibonacci = 3000 * std::log10(std::numbers::phi) - std::log10(5) / 2;
    const Paths forward = pathsOf(ladderNetwork(3000, false), {});
    EXPECT_EQ(forward.count.certainty, Certainty::Exact);
    EXPECT_NEAR(forward.count.log10, fibonacci, 1e-6);
    EXPECT_EQ(forward.easiest[PathMetric::Total].value().values[PathMetric::Total], 1500);
    EXPECT_EQ(pathsOf(ladderNetwork(3000, true), {}).count.certainty, Certainty::AtLeast);
}

TEST(Paths, ALongEstimateIsNearTheTribonacciNumber) {
    // With steps back, the count grows by the root of x³ = x² + x + 1 a node, less a constant.
    const double few = pathsOf(ladderNetwork(14, true), {}).count.log10;
    const PathCount many = pathsOf(ladderNetwork(100, true), {}).count;
    EXPECT_EQ(many.certainty, Certainty::Estimate);
    EXPECT_NEAR(many.log10, few + 86 * std::log10(1.839287), 0.3);
}

TEST(Paths, TheLeastTiringOfAHugeNetworkIsFoundButNotCalledExact) {
    // Each further jump makes an arrival cheaper, so keeping them all would take gigabytes.
    constexpr std::size_t kLength = 30'000;
    const auto node = [](std::size_t i) { return i == kLength ? Network::kGoal : NodeIndex(i == 0 ? 0 : i + 1); };
    std::vector<Step> steps;
    for (std::size_t i = 0; i < kLength; ++i) {
        steps.push_back({node(i), node(i + 1), 1, 1});
        if (i + 2 <= kLength) steps.push_back({node(i), node(i + 2), 1, 3});
    }
    const Network network(kLength + 1, steps);
    NodeIndex at = Network::kStart;
    for (const StepIndex step : searchPath(network, PathMetric::Increasing, 1)) {
        ASSERT_TRUE(network.steps()[step].from == at);
        at = network.steps()[step].to;
    }
    EXPECT_TRUE(at == Network::kGoal);
    EXPECT_FALSE(searchIsExact(network, PathMetric::Increasing));
    EXPECT_TRUE(searchIsExact(ladderNetwork(100, true), PathMetric::Increasing));
}

TEST(Paths, OfALevelRunOverItsSurfaces) {
    const Analysis analysis = analyse(course({slab("a", 0, 0, 10), slab("stone", 11.5, -1, 2), slab("b", 15, 0, 10)}));
    const Paths paths = pathsOf(analysis);
    EXPECT_EQ(paths.count.value(), 2);
    EXPECT_EQ(paths.easiest[PathMetric::Probability].value().jumps, 2);
    EXPECT_EQ(pathsOf(analyse(gapLevel(9))).count.value(), 0);
}

}  // namespace
}  // namespace foothold::test
