#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/report/record.h"
#include "formats/report/words.h"
#include "playtest/recording.h"

namespace foothold {

/// One run, with what is known of it. What it points to must outlive it.
struct ReportedRun {
    std::string file;
    const RunLog* log = nullptr;
    const Analysis* analysis = nullptr;  ///< Of the level that was played.
    std::optional<bool> matches{};       ///< A replay came out as its file says.
};

struct Attribution;

/// The edge that an attempt was at; all empty for a hop on the spot.
struct Judged {
    std::optional<std::string> to;
    std::optional<bool> made;
    std::optional<double> predicted;
    std::optional<std::string> fingerprint;
};

Judged judgedAs(const Level& level, const Analysis& analysis, const Attribution& edge);
Record attemptFields(std::size_t number, const PlayedAttempt& attempt, const Judged& judged);

/// `fall`, `spikes` and so on.
std::string_view keyOf(Death cause);

/// `finished in 12.3 s; 1 death (spikes), 9 jumps`.
std::string scoreText(const Score& score);

/// CSV with a row for each attempt, or for each run. Runs are numbered from 1.
std::string attemptsCsv(const std::vector<ReportedRun>& runs);
std::string runsCsv(const std::vector<ReportedRun>& runs);

/// A list of the runs, each with its deaths and attempts.
std::string runsJson(const std::vector<ReportedRun>& runs);
std::string runsText(const std::vector<ReportedRun>& runs);

}  // namespace foothold
