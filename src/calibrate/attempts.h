// Reads how often people made each jump.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "formats/text/text_file.h"
#include "metrics/analysis.h"
#include "playtest/recording.h"

namespace foothold {

/// A jump as a file of attempts names it. Any but `from` and `to` may be empty.
struct JumpName {
    std::string file;
    std::string level;
    std::string from;
    std::string to;
    std::string fingerprint;

    friend bool operator==(const JumpName&, const JumpName&) = default;
};

struct JumpCount {
    JumpName name;
    std::string source;    ///< The file of attempts.
    std::size_t line = 0;  ///< Its first row for this jump.
    std::int64_t attempts = 0;
    std::int64_t successes = 0;
};

using JumpCounts = std::vector<JumpCount>;

/// CSV with a row for each attempt, or with counts. Warm-ups and hops on the spot are passed over. Throws `InputError`.
JumpCounts readAttempts(const Source& source);

/// The attempts of runs, each judged by the level as it was played.
JumpCounts countAttempts(const std::string& source, const std::vector<RunLog>& runs, const Settings& settings);

/// A table of counts with a row of zeros for each edge of the level, for a game to fill in.
std::string blankCounts(const std::string& file, const Level& level, bool withHeader);

}  // namespace foothold
