// Searches for the most forgiving way to make a move.
#pragma once

#include <optional>
#include <span>

#include "base/memo.h"
#include "difficulty/motor/simulated_try.h"

namespace foothold {

/// One leg of a move, and how the player means to make it.
struct LegTechnique {
    LegTask task;
    Technique technique;
};

/// How a player means to make a whole move.
struct MoveTechnique {
    std::vector<LegTechnique> legs;
    std::optional<Attempt> attempt{};  ///< The one that it follows, if it goes by holds.
};

/// The technique for a leg that ends at a hold, with its share of the practice tries. Many moves begin with the same
/// legs.
using LegMemo = Memo<std::pair<Technique, double>>;

/// Chooses how one player makes moves.
struct TechniqueSearch {
    const Terrain* terrain = nullptr;
    std::span<const InputErrors> practice;
    LegMemo* legs = nullptr;

    /// The most forgiving way: the best of the search's attempts, with the best use of sight, then tuned event by
    /// event. Carried out without error, each leg always succeeds.
    MoveTechnique choose(const LegTask& task, std::span<const Attempt> attempts) const;
};

/// The ticks in a row at which the tightest jump or dive press of the technique works, all else being flawless.
std::optional<int> timingWindow(const LegTask& task, const Technique& technique);

}  // namespace foothold
