// Moves or resizes a platform until a jump has a given chance.
#pragma once

#include <stop_token>

#include "generate/fixes/edit.h"
#include "level/settings.h"
#include "reach/terrain/surface.h"

namespace foothold {

/// A way of changing one platform by a length, which may be negative.
enum class Adjustment { Sideways, Upright, LeftEnd, RightEnd };

/// An edge whose chance is to be set.
struct TunedEdge {
    SurfaceId from;
    SurfaceId to;
    double chance = 0.5;
};

/// A chance this near to the wanted one will do.
inline constexpr double kChanceTolerance = 0.05;

/// The smallest adjustment, in twentieths of a tile and `most` tiles at most, that gives the edge its chance. None
/// if there is no such. Only the one edge is looked at. Throws `Cancelled`.
std::optional<Edit> tune(const Level& level, const Settings& settings, const TunedEdge& edge, const Platform& platform,
                         Adjustment adjustment, double most, const std::stop_token& stop = {});

}  // namespace foothold
