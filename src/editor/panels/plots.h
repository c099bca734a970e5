// The data of the route chart and the paths chart.
#pragma once

#include "editor/analysis/analysis_view.h"
#include "editor/panels/chart.h"

namespace foothold::editor {

/// The difficulty of each jump of the route, in order. The view must have its analysis.
Chart::Plot routePlot(const AnalysisView& analysisView);

/// The cumulative distribution of a metric over all paths.
Chart::Plot distributionPlot(const AnalysisView& analysisView, PathMetric metric);

}  // namespace foothold::editor
