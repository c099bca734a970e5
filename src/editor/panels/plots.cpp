#include "editor/panels/plots.h"

#include <cmath>

#include "difficulty/boundary/factors.h"
#include "editor/analysis/summary.h"
#include "editor/common/text.h"
#include "editor/overlays/heat_scale.h"
#include "report/words.h"

namespace foothold::editor {
namespace {

QString captionOf(const Graph& graph, MoveIndex move) {
    return qt(originName(graph, move) + " → " + targetName(graph, move));
}

}  // namespace

Chart::Plot routePlot(const AnalysisView& analysisView) {
    const Graph& graph = *analysisView.graph;
    const bool weights = analysisView.settings.model == Model::Boundary;
    const HeatScale scale(EdgeMetric::Difficulty, analysisView.settings.model);
    Chart::Plot plot;
    double most = 0;
    for (const MoveIndex move : analysisView.route) {
        const Rating rating = analysisView.analysis->ratings[move];
        if (graph.moves[move].automatic && rating.probability.value >= 1) continue;
        const QString facts = rating.modelled
                                  ? Chart::tr(", difficulty %1, %2 make it")
                                        .arg(scale.text(rating.difficulty), qt(percent(rating.probability.value)))
                                  : Chart::tr(", no arc in this model");
        plot.points.push_back({0, rating.difficulty,
                               rating.modelled ? scale.heatOf(rating.difficulty).colour : theme().muted,
                               captionOf(graph, move) + ": " + qt(wordsFor(rating.technique)) + facts, move});
        most = std::max(most, rating.difficulty);
    }
    plot.top = weights ? kHeaviestWeight : std::max(std::ceil(most * 10) / 10, 0.1);
    plot.title = plot.points.empty()
                     ? Chart::tr("The route has no jump.")
                     : Chart::tr("Difficulty along the route, as %1. Click a bar to find the jump.")
                           .arg(weights ? Chart::tr("the weight from 1 to 12") : Chart::tr("the chance of a miss"));
    const QString end = graph.completable() ? Chart::tr("goal") : Chart::tr("gets no further");
    plot.xText = [end](double share) { return share == 0 ? Chart::tr("start") : (share == 1 ? end : ""); };
    plot.yText = [weights](double value) { return weights ? QString::number(value) : qt(percent(value)); };
    return plot;
}

Chart::Plot distributionPlot(const AnalysisView& analysisView, PathMetric metric) {
    Chart::Plot plot;
    plot.style = Chart::Plot::Style::Steps;
    plot.title = analysisView.paths ? Chart::tr("No path leads to the goal.") : Chart::tr("Counting paths…");
    if (!analysisView.paths || analysisView.paths->distribution[metric].empty()) return plot;

    const std::vector<Quantile>& quantiles = analysisView.paths->distribution[metric];
    const QString name = titled(keyOf(metric)).toLower();
    plot.title = Chart::tr("Share of %1 up to each %2%3.")
                     .arg(qt(pathCountText(analysisView.paths->count)), name,
                          analysisView.paths->count.everyPathSeen ? "" : Chart::tr(", from a sample"));
    // The chances of long paths span many powers of ten.
    const bool logarithmic = metric == PathMetric::Probability && quantiles.front().value > 0 &&
                             quantiles.front().value < 1e-3 * quantiles.back().value;
    for (const auto& [share, value, hardest] : quantiles) {
        QString caption =
            Chart::tr("%1 of paths have a %2 of %3 or less.").arg(qt(percent(share)), name, figureOf(metric, value));
        if (hardest)
            caption +=
                Chart::tr(" Click for the hardest jump of one: %1.").arg(captionOf(*analysisView.graph, *hardest));
        plot.points.push_back({logarithmic ? std::log10(value) : value, share, heatOf(0).colour, caption, hardest});
    }
    plot.xText = [=](double x) { return figureOf(metric, logarithmic ? std::pow(10, x) : x); };
    plot.yText = [](double share) { return qt(percent(share)); };
    return plot;
}

}  // namespace foothold::editor
