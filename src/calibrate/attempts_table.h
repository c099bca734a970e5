// Writes the table with a row for each jump that was played.
#pragma once

#include "formats/text/record.h"
#include "playtest/attribution.h"

namespace foothold {

/// The edge that an attempt was at; all empty for a hop on the spot.
struct Judged {
    std::optional<std::string> to;
    std::optional<bool> made;
    std::optional<double> predicted;
    std::optional<std::string> fingerprint;
};

Judged judgedAs(const Level& level, const Analysis& analysis, const Attribution& edge);
Record attemptFields(std::size_t number, const PlayedAttempt& attempt, const Judged& judged);

/// One run, with what is known of it. What it points to must outlive it.
struct ReportedRun {
    std::string file;
    const RunLog* log = nullptr;
    const Analysis* analysis = nullptr;  ///< Of the level that was played.
    std::optional<bool> matches{};       ///< A replay came out as its file says.
};

/// The fields that say which run a row is of. Runs are numbered from 1.
Record runFields(const ReportedRun& run, std::size_t number);
Record blankRunFields();
std::vector<Record> attemptRecords(const ReportedRun& run);
/// A row for each attempt.
std::string attemptsCsv(const std::vector<ReportedRun>& runs);

}  // namespace foothold
