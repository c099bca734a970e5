// The output of `foothold check`.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "report/words.h"

namespace foothold {

/// The verdict on one level, or why its file could not be read.
struct CheckRow {
    std::string file;
    std::string level;
    std::optional<Verdict> verdict;
    std::string error;
};

std::string checkReport(const std::vector<CheckRow>& rows, ReportFormat format);

}  // namespace foothold
