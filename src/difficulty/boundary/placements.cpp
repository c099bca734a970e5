#include "difficulty/boundary/placements.h"

#include <algorithm>
#include <cmath>

namespace foothold {
namespace {

/// A thin platform on a long track would have thousands of steps; beyond this many they are made longer.
constexpr double kMostSteps = 48;

double stepOf(const Ledge& ledge) {
    return std::max(ledge.track.axis == Axis::Horizontal ? ledge.length() : ledge.thickness,
                    ledge.track.length / kMostSteps);
}

std::vector<Ledge> positionsOf(const Ledge& ledge) {
    if (!ledge.track.moves()) return {ledge};
    std::vector<Ledge> positions;
    const double length = ledge.track.length;
    for (int i = 0; i * stepOf(ledge) < length - 1e-6; ++i)
        positions.push_back(ledge.travelled(ledge.track.forward - length + i * stepOf(ledge)));
    positions.push_back(ledge.travelled(ledge.track.forward));
    return positions;
}

std::vector<Placement> inStep(const Ledge& source, const Ledge& target) {
    // Counted from where the source turns round, so that both ends of its track are among the times.
    const double steps =
        std::ceil(std::max(source.track.length / stepOf(source), target.track.length / stepOf(target)) - 1e-6);
    std::vector<Placement> placements;
    for (int i = 0; i < 2 * steps; ++i) {
        const auto clock = static_cast<int>(
            std::lround(static_cast<double>(i) * source.track.period / (2 * steps) - source.track.shift));
        placements.push_back(
            {source.travelled(source.track.travel(clock)), target.travelled(target.track.travel(clock))});
    }
    return placements;
}

}  // namespace

std::vector<std::vector<Placement>> placementsOf(const Ledge& source, const Ledge& target) {
    if (source.track.moves() && target.track.moves() && source.track.period == target.track.period)
        return {inStep(source, target)};
    std::vector<std::vector<Placement>> lists;
    for (const Ledge& from : positionsOf(source)) {
        lists.emplace_back();
        for (const Ledge& to : positionsOf(target)) lists.back().push_back({from, to});
    }
    return lists;
}

}  // namespace foothold
