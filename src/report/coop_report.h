// The output for co-op levels.
#pragma once

#include <vector>

#include "coop/verdict.h"
#include "playtest/coop_validation.h"
#include "report/records.h"
#include "report/words.h"

namespace foothold {

struct CoopRow {
    std::string level;
    coop::Verdict verdict;
};

/// For `foothold coop`. The CSV has a row a level.
std::string coopReport(const std::string& file, const std::vector<CoopRow>& rows, ReportFormat format);

/// For `foothold analyze`: the ledges as surfaces, and the legs as edges.
std::string coopGraphReport(const std::string& file, const CoopRow& row, ReportFormat format);

std::string coopValidationReport(const std::string& file, const CoopRow& row, const CoopValidation& validation,
                                 ReportFormat format);
std::string validationText(const CoopValidation& validation);

/// `the circle alone`, `only both together`.
std::string_view whoText(coop::Collector collector);

}  // namespace foothold
