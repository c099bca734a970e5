// The words of the verdict bar.
#pragma once

#include <QString>

#include "editor/analysis/analysis_view.h"

namespace foothold::editor {

/// `Can be finished`, or not.
QString headlineOf(const AnalysisView& analysisView);

/// The main figures on one line: the chance to finish, the hardest jump, traps.
QString summaryOf(const AnalysisView& analysisView);

/// A path's value under a metric, for people.
QString figureOf(PathMetric metric, double value);

}  // namespace foothold::editor
