// Measures a level's layout: gaps, linearity, leniency and density.
#pragma once

#include <optional>

#include "metrics/route.h"

namespace foothold {

/// What can be said of a level from where things are (Aramini 3.2). `docs/metrics.md` defines each.
struct Structure {
    int platforms = 0;
    double width = 0;
    int gaps = 0;
    double meanGapWidth = 0;
    double gapEntropy = 0;
    int enemies = 0;
    int enemiesAtGaps = 0;
    int enemiesAtBlocks = 0;
    int enemiesOnFlat = 0;
    int coins = 0;
    int checkpoints = 0;
    int powerUps = 0;
    int spikedPlatforms = 0;
    int overlaps = 0;
    std::optional<int> directionSwitches;  ///< None if there is no route.
    double linearity = 1;
    double leniency = 0;
    double density = 0;
};

Structure structureOf(const Graph& graph, const Route& route);

}  // namespace foothold
