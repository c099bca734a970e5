// Replays a log's buttons with a candidate character.
#pragma once

#include <optional>

#include "level/trace.h"
#include "motion/rule.h"

namespace foothold {

/// Plays a trace's buttons again, on the ground that the trace itself shows: the floor that it starts on, which may
/// end, and a second one that it ends on.
class TraceReplay {
public:
    /// The trace must outlive it.
    TraceReplay(const Trace& trace, double tickRate);

    const Trace& trace() const { return *trace_; }
    bool hasLedge() const { return ledgeAt_.has_value(); }

    /// Where the character is at the time of each sample, shifted so that the mean error is zero.
    std::vector<Vec2> play(const MotionRule& rule) const;

    /// Moves the end of the first floor to the tick that suits the rule best.
    void placeLedge(const MotionRule& rule);
    void shiftLedge(int ticks) {
        if (ledgeAt_) *ledgeAt_ += ticks;
    }

private:
    const Trace* trace_;
    double tickRate_;
    std::vector<Buttons> buttons_;  ///< Of each tick.
    std::optional<int> ledgeAt_;    ///< The first tick that ends past it.
    std::optional<double> secondFloor_;
};

}  // namespace foothold
