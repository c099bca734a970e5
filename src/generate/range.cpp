#include "generate/range.h"

#include <fmt/core.h>
#include <atomic>
#include <stdexcept>

#include "base/parallel.h"

namespace foothold {
namespace {

template <auto Field>
double figure(const Analysis& analysis) {
    return analysis.structure.*Field;
}

double heightOf(const Analysis& analysis) {
    const Table<Surface>& surfaces = analysis.graph->surfaces;
    const auto [low, high] = std::minmax_element(surfaces.begin(), surfaces.end(),
                                                 [](const Surface& a, const Surface& b) { return a.y < b.y; });
    return surfaces.empty() ? 0 : high->y - low->y;
}

}  // namespace

std::span<const RangeMetric> rangeMetrics() {
    static constexpr std::array<RangeMetric, 13> kMetrics{{
        {"linearity", figure<&Structure::linearity>},
        {"leniency", figure<&Structure::leniency>},
        {"density", figure<&Structure::density>},
        {"completion_probability", [](const Analysis& a) { return a.outcomes.finish; }},
        {"height", heightOf},
        {"platforms", figure<&Structure::platforms>},
        {"gaps", figure<&Structure::gaps>},
        {"mean_gap_width", figure<&Structure::meanGapWidth>},
        {"gap_entropy", figure<&Structure::gapEntropy>},
        {"enemies", figure<&Structure::enemies>},
        {"coins", figure<&Structure::coins>},
        {"edges", [](const Analysis& a) { return static_cast<double>(a.graph->edges.size()); }},
        {"route_moves", [](const Analysis& a) { return static_cast<double>(a.route.size()); }},
    }};
    return kMetrics;
}

std::vector<RangeRow> expressiveRange(const GenerationRequest& request, int count, const GenerationObserver& observer) {
    if (request.recipe.generator == Generator::Coop)
        throw std::invalid_argument("the metrics of a range are those of levels for one character");
    std::vector<RangeRow> rows(static_cast<std::size_t>(count));
    std::atomic<int> done = 0;
    forEachInParallel(rows.size(), observer.stop, [&](std::size_t i) {
        GenerationRequest own = request;
        own.recipe.seed = (request.recipe.seed + static_cast<int>(i)) % (kLargestSeed + 1);
        const Generated generated = generate(own, {observer.stop});
        const Settings& settings = request.recipe.settings;
        const Analysis analysis =
            analyse(graphFor(generated.level, settings, nullptr, observer.stop), settings, nullptr, observer.stop);
        rows[i] = {own.recipe.seed, analysis.graph->completable(), generated.shortfall, {}};
        for (const RangeMetric& metric : rangeMetrics()) rows[i].values.push_back(metric.of(analysis));
        observer.progress(static_cast<double>(++done) / count);
    });
    return rows;
}

}  // namespace foothold
