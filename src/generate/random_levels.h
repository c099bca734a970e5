// The `random` and `feasible` generators.
#pragma once

#include "generate/generate.h"

namespace foothold {

/// Aramini's two generators (6.3): platforms at random, one after another. For `feasible` each is drawn again until the
/// jump to it exists, and the whole is proved.
Generated randomPlatformLevel(const GenerationRequest& request, const GenerationObserver& observer);

}  // namespace foothold
