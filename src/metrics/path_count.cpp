#include "metrics/path_count.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <optional>
#include <random>

#include "base/parallel.h"

namespace foothold {
namespace {

constexpr double kLogOfNone = -std::numeric_limits<double>::infinity();
/// About this many steps of the network may be looked at in listing, and as many in estimating.
constexpr double kWork = 6e7;
constexpr int kReplicates = 4;
constexpr std::size_t kMostWalkers = 200;
constexpr std::size_t kFewestWalkers = 4;
constexpr int kForwardSamples = 400;

/// log(exp(a) + exp(b)).
double logSum(double a, double b) {
    if (a < b) std::swap(a, b);
    return b == kLogOfNone ? a : a + std::log1p(std::exp(b - a));
}

double uniform(std::mt19937_64& random) {
    return static_cast<double>(random() >> 11U) * 0x1p-53;
}

/// From each node, the logarithm of the number of paths that only go forward.
Table<Node, double> countForward(const Network& network) {
    Table<Node, double> counts(network.size(), kLogOfNone);
    counts[Network::kGoal] = 0;
    for (auto node = network.order().rbegin(); node != network.order().rend(); ++node) {
        for (const StepIndex index : network.out(*node)) {
            const Step& step = network.steps()[index];
            if (network.goesForward(step)) counts[*node] = logSum(counts[*node], counts[step.to]);
        }
    }
    return counts;
}

void sampleForward(const Network& network, const Table<Node, double>& counts, std::mt19937_64& random,
                   const PathVisitor& visit) {
    for (int sample = 0; sample < kForwardSamples; ++sample) {
        Path path;
        for (NodeIndex node = Network::kStart; node != Network::kGoal; node = network.steps()[path.back()].to) {
            double left = uniform(random);
            path.emplace_back();
            for (const StepIndex index : network.out(node)) {
                const Step& step = network.steps()[index];
                if (!network.goesForward(step) || left < 0) continue;
                path.back() = index;
                left -= std::exp(counts[step.to] - counts[node]);
            }
        }
        visit(path, counts[Network::kStart] - std::log(kForwardSamples));
    }
}

/// The start of a path, standing for `exp(logWeight)` like it.
struct Walker {
    Path path;
    double logWeight = 0;
};

/// A way to make a walker one step longer.
struct Option {
    std::size_t walker;
    StepIndex step;
    double logPromise;  ///< A guess at how many paths follow from it, all its weight included.
};

/// Grows all paths a step at a time, never into a dead end. Whenever there would be more walkers than allowed, it keeps
/// a random subset and raises their weights to match, which leaves the count unbiased. This is stochastic enumeration.
class Enumeration {
public:
    Enumeration(const Network& network, std::mt19937_64& random, const std::stop_token& stop)
        : network_(network),
          random_(random),
          stop_(stop),
          growth_(std::log(std::max(
              1.3, static_cast<double>(network.steps().size()) / static_cast<double>(network.order().size()) / 2.5))) {}

    /// Returns the logarithm of the count. With `thin` off it drops no walker, and gives up instead.
    std::optional<double> run(std::size_t mostWalkers, bool thin, const PathVisitor& visit) {
        double total = kLogOfNone;
        double work = 0;
        std::size_t finished = 0;
        for (std::vector<Walker> walkers(1); !walkers.empty();) {
            if (stop_.stop_requested()) throw Cancelled();
            work += static_cast<double>(walkers.size() * network_.steps().size());
            if (!thin && work > kWork) return std::nullopt;
            std::vector<Option> options;
            for (std::size_t i = 0; i < walkers.size(); ++i) {
                if (const std::optional<StepIndex> last = listOptions(walkers[i], i, options)) {
                    Path path = walkers[i].path;
                    path.push_back(*last);
                    visit(path, walkers[i].logWeight);
                    total = logSum(total, walkers[i].logWeight);
                    ++finished;
                }
            }
            if (!thin && finished + options.size() > mostWalkers) return std::nullopt;
            walkers = choose(walkers, options, mostWalkers);
        }
        return total;
    }

private:
    /// Returns the step to the goal, if the walker has one.
    std::optional<StepIndex> listOptions(const Walker& walker, std::size_t position, std::vector<Option>& options) {
        Table<Node, char> visited(network_.size());
        NodeIndex at = Network::kStart;
        visited[at] = 1;
        for (const StepIndex step : walker.path) visited[at = network_.steps()[step].to] = 1;
        // Paths multiply with each node that is still open.
        const auto open = static_cast<double>(network_.leadingToGoal(visited, leads_).size());
        std::optional<StepIndex> last;
        for (const StepIndex step : network_.out(at)) {
            const NodeIndex to = network_.steps()[step].to;
            if (to == Network::kGoal) last = step;
            if (to != Network::kGoal && leads_[to] != 0)
                options.push_back({position, step, walker.logWeight + growth_ * open});
        }
        return last;
    }

    /// Systematic sampling, in proportion to promise.
    std::vector<Walker> choose(const std::vector<Walker>& walkers, const std::vector<Option>& options,
                               std::size_t most) {
        double logTotal = kLogOfNone;
        for (const Option& option : options) logTotal = logSum(logTotal, option.logPromise);
        std::vector<Walker> chosen;
        double credit = uniform(random_);
        for (const Option& option : options) {
            const double chance =
                options.size() <= most
                    ? 1
                    : std::min(1.0, static_cast<double>(most) * std::exp(option.logPromise - logTotal));
            credit += chance;
            if (credit < 1) continue;
            credit -= 1;
            Walker& walker = chosen.emplace_back(walkers[option.walker]);
            walker.path.push_back(option.step);
            walker.logWeight -= std::log(chance);
        }
        return chosen;
    }

    const Network& network_;
    std::mt19937_64& random_;
    const std::stop_token& stop_;
    double growth_;
    Table<Node, char> leads_;
};

PathCount estimate(Enumeration& enumeration, std::size_t walkers, const PathVisitor& visit) {
    std::array<double, kReplicates> logs{};
    double logMean = kLogOfNone;
    for (double& log : logs) {
        log = enumeration
                  .run(walkers, true,
                       [&](const Path& path, double logWeight) { visit(path, logWeight - std::log(kReplicates)); })
                  .value();
        logMean = logSum(logMean, log - std::log(kReplicates));
    }
    double squares = 0;
    for (const double log : logs) squares += std::pow(log - logMean, 2);
    return {logMean / std::numbers::ln10, Certainty::Estimate,
            std::sqrt(squares / (kReplicates - 1) / kReplicates) / std::numbers::ln10, false};
}

}  // namespace

double PathCount::value() const {
    const double count = std::pow(10, log10);
    return certainty == Certainty::Exact ? std::round(count) : count;
}

PathCount countPaths(const Network& network, std::uint64_t seed, const PathVisitor& visit, std::size_t mostListed,
                     const std::stop_token& stop) {
    std::mt19937_64 random(seed);
    Enumeration enumeration(network, random, stop);
    const Table<Node, double> forward = countForward(network);
    const double atLeast = forward[Network::kStart] / std::numbers::ln10;

    if (atLeast <= std::log10(static_cast<double>(mostListed))) {
        std::vector<Path> all;
        if (const auto total =
                enumeration.run(mostListed, false, [&](const Path& path, double) { all.push_back(path); })) {
            for (const Path& path : all) visit(path, 0);
            return {*total / std::numbers::ln10};
        }
    }
    const double affordable =
        kWork / kReplicates / static_cast<double>(network.order().size()) / static_cast<double>(network.steps().size());
    if (network.acyclic() || affordable < kFewestWalkers) {
        sampleForward(network, forward, random, visit);
        return {atLeast, network.acyclic() ? Certainty::Exact : Certainty::AtLeast, 0, false};
    }
    PathCount count = estimate(enumeration, std::min(kMostWalkers, static_cast<std::size_t>(affordable)), visit);
    count.log10 = std::max(count.log10, atLeast);
    return count;
}

}  // namespace foothold
