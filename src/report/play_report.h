// The output of `foothold replay`.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "calibrate/attempts_table.h"
#include "formats/text/record.h"
#include "playtest/recording.h"
#include "report/words.h"

namespace foothold {

/// `finished in 12.3 s; 1 death (spikes), 9 jumps`.
std::string scoreText(const Score& score);

/// A row for each run.
std::string runsCsv(const std::vector<ReportedRun>& runs);

/// A list of the runs, each with its deaths and attempts.
std::string runsJson(const std::vector<ReportedRun>& runs);
std::string runsText(const std::vector<ReportedRun>& runs);

}  // namespace foothold
