#include "level/recording.h"

#include <tuple>

namespace foothold {
namespace {

/// In tiles.
constexpr double kRoundOffOfPlace = 0.01;

}  // namespace

bool RunResult::matches(const RunResult& other) const {
    const auto counts = [](const RunResult& r) {
        return std::tie(r.finished, r.deaths, r.hits, r.jumps, r.kills, r.coins, r.powerUps);
    };
    return counts(*this) == counts(other) && std::hypot(end.x - other.end.x, end.y - other.end.y) < kRoundOffOfPlace;
}

}  // namespace foothold
