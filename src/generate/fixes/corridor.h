// Digs a way through, where no small edit helps.
#pragma once

#include "generate/fixes/candidates.h"

namespace foothold {

/// The edits that close a gap by force: they clear the cheapest way for the body through whatever is there, and set
/// one-way steps along it, each at most `stride` of the character's longest and highest jump from the last. Empty if
/// locked platforms leave no way.
Edits corridorFor(const Gap& gap, double stride);

}  // namespace foothold
