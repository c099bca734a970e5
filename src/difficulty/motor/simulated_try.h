// Adds a player's errors to a plan, to give one simulated try.
#pragma once

#include "difficulty/motor/input_errors.h"
#include "reach/graph/graph.h"

namespace foothold {

/// When a player starts to steer by sight.
enum class Sight {
    Early,       ///< One reaction time after lift-off.
    AfterTurns,  ///< The same, but not before the plan's own last turn.
    Never,
};

/// How a player means to make a move.
struct Technique {
    Launch launch;
    Plan plan;
    int landAt = 0;  ///< The tick at which the player expects to land.
    Sight sight = Sight::Never;
};

/// One leg of a move as the motor model sees it.
struct LegTask {
    const Site* site = nullptr;
    const MotionTables* tables = nullptr;
    const Player* player = nullptr;
    PadIndex target;
    bool fromRest = false;  ///< The player chooses when to begin.

    std::optional<Motion> resumes{};  ///< For a leg that begins at a hold.
    std::optional<Outcome> hold{};    ///< For one that ends at a hold: where the search's attempt got to it.

    const Motion* motion() const { return resumes ? &*resumes : nullptr; }
    /// True if the flight ends on the move's target.
    bool lands(const Outcome& outcome) const;
    /// True if the flight does what this leg must.
    bool isMet(const Outcome& outcome) const { return hold ? takesHold(outcome) : lands(outcome); }

private:
    bool takesHold(const Outcome& outcome) const;
};

/// One simulated try, for the kernel or for Box2D to play.
struct SimulatedTry {
    Launch launch;
    Script script;
};

/// Turns a technique and a try's errors into what is actually pressed.
class TryBuilder {
public:
    /// No try may press jump more than `earliest` ticks early; the run-up before that is skipped.
    TryBuilder(const LegTask& task, const Technique& technique, float earliest);

    SimulatedTry build(const InputErrors& errors) const;

private:
    void skipRunUp(const LegTask& task, const Plan& plan, int ticks);

    Launch launch_;
    Script script_;
    Track ride_;          ///< Of the platform under the feet.
    float leftRoom_ = 0;  ///< How far the starting spot may be off; the first is negative.
    float rightRoom_ = 0;
    float reaction_;
    Sight sight_;
    bool jumps_;
    bool fullHold_;
    bool fullAirHold_;
    bool mayWait_;
    bool timed_;
    float firstPress_;  ///< No press can come sooner.
};

/// Makes a launch happen `by` ticks later, from the same spot of a platform on the track `ride`.
void retime(Launch& launch, const Track& ride, int by);

/// Four standard deviations of the timing error, in ticks; larger errors are too rare to plan for.
float largestTimingError(const LegTask& task);

}  // namespace foothold
