// The `motor` model, which rates a move by simulating players.
#pragma once

#include <cstdint>
#include <stop_token>

#include "base/memo.h"
#include "difficulty/motor/tally.h"
#include "difficulty/ratings.h"
#include "level/settings.h"

namespace foothold {

/// What is kept from one analysis of a level to the next.
struct MotorMemo {
    Memo<Tally> tallies;
    LegMemo techniques;
    bool keepsTallies = true;  ///< False saves memory where each analysis has another player.

    void endRound() {
        tallies.endRound();
        techniques.endRound();
    }
};

/// The motor model: a population of simulated players takes the most forgiving technique for each move. Each errs in
/// every press and release, and steers toward the landing spot after a reaction time.
class MotorModel {
public:
    /// The graph must outlive the model. A higher `effort` searches longer for techniques, to test the usual search.
    MotorModel(const Graph& graph, Settings settings, int effort = 1);

    /// Rates every move. The result depends on neither the threads nor the memo. Throws `Cancelled`.
    Ratings rate(MotorMemo* memo = nullptr, const std::stop_token& stop = {}) const;

    /// The same for the jumps alone, as if there were no enemies. With a stance, `only` its moves are rated.
    Ratings rateJumps(MotorMemo* memo, bool keepsArcs, const std::stop_token& stop,
                      std::optional<StanceIndex> only = {}) const;

    /// One leg of a move, and the very tries that `rate` would play at it.
    struct Tries {
        LegTask task;
        std::vector<SimulatedTry> simulated;
    };
    /// Not for an automatic move.
    std::vector<Tries> triesAt(MoveIndex move, MotorMemo* memo = nullptr) const;

private:
    LegTask taskOf(MoveIndex index) const;
    TechniqueSearch searchWith(MotorMemo* memo) const;
    MoveTechnique techniqueFor(MoveIndex move, TechniqueSearch& search) const;
    Rating ratingOf(MoveIndex move, const Tally& tally) const;

    const Graph* graph_;
    Settings settings_;
    int effort_;
    InputErrorTable errors_;
    std::vector<InputErrors> practice_;
    std::vector<InputErrors> ownPractice_;
    InputErrors flawless_;
    std::optional<SurfaceFinder> finder_;  ///< Only if a fall is not followed to its end somewhere.
    mutable LegMemo legs_;
};

}  // namespace foothold
