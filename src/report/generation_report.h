// The output of `foothold generate` and `foothold range`.
#pragma once

#include "generate/range.h"
#include "report/scatter_plot.h"
#include "report/words.h"

namespace foothold {

/// `can be finished; Box2D confirms the route; 51% finish`.
std::string summaryOf(const Generated& generated);

std::string generationReport(const std::string& file, const Recipe& recipe, const Generated& generated,
                             ReportFormat format);

std::string rangeReport(const Recipe& recipe, const std::vector<RangeRow>& rows, ReportFormat format);

/// The axes are positions in `rangeMetrics()`.
ScatterData rangePlot(const std::vector<RangeRow>& rows, std::size_t x, std::size_t y);

}  // namespace foothold
