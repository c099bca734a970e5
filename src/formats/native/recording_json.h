#pragma once

#include "formats/native/parameter_json.h"
#include "playtest/recording.h"

namespace foothold {

inline constexpr FileKind kRecordingFile{"foothold-recording", 1};
inline constexpr std::string_view kRecordingExtension = ".footplay";

/// How a run came out, as far as its file says.
struct RunResult {
    bool finished = false;
    int deaths = 0;
    int hits = 0;
    int jumps = 0;
    int kills = 0;
    int coins = 0;
    int powerUps = 0;
    Vec2 end;

    /// Places may differ by round-off.
    bool matches(const RunResult& other) const;
};

RunResult resultOf(const RunLog& log);

struct SavedRun {
    Recording recording;
    std::optional<RunResult> result;  ///< A file that was written by hand may give none.
};

/// It holds the whole level, so it replays whatever becomes of the level's own file.
std::string recordingFile(const RunLog& log);

/// Throws `InputError`.
SavedRun readRecording(const Source& source);

}  // namespace foothold
