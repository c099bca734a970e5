#pragma once

#include <string>

#include "formats/report/records.h"
#include "formats/report/words.h"
#include "metrics/analysis.h"

namespace foothold {

/// As text, the verdict and the route; as JSON, everything; as CSV, the edges.
std::string analysisReport(const Subject& subject, const Analysis& analysis, ReportFormat format);

}  // namespace foothold
