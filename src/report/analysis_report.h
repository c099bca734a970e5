// The output of `foothold analyze`.
#pragma once

#include "metrics/analysis.h"
#include "report/records.h"
#include "report/words.h"

namespace foothold {

/// As text, the verdict and the route; as JSON, everything; as CSV, the edges.
void writeAnalysis(const Subject& subject, const Analysis& analysis, ReportFormat format, const TextSink& sink);

}  // namespace foothold
