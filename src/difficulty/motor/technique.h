#pragma once

#include <optional>
#include <span>

#include "difficulty/motor/performer.h"

namespace foothold {

/// The most forgiving way of making a move for one player: the best of the search's attempts, with the best use of
/// sight, then tuned event by event. Carried out without error, it always succeeds.
Technique chooseTechnique(const Challenge& challenge, std::span<const Attempt> attempts,
                          std::span<const Slips> rehearsal);

/// The ticks in a row at which the tightest jump press of the technique works, all else being flawless.
std::optional<int> timingWindow(const Challenge& challenge, const Technique& technique);

}  // namespace foothold
