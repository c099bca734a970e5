#include "metrics/traffic.h"

#include <algorithm>

#include "base/seeded_random.h"

namespace foothold {
namespace {

/// No walk begins after this many steps for each that is asked for, and none is longer than that in all.
constexpr std::size_t kStepsPerWalk = 1000;

/// The use of one edge or surface.
struct Use {
    double expected = 0;
    int lastWalk = -1;
    double walks = 0;
    double repeats = 0;

    void count(int walk) { ++(std::exchange(lastWalk, walk) == walk ? repeats : walks); }

    /// Whichever of two estimates has the lower variance. The first is exact if nothing is repeated.
    double shareOf(int allWalks, bool allEnded) const {
        const double seen = walks / std::max(allWalks, 1);
        if (!allEnded || repeats <= walks * (1 - seen))
            return std::min(expected * (walks > 0 && allEnded ? walks / (walks + repeats) : 1), 1.0);
        return std::min(seen, expected);
    }
};

}  // namespace

Traffic trafficOf(const Graph& graph, const PlayChain& chain, std::span<const double> visits, int walks,
                  std::uint64_t seed) {
    std::map<Ends, Use> edges;
    std::map<SurfaceIndex, Use> surfaces;
    std::vector<std::array<Use*, 2>> uses;  // Of each step.
    std::vector<std::size_t> firstSteps(static_cast<std::size_t>(chain.states) + 1, chain.steps.size());
    for (const PlayChain::Step& step : chain.steps) {
        const auto from = static_cast<std::size_t>(step.from);
        firstSteps[from] = std::min(firstSteps[from], uses.size());
        uses.push_back({step.tried ? &edges[graph.endsOf(step.tried->move)] : nullptr,
                        step.arrivesOn ? &surfaces[*step.arrivesOn] : nullptr});
        for (Use* use : uses.back()) {
            if (use != nullptr) use->expected += visits[from] * step.share;
        }
    }

    SeededRandom random(seed);
    const std::size_t budget = kStepsPerWalk * static_cast<std::size_t>(walks) + 20 * chain.steps.size();
    int walk = 0;
    bool allEnded = true;
    for (std::size_t steps = 0; walk < walks && steps < budget; ++walk) {
        std::optional<int> state = 0;
        for (; state && steps < 2 * budget; ++steps) {
            std::size_t step = firstSteps[static_cast<std::size_t>(*state)];
            const std::size_t last = firstSteps[static_cast<std::size_t>(*state) + 1] - 1;
            for (double left = random.uniform(); step < last && left >= chain.steps[step].share; ++step)
                left -= chain.steps[step].share;
            for (Use* use : uses[step]) {
                if (use != nullptr) use->count(walk);
            }
            state = chain.steps[step].to;
        }
        allEnded = !state;
    }

    Traffic traffic;
    for (const auto& [ends, use] : edges) traffic.edges[ends] = use.shareOf(walk, allEnded);
    for (const auto& [surface, use] : surfaces) traffic.surfaces[surface] = use.shareOf(walk, allEnded);
    return traffic;
}

}  // namespace foothold
