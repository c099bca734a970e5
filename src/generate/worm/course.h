// The `worm` generator, which makes 3D courses.
#pragma once

#include "generate/generate.h"

namespace foothold {

/// Fisher's pipeline (3.3), unrolled into a level whose `origin.spine` winds it up again.
Generated wormLevel(const GenerationRequest& request, const GenerationObserver& observer);

}  // namespace foothold
