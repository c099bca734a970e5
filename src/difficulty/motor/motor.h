#pragma once

#include <cstdint>
#include <stop_token>

#include "difficulty/motor/performer.h"
#include "difficulty/rating.h"
#include "difficulty/settings.h"
#include "reach/memo.h"

namespace foothold {

/// The raw result of one move's tries, in the terms of its site.
struct Tally {
    struct Ending {
        MissKind kind = MissKind::Died;
        std::optional<PadIndex> pad;
        int count = 0;
        Vec2 sum;
    };
    int successes = 0;
    std::optional<int> windowTicks;
    EdgeKind technique = EdgeKind::Walk;
    std::vector<Vec2> arc;
    std::vector<Ending> misses;
};

/// Tallies kept from one analysis of a level to the next.
using MotorMemo = Memo<Tally>;

/// The motor model: a simulated player takes the most forgiving plan for each move, errs in every press and release,
/// and steers toward the landing spot after a reaction time.
class MotorModel {
public:
    /// The graph must outlive the model.
    MotorModel(const Graph& graph, Settings settings);

    /// Rates every move. The result depends on neither the threads nor the memo. Throws `Cancelled`.
    Ratings rate(MotorMemo* memo = nullptr, const std::stop_token& stop = {}) const;

    /// What a move asks, and the very tries that `rate` plays at it. Not for a formality.
    Challenge challengeOf(MoveIndex index) const;
    std::vector<Performance> performancesOf(MoveIndex move) const;

private:
    Tally play(MoveIndex move) const;
    Rating ratingOf(MoveIndex move, const Tally& tally) const;

    const Graph* graph_;
    Settings settings_;
    SlipTable slips_;
};

}  // namespace foothold
