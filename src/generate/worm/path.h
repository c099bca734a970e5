// The winding path of a 3D course.
#pragma once

#include <vector>

#include "base/seeded_random.h"
#include "level/origin.h"

namespace foothold {

/// The places that a Perlin worm passes, a unit apart (Fisher 3.3.1). It turns at most 90° from straight ahead, unless
/// it spirals.
std::vector<Vec3> crawl(WormShape shape, int steps, SeededRandom& random);

/// Fisher 3.3.2: three times across and one and a half times up, then squashed to at most `mostHeight`.
std::vector<Vec3> scaled(std::vector<Vec3> points, double mostHeight);

/// A smooth spline through every fourth point, with knots evenly spaced as seen from above, for `length` tiles.
Strand strandThrough(const std::vector<Vec3>& points, double length);

/// A second way between two of the strand's knots: its mirror image, so that both are as long.
Strand branchOf(const Strand& main, std::size_t first, std::size_t last);

}  // namespace foothold
