// Matches logged attempts to the edges of their levels.
#pragma once

#include <stop_token>

#include "calibrate/attempts.h"
#include "formats/level_format.h"

namespace foothold {

/// Where the levels that attempts name are looked for, besides the `file` that they give and the study's own screens.
struct LevelLookup {
    std::vector<std::string> files;
    std::vector<Level> levels;
    std::optional<Character> character;  ///< In place of each level's own.
    ReadOptions options;
};

/// One edge, and how people did at it.
struct ObservedJump {
    std::string level;
    std::shared_ptr<const Graph> graph;
    MoveIndex move;
    std::int64_t attempts = 0;
    std::int64_t successes = 0;

    double rate() const { return static_cast<double>(successes) / static_cast<double>(attempts); }
    /// `level: from → to`.
    std::string name() const;
};

struct Evidence {
    std::vector<ObservedJump> jumps;
    std::int64_t leftOut = 0;           ///< Attempts.
    std::vector<std::string> warnings;  ///< Why, each with its place.

    std::int64_t attempts() const;
};

bool isRecording(const std::filesystem::path& path);

/// The attempts in CSV files and recordings. A recording's level is added to `lookup`. Throws `InputError`.
JumpCounts gatherAttempts(const std::vector<std::string>& files, const Settings& settings, LevelLookup& lookup);

/// Finds each jump in its level as that is now. One that is gone or has changed is left out. Throws `Cancelled`.
Evidence matchAttempts(const JumpCounts& counts, const LevelLookup& lookup, const std::stop_token& stop = {});

}  // namespace foothold
