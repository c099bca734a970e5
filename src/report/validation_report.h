// The output of `foothold validate`.
#pragma once

#include <optional>
#include <string>

#include "playtest/validation.h"
#include "report/analysis_report.h"

namespace foothold {

/// What Box2D made of an analysis, in a few lines for people.
std::string validationText(const Graph& graph, const Validation& validation);

std::string validationReport(const Subject& subject, const Analysis& analysis, const Validation& validation,
                             const std::optional<Agreement>& agreement, ReportFormat format);

}  // namespace foothold
