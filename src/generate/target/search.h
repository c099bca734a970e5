// The `target` generator, which makes a level with a given chance to finish.
#pragma once

#include "generate/generate.h"

namespace foothold {

/// A level within this of the wanted chance meets the request.
inline constexpr double kTargetTolerance = 0.04;

/// Whole drafts are analysed with this many times the samples, or the search would settle on their error.
inline constexpr int kTargetSampling = 4;

/// A level of patterns with the wanted chance to finish. Single jumps are analysed to set each gap; then the whole
/// level is, to correct their sum and at last to move single platforms' sides.
Generated targetLevel(const GenerationRequest& request, const GenerationObserver& observer);

}  // namespace foothold
