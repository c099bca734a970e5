// The `motor` model, which rates a move by simulating players.
#pragma once

#include <cstdint>
#include <stop_token>

#include "base/memo.h"
#include "difficulty/motor/tally.h"
#include "difficulty/ratings.h"
#include "level/settings.h"

namespace foothold {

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

    /// One leg of a move, and the very tries that `rate` would play at it.
    struct Tries {
        LegTask task;
        std::vector<SimulatedTry> simulated;
    };
    /// Not for an automatic move.
    std::vector<Tries> triesAt(MoveIndex move) const;

private:
    LegTask taskOf(MoveIndex index) const;
    MoveTechnique techniqueFor(MoveIndex move) const;
    Rating ratingOf(MoveIndex move, const Tally& tally) const;

    const Graph* graph_;
    Settings settings_;
    InputErrorTable errors_;
    std::optional<SurfaceFinder> finder_;  ///< Only if a fall is not followed to its end somewhere.
    mutable LegMemo legs_;
};

}  // namespace foothold
