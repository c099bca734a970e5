#pragma once

#include "formats/report/words.h"
#include "generate/range.h"

namespace foothold {

/// `can be finished; Box2D confirms the route; 51% finish`.
std::string summaryOf(const Generated& generated);

std::string generationReport(const std::string& file, const Recipe& recipe, const Generated& generated,
                             ReportFormat format);

std::string rangeReport(const Recipe& recipe, const std::vector<RangeRow>& rows, ReportFormat format);

}  // namespace foothold
