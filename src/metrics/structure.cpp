#include "metrics/structure.h"

#include <algorithm>
#include <cmath>

#include "difficulty/boundary/published_graph.h"

namespace foothold {
namespace {

/// An enemy this many tiles from a gap or nearer is at that gap.
constexpr double kNearGap = 2;

using Span = std::pair<double, double>;

/// The stretches of x, between the outermost surfaces, that have no surface at any height.
std::vector<Span> gapsOf(const Table<Surface>& surfaces) {
    std::vector<Span> covered;
    for (const Surface& surface : surfaces) covered.emplace_back(surface.left, surface.right);
    std::sort(covered.begin(), covered.end());
    std::vector<Span> gaps;
    double reach = covered.front().second;
    for (const auto& [left, right] : covered) {
        if (left > reach + kSkin) gaps.emplace_back(reach, left);
        reach = std::max(reach, right);
    }
    return gaps;
}

/// The level is cut into as many equal parts as it has gaps, and each gap counts where its middle is.
double entropyOf(const std::vector<Span>& gaps, double left, double width) {
    if (gaps.size() < 2) return 0;
    const auto count = static_cast<double>(gaps.size());
    std::vector<double> shares(gaps.size());
    for (const auto& [from, to] : gaps)
        shares[static_cast<std::size_t>(((from + to) / 2 - left) / width * count)] += 1 / count;
    double entropy = 0;
    for (const double share : shares) entropy -= share > 0 ? share * std::log(share) : 0;
    return std::max(entropy / std::log(count), 0.0);
}

void countEntities(Structure& structure, const Graph& graph, const std::vector<Span>& gaps) {
    const BoxIndex index = indexOf(graph.surfaces);
    for (const Entity& entity : graph.terrain->entities()) {
        structure.coins += entity.kind == EntityKind::Coin ? 1 : 0;
        structure.checkpoints += entity.kind == EntityKind::Checkpoint ? 1 : 0;
        structure.powerUps += entity.kind == EntityKind::PowerUp ? 1 : 0;
        if (!entity.isEnemy()) continue;
        ++structure.enemies;
        const auto gap = std::partition_point(gaps.begin(), gaps.end(),
                                              [&](const Span& g) { return g.second + kNearGap < entity.x; });
        const std::vector<std::size_t> column = index.touching({entity.x, -kFar, entity.x, kFar});
        const auto stacked = std::count_if(column.begin(), column.end(), [&](std::size_t position) {
            const Surface& surface = graph.surfaces[SurfaceIndex(position)];
            return surface.left <= entity.x && entity.x <= surface.right;
        });
        if (gap != gaps.end() && gap->first - kNearGap <= entity.x) {
            ++structure.enemiesAtGaps;
        } else {
            ++(stacked > 1 ? structure.enemiesAtBlocks : structure.enemiesOnFlat);
        }
    }
}

/// The player goes only as far as each surface of the route demands, so no turn is counted that could be spared.
int switchesAlong(const Graph& graph, const Route& route) {
    const Terrain& terrain = *graph.terrain;
    double x = terrain.start().x;
    double heading = 0;
    int switches = 0;
    for (const MoveIndex move : route) {
        const Surface* surface = graph.targetOf(move);
        const Rect next = surface != nullptr ? surface->swept : terrain.goalPlace();
        const double step = std::clamp(x, next.left, next.right) - x;
        if (std::abs(step) <= terrain.halfWidth()) continue;
        switches += step * heading < 0 ? 1 : 0;
        heading = step;
        x += step;
    }
    return switches;
}

}  // namespace

Structure structureOf(const Graph& graph, const Route& route) {
    Structure structure;
    for (const Solid& solid : graph.terrain->solids()) {
        structure.platforms += solid.isSideWall() ? 0 : 1;
        structure.spikedPlatforms += solid.solidity == Solidity::Deadly ? 1 : 0;
    }
    structure.overlaps = static_cast<int>(findOverlaps(*graph.terrain).size());
    if (!route.empty()) structure.directionSwitches = switchesAlong(graph, route);

    std::vector<Span> gaps;
    if (!graph.surfaces.empty()) {
        double left = kFar;
        double right = -kFar;
        double length = 0;
        double moment = 0;
        for (const Surface& surface : graph.surfaces) {
            left = std::min(left, surface.left);
            right = std::max(right, surface.right);
            length += surface.right - surface.left;
            moment += (surface.right - surface.left) * surface.y;
        }
        double deviation = 0;
        for (const Surface& surface : graph.surfaces)
            deviation += (surface.right - surface.left) * std::abs(surface.y - moment / length) / length;
        structure.width = right - left;
        structure.density = length / structure.width;
        structure.linearity = 1 / (1 + deviation);

        gaps = gapsOf(graph.surfaces);
        structure.gaps = static_cast<int>(gaps.size());
        for (const auto& [from, to] : gaps) structure.meanGapWidth += (to - from) / structure.gaps;
        structure.gapEntropy = entropyOf(gaps, left, structure.width);
    }
    countEntities(structure, graph, gaps);
    const double rewards = structure.coins + structure.checkpoints + structure.powerUps;
    const double harms = structure.enemies + structure.spikedPlatforms + structure.gaps;
    structure.leniency = structure.width > 0 ? 100 * (rewards - harms) / structure.width : 0;
    return structure;
}

}  // namespace foothold
