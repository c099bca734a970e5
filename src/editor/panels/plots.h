#pragma once

#include "editor/document/insight.h"
#include "editor/panels/chart.h"

namespace foothold::editor {

/// The difficulty of each jump of the route, in order. The insight must have its analysis.
Chart::Plot routePlot(const Insight& insight);

/// The cumulative distribution of a metric over all paths.
Chart::Plot distributionPlot(const Insight& insight, PathMetric metric);

}  // namespace foothold::editor
