#pragma once

#include <QString>

#include "editor/document/insight.h"

namespace foothold::editor {

/// `Can be finished`, or not.
QString headlineOf(const Insight& insight);

/// The main figures on one line: the chance to finish, the hardest jump, traps.
QString summaryOf(const Insight& insight);

/// A path's value under a metric, for people.
QString figureOf(PathMetric metric, double value);

}  // namespace foothold::editor
