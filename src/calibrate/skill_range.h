// The chance to finish for players from novice to expert.
#pragma once

#include "metrics/analysis.h"

namespace foothold {

/// How one simulated player fares in a level.
struct SkillPoint {
    double skill = 0;  ///< 0 for a novice and 1 for an expert, with the other presets evenly between.
    Player player;     ///< It has a name only if it is a preset.
    PlayOutcomes outcomes;
};

/// The presets and three steps between each two. The player of `settings` gives only the boundary model's noise. Throws
/// `Cancelled`.
std::vector<SkillPoint> skillRange(const std::shared_ptr<const Graph>& graph, Settings settings,
                                   const std::stop_token& stop = {});

}  // namespace foothold
