#include "editor/overlays/graph_overlay.h"

#include "editor/analysis/summary.h"
#include "editor/common/text.h"
#include "editor/overlays/overlay_painting.h"
#include "report/words.h"

namespace foothold::editor {
namespace {

using Mark = LegendEntry::Mark;

/// A window has no room for more.
constexpr std::size_t kMostLabels = 200;

EdgeMetric metricOf(const OverlayChoice& choice) {
    if (choice.usesMetric()) return choice.metric;
    if (choice.kind == OverlayKind::Deaths) return EdgeMetric::ExpectedDeaths;
    return choice.kind == OverlayKind::Easiest && choice.pathMetric != PathMetric::Probability
               ? EdgeMetric::Difficulty
               : EdgeMetric::Probability;
}

QString easiestTitle(const Painting& p) {
    if (!p.analysisView.paths) return Painting::tr("Looking for the easiest path…");
    const PathMetric metric = p.state.choice().pathMetric;
    const std::optional<EasiestPath>& path = p.analysisView.paths->easiest[metric];
    if (!path) return Painting::tr("No path leads to the goal");
    return Painting::tr("%1 %2 in %3%4; each jump:")
        .arg(titled(keyOf(metric)), figureOf(metric, path->values[metric]),
             qt(counted(static_cast<std::size_t>(path->jumps), "jump")),
             path->exact ? "" : Painting::tr(" (the easiest found)"));
}

Legend validationLegend(const Painting& p) {
    if (!p.graph.proved) return {Painting::tr("The published graph has no witnesses to replay"), {}};
    if (p.state.validationResult() == nullptr)
        return {Painting::tr("Press F6 to replay every edge in Box2D"),
                {{Mark::Line, {theme().muted, 1.8}, Painting::tr("not replayed yet")}}};
    const Validation& validation = p.state.validationResult()->validation;
    return {Painting::tr("Box2D confirmed %1 of %2%3")
                .arg(validation.confirmed())
                .arg(qt(counted(validation.edges, "edge")),
                     validation.routeConfirmed() ? Painting::tr(", and the route") : ""),
            {{Mark::Line, heatOf(0), Painting::tr("confirmed")},
             {Mark::Line, heatOf(kHeatSteps - 1), Painting::tr("not confirmed")}}};
}

/// Its labels come first, since they are of what the user is changing.
void paintPreview(Painting& p) {
    const OverlayState* state = p.state.previewState();
    if (state == nullptr) return;
    Painting near{p.painter, p.sheet, *state, *state->analysisView(), *state->analysisView()->graph, p.metric, p.scale};
    paintArcs(near);
    p.labels.insert(p.labels.begin(), near.labels.begin(), near.labels.end());
}

}  // namespace

void GraphOverlay::paint(QPainter& painter, const Sheet& sheet) const {
    const AnalysisView* analysisView = state_->analysisView();
    const OverlayKind kind = state_->choice().kind;
    if (analysisView == nullptr || kind == OverlayKind::None) return;
    const EdgeMetric metric = metricOf(state_->choice());
    Painting p{
        painter, sheet, *state_, *analysisView, *analysisView->graph, metric,
        // The death heatmap colours its places and its arcs by one legend.
        HeatScale(kind == OverlayKind::Deaths ? EdgeMetric::DeathProbability : metric, analysisView->settings.model)};
    p.legend = p.scale.legend(Mark::Line);

    if (kind == OverlayKind::Easiest) p.legend.title = easiestTitle(p);
    if (kind == OverlayKind::Unconfirmed) p.legend = validationLegend(p);
    if (kind == OverlayKind::Traps && state_->shownArcs().empty()) p.legend = {Painting::tr("Surfaces"), {}};
    if (kind == OverlayKind::Platforms) paintPlatformHeat(p);
    if (kind == OverlayKind::Deaths) paintDeaths(p);
    if (kind == OverlayKind::Bounds) paintBounds(p);
    if (kind == OverlayKind::Arcs) paintPair(p);
    const bool showsEdges = state_->choice().showsEdges();
    if (showsEdges) {
        paintSurfaceStatuses(p);
        paintArcs(p);
        paintPreview(p);
    }

    LabelPlacer labelPlacer(painter, sheet);
    labelPlacer.reserve(p.legend.paint(painter, sheet));
    if (sheet.live) p.labels.resize(std::min(p.labels.size(), kMostLabels));
    for (const auto& [at, text, fill] : p.labels) labelPlacer.add(at, text, fill);
    if (showsEdges) paintArcCard(p, labelPlacer);
}

}  // namespace foothold::editor
