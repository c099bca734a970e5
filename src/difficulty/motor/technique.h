#pragma once

#include <optional>
#include <span>

#include "base/memo.h"
#include "difficulty/motor/performer.h"

namespace foothold {

/// One leg of a move, and how the player means to make it.
struct Stage {
    Challenge challenge;
    Technique technique;
};

/// How a player means to make a whole move.
struct Course {
    std::vector<Stage> stages;
    std::optional<Attempt> attempt{};  ///< The one that it follows, if it goes by holds.
};

/// The technique for a leg that ends at a hold, with its share of the rehearsal. Many moves begin with the same legs.
using LegMemo = Memo<std::pair<Technique, double>>;

/// Chooses how one player makes moves.
struct Coach {
    const Terrain* terrain = nullptr;
    std::span<const Slips> rehearsal;
    LegMemo* legs = nullptr;

    /// The most forgiving way: the best of the search's attempts, with the best use of sight, then tuned event by
    /// event. Carried out without error, each leg always succeeds.
    Course chooseCourse(const Challenge& challenge, std::span<const Attempt> attempts) const;
};

/// The ticks in a row at which the tightest jump or dive press of the technique works, all else being flawless.
std::optional<int> timingWindow(const Challenge& challenge, const Technique& technique);

}  // namespace foothold
