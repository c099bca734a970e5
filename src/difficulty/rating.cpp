#include "difficulty/rating.h"

#include <cmath>

namespace foothold {

Estimate estimateOf(int successes, int trials) {
    constexpr double kZ = 1.959963984540054;
    const double n = trials;
    const double p = successes / n;
    const double shrink = 1 / (1 + kZ * kZ / n);
    const double centre = (p + kZ * kZ / (2 * n)) * shrink;
    const double half = kZ * std::sqrt(p * (1 - p) / n + kZ * kZ / (4 * n * n)) * shrink;
    return {p, successes == 0 ? 0 : centre - half, successes == trials ? 1 : centre + half};
}

std::uint64_t keyOf(const Graph& graph, const Ends& ends) {
    const auto nameOf = [&](std::optional<SurfaceIndex> surface) {
        return surface ? std::string_view(graph.surfaces[*surface].id.text) : "";
    };
    return Digest().with(nameOf(ends.first), nameOf(ends.second)).value();
}

double Rating::deathShare() const {
    for (const Miss& miss : misses) {
        if (miss.kind == MissKind::Died) return miss.share;
    }
    return 0;
}

}  // namespace foothold
