// Reads what games log of whole levels: whether each attempt finished, and where it ended.
#pragma once

#include "calibrate/evidence.h"

namespace foothold {

/// One life, or several that are alike.
struct LevelAttempt {
    bool finished = false;
    std::optional<double> x{};  ///< Where one that did not finish ended, in tiles.
    std::optional<double> y{};
    double count = 1;
};

/// The rows of a log that name one level.
struct LoggedLevel {
    std::string source;    ///< The log.
    std::size_t line = 0;  ///< Its first row for this level.
    std::string file;      ///< One of these two may be empty.
    std::string name;
    std::vector<LevelAttempt> attempts{};
    std::vector<double> ratings{};  ///< Of difficulty, on any rising scale.

    /// True if the log means the level called `levelName` in the file at `path`.
    bool means(const std::filesystem::path& path, std::string_view levelName) const;
};

inline constexpr double kUsualTilePixels = 16;

struct LevelLog {
    std::vector<LoggedLevel> levels;
    std::vector<std::string> warnings;
    bool guessesTileSize = false;  ///< Its places are in pixels, and the usual size was taken.

    /// The attempts at that level that ended at a known place.
    std::vector<LevelAttempt> deathsIn(const std::filesystem::path& path, std::string_view levelName) const;
};

/// True if the table has a row for each attempt at a level, and not at a jump.
bool isLevelLog(const Source& source);

/// `tilePixels` converts a place in pixels. Throws `InputError`.
LevelLog readLevelLog(const Source& source, std::optional<double> tilePixels);

/// The logs in `files` as one; none if they hold attempts at jumps. Throws `InputError`, also for a mix of the two.
std::optional<LevelLog> gatherLevelLogs(const std::vector<std::string>& files, std::optional<double> tilePixels);

/// A level, and how people did at it.
struct PlayedLevel {
    Level level;
    LoggedLevel log;
};

struct LevelEvidence {
    std::vector<PlayedLevel> levels;
    double leftOut = 0;                 ///< Attempts.
    std::vector<std::string> warnings;  ///< Each with its place.
};

/// A level that cannot be found or read is left out.
LevelEvidence matchLevels(const LevelLog& log, const LevelLookup& lookup);

/// The attempts of those that `finished`, or of the others.
double countOf(const std::vector<LevelAttempt>& attempts, bool finished);

}  // namespace foothold
