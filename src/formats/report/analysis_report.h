#pragma once

#include <string>

#include "formats/report/record.h"
#include "formats/report/words.h"
#include "metrics/analysis.h"

namespace foothold {

/// Which level a report is about.
struct Subject {
    std::string file;
    std::string level;
    std::string character;
};

/// What was analysed and how, so that a result can be made again.
Record provenanceOf(const Subject& subject, const MotorSettings& settings);

/// As text, the verdict and the route; as JSON, everything; as CSV, the edges.
std::string analysisReport(const Subject& subject, const Analysis& analysis, ReportFormat format);

}  // namespace foothold
