// The `coop` generator.
#pragma once

#include "generate/generate.h"

namespace foothold {

/// Borges's Monte Carlo tree search (3.4), scored by the flood field. Its best layouts then get gems, and the jump
/// graph judges them.
Generated coopLevel(const GenerationRequest& request, const GenerationObserver& observer);

/// Borges's equation 2.2, with C = √2.
double upperConfidence(double total, int visits, int parentVisits);

}  // namespace foothold
