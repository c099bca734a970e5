#pragma once

#include "formats/report/records.h"
#include "formats/report/words.h"
#include "metrics/analysis.h"

namespace foothold {

/// As text, the verdict and the route; as JSON, everything; as CSV, the edges.
void writeAnalysis(const Subject& subject, const Analysis& analysis, ReportFormat format, const TextSink& sink);

}  // namespace foothold
