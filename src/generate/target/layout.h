// Lays patterns of platforms along a level, with gaps of the wanted risk.
#pragma once

#include <stop_token>

#include "generate/target/draft_layout.h"
#include "generate/target/patterns.h"

namespace foothold {

/// Where a stretch begins, what it must pass, and where it ends.
struct Stretch {
    /// The designer's platforms from left to right. With none, the stretch has its own first and last.
    std::vector<Platform> anchors{};
    double left = 0;
    double right = 0;
};

/// How much of the risk belongs at a place, from 0 at the start to 1 at the end. It is above 0 everywhere.
double curveAt(const Recipe& recipe, double along);

/// Lays patterns along the stretch, with gaps whose risks add up to about `risk` and follow the curve.
/// Throws `Cancelled`.
DraftLayout layOutWay(const Recipe& recipe, const Stretch& stretch, const PatternPicker& picker,
                      const JumpLimits& limits, JumpRiskCache& risks, double risk, const std::stop_token& stop);

}  // namespace foothold
