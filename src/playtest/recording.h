// Records a run with each of its jumps, and replays it.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "level/recording.h"
#include "playtest/session.h"
#include "reach/terrain/surface.h"

namespace foothold {

enum class AttemptEnd { Landed, Died, Finished };

/// One time that a person left a surface.
struct PlayedAttempt {
    SurfaceId from;
    Vec2 velocity;  ///< In the first tick, in tiles/s.
    double beganAt = 0;
    double endedAt = 0;
    std::vector<Vec2> path;  ///< The feet at take-off and after each tick.
    ActionSet actions{};
    int damage = 0;
    AttemptEnd end = AttemptEnd::Landed;
    std::optional<SurfaceId> landedOn{};
    std::optional<Death> cause{};
};

/// What a run leaves behind.
struct RunLog {
    Recording recording;
    std::vector<PlayedAttempt> attempts;
    Score score;
    Vec2 end;  ///< Where the feet last were.
};

/// A session that keeps a log of itself.
class Run {
public:
    explicit Run(const Level& level, std::optional<Vec2> from = std::nullopt);

    void tick(Buttons buttons);
    /// It takes effect with the next tick.
    void setCharacter(const Character& character);

    const Session& session() const { return session_; }
    const RunLog& log() const { return log_; }
    bool isOver() const { return session_.score().finished || log_.recording.buttons.size() >= kLongestRecording; }

private:
    void findLevelSurfaces();
    void follow(const PlayState& before, double began);

    Session session_;
    RunLog log_;
    std::optional<Character> nextCharacter_;
    Table<Surface> surfaces_;
    std::unique_ptr<SurfaceFinder> finder_;
    std::optional<SurfaceId> standingOn_;
    std::optional<PlayedAttempt> open_;
    bool leftGround_ = false;
};

/// Plays tick `tick` of a recording, with the change of character that comes before it.
void replayTick(Run& run, const Recording& recording, std::size_t tick);

/// Plays a whole recording in Box2D.
RunLog replay(const Recording& recording);

RunResult resultOf(const RunLog& log);
/// What a file keeps of the run.
SavedRun savedRunOf(const RunLog& log);

}  // namespace foothold
