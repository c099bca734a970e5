#include "generate/fixes/tuning.h"

#include <cmath>
#include <map>

#include "base/parallel.h"
#include "metrics/analysis.h"

namespace foothold {
namespace {

constexpr int kStepsPerTile = 20;
/// The chance is first looked at this many steps apart.
constexpr int kStride = 8;
constexpr double kTuningCrop = 60;

Platform pulled(Platform platform, Adjustment adjustment, int steps) {
    const double by = static_cast<double>(steps) / kStepsPerTile;
    if (adjustment == Adjustment::Sideways || adjustment == Adjustment::LeftEnd) platform.x = tidy(platform.x + by);
    if (adjustment == Adjustment::Upright) platform.y = tidy(platform.y + by);
    if (adjustment == Adjustment::LeftEnd || adjustment == Adjustment::RightEnd)
        platform.width = tidy(platform.width + (adjustment == Adjustment::LeftEnd ? -by : by));
    return platform;
}

class Tuner {
public:
    Tuner(const Level& level, const Settings& settings, const TunedEdge& edge, const Platform& platform,
          Adjustment adjustment)
        : part_(cropped(settings.ignoreHarm ? withoutHarm(level) : level,
                        sweptBoundsOf(platform, 0).grown(kTuningCrop, 0))),
          settings_(settings),
          edge_(edge),
          platform_(platform),
          lever_(adjustment) {
        settings_.ignoreObstacles = false;
    }

    Edit editAt(int steps) const { return {platform_, pulled(platform_, lever_, steps)}; }

    /// How far the chance is above the wanted one; none if the edit is unsound.
    std::optional<double> excessAt(int steps) {
        if (const auto known = excesses_.find(steps); known != excesses_.end()) return known->second;
        if (!areSound(part_, {editAt(steps)})) return std::nullopt;
        const auto named = [](const SurfaceId& id) {
            return [&id](const Surface* s) { return s != nullptr && s->id == id; };
        };
        const Graph graph = probeGraph(applied(part_, {editAt(steps)}), named(edge_.from), named(edge_.to));
        return excesses_[steps] =
                   (graph.moves.empty() ? 0 : rate(graph, settings_)[MoveIndex(0)].probability.value) - edge_.chance;
    }

    /// Between two pulls whose chances lie on either side of the wanted one.
    std::optional<Edit> bisect(int near, int far) {
        while (std::abs(far - near) > 1) {
            const int middle = (near + far) / 2;
            const std::optional<double> excess = excessAt(middle);
            if (!excess) return std::nullopt;
            ((*excess < 0) == (excesses_.at(near) < 0) ? near : far) = middle;
        }
        const int best = std::abs(excesses_.at(near)) <= std::abs(excesses_.at(far)) ? near : far;
        // A chance moves in small steps, and not always the same way, so one nearby may do where this does not.
        for (const int off : {0, -1, 1, -2, 2, -3, 3}) {
            const std::optional<double> excess = excessAt(best + off);
            if (excess && std::abs(*excess) <= kChanceTolerance) return editAt(best + off);
        }
        return std::nullopt;
    }

private:
    Level part_;
    Settings settings_;
    const TunedEdge& edge_;
    const Platform& platform_;
    Adjustment lever_;
    std::map<int, double> excesses_;
};

}  // namespace

std::optional<Edit> tune(const Level& level, const Settings& settings, const TunedEdge& edge, const Platform& platform,
                         Adjustment adjustment, double most, const std::stop_token& stop) {
    Tuner tuner(level, settings, edge, platform, adjustment);
    const std::optional<double> now = tuner.excessAt(0);
    std::vector<int> ways{-1, 1};
    for (int steps = kStride; now && steps <= most * kStepsPerTile; steps += kStride) {
        if (stop.stop_requested()) throw Cancelled();
        for (int& way : ways) {
            const std::optional<double> excess = way != 0 ? tuner.excessAt(way * steps) : std::nullopt;
            // A chance of 1 cannot be passed, so coming near it must do.
            if (excess && std::abs(*excess) < kChanceTolerance / 5) return tuner.editAt(way * steps);
            const bool crossed = excess && (*excess < 0) != (*now < 0);
            if (auto edit = crossed ? tuner.bisect(way * (steps - kStride), way * steps) : std::nullopt) return edit;
            if (!excess || crossed) way = 0;
        }
    }
    return std::nullopt;
}

}  // namespace foothold
