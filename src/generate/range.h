// Generates many levels and measures each: a generator's expressive range.
#pragma once

#include <span>

#include "generate/generate.h"
#include "metrics/analysis.h"

namespace foothold {

/// A figure of a level that can be plotted.
struct RangeMetric {
    std::string_view key;
    double (*of)(const Analysis& analysis);
};

std::span<const RangeMetric> rangeMetrics();

struct RangeRow {
    int seed = 0;
    bool completable = false;
    std::string shortfall;
    std::vector<double> values;  ///< Of each of `rangeMetrics()`.
};

inline constexpr int kMostRangeLevels = 10'000;

/// Generates `count` levels with the recipe's seed and those after it, and measures each. Progress comes from any
/// thread. Throws as `generate` does.
std::vector<RangeRow> expressiveRange(const GenerationRequest& request, int count,
                                      const GenerationObserver& observer = {});

}  // namespace foothold
