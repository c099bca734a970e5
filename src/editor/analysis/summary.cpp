#include "editor/analysis/summary.h"

#include <QObject>

#include "editor/common/text.h"
#include "reach/graph/route_time.h"
#include "report/words.h"

namespace foothold::editor {

QString headlineOf(const AnalysisView& analysisView) {
    if (analysisView.graph->isTooSlow()) return QObject::tr("Cannot be finished in time");
    return analysisView.graph->completable() ? QObject::tr("Can be finished") : QObject::tr("Cannot be finished");
}

QString summaryOf(const AnalysisView& analysisView) {
    const Graph& graph = *analysisView.graph;
    const Analysis* analysis = analysisView.analysis.get();
    QStringList parts;
    if (analysisView.settings.asPublished()) parts << QObject::tr("obstacles ignored");
    if (analysisView.settings.ignoreHarm) parts << QObject::tr("harm ignored");
    if (graph.startBlockedBy) parts << QObject::tr("the start is inside something solid");
    const std::optional<double> limit = graph.terrain->world().timeLimit();
    if (graph.isTooSlow())
        parts << QObject::tr("the quickest route found takes %1 s of %2")
                     .arg(graph.quickest.value().seconds, 0, 'f', 1)
                     .arg(limit.value(), 0, 'g', 4);
    if (graph.completable()) {
        parts << QObject::tr("%1 finish %2")
                     .arg(analysis != nullptr ? qt(percent(analysis->outcomes.finish)) : "…",
                          qt(persistenceText(analysisView.settings)));
        if (const auto hardest = analysis != nullptr ? analysis->hardestMove() : std::nullopt) {
            const Rating rating = analysis->ratings[*hardest];
            parts << QObject::tr("hardest: %1 → %2, %3")
                         .arg(qt(originName(graph, *hardest)), qt(targetName(graph, *hardest)),
                              rating.modelled ? qt(percent(rating.probability.value))
                                              : QObject::tr("no arc in this model"));
        }
        if (limit && graph.proved)
            parts << QObject::tr("takes %1 s of %2")
                         .arg(secondsFor(graph, analysisView.route), 0, 'f', 0)
                         .arg(*limit, 0, 'g', 4);
        if (graph.trapCount() > 0) parts << qt(counted(static_cast<std::size_t>(graph.trapCount()), "trap"));
    }
    if (graph.unreachableCount() > 0)
        parts << qt(counted(static_cast<std::size_t>(graph.unreachableCount()), "unreachable surface"));
    if (analysisView.lost && !analysisView.lost->empty())
        parts << QObject::tr("%1 out of reach").arg(qt(itemsText(*analysisView.lost)));
    return parts.join("   ·   ");
}

QString figureOf(PathMetric metric, double value) {
    return metric == PathMetric::Probability && value >= 0.01 ? qt(percent(value)) : QString::number(value, 'g', 3);
}

}  // namespace foothold::editor
