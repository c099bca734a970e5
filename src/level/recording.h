// A recorded run, as plain data.
#pragma once

#include <map>

#include "level/buttons.h"
#include "level/level.h"

namespace foothold {

/// A run is recorded for this many ticks at most: over four hours at 60 Hz.
inline constexpr std::size_t kLongestRecording = 1'000'000;

/// All that it takes to play a run again.
struct Recording {
    Level level;  ///< With the character that play began with.
    Vec2 from;
    std::vector<Buttons> buttons;              ///< Of every tick.
    std::map<std::size_t, Character> changes;  ///< Each by the tick before which it was made.
};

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

struct SavedRun {
    Recording recording;
    std::optional<RunResult> result;  ///< A file that was written by hand may give none.
};

}  // namespace foothold
