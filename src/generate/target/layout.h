#pragma once

#include <stop_token>

#include "generate/target/phrases.h"
#include "generate/target/sketch.h"

namespace foothold {

/// Where a stretch begins, what it must pass, and where it ends.
struct Plot {
    /// The designer's platforms from left to right. With none, the stretch has its own first and last.
    std::vector<Platform> anchors{};
    double left = 0;
    double right = 0;
};

/// How much of the risk belongs at a place, from 0 at the start to 1 at the end. It is above 0 everywhere.
double curveAt(const Recipe& recipe, double along);

/// Lays phrases along the plot, with gaps whose risks add up to about `risk` and follow the curve.
/// Throws `Cancelled`.
Sketch layOutWay(const Recipe& recipe, const Plot& plot, const Composer& composer, const Prowess& prowess, Risks& risks,
                 double risk, const std::stop_token& stop);

}  // namespace foothold
