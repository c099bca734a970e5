// Platforms as the two published models see them.
#pragma once

#include <functional>
#include <optional>

#include "difficulty/rating.h"

namespace foothold {

/// A platform as the published models see it: a top with two ends.
struct Ledge {
    double left = 0;
    double right = 0;
    double y = 0;
    double thickness = 1;
    bool oneWay = false;
    Track track{};
    double speed = 0;     ///< Tiles/s; 0 if it stays put.
    double fadeTime = 0;  ///< Seconds; 0 if it does not fade.

    double length() const { return right - left; }
    double middle() const { return (left + right) / 2; }
    double end(double side) const { return side < 0 ? left : right; }

    /// The same ledge, `travel` tiles along its track.
    Ledge travelled(double travel) const;
    /// All that its top ever covers.
    Rect swept() const;
};

Ledge ledgeOf(const Graph& graph, SurfaceIndex surface);

/// The two ledges of a move that leaves a surface. A goal region counts as a one-way ledge along its bottom.
std::pair<Ledge, Ledge> ledgesOf(const Graph& graph, MoveIndex move);

/// True for a move that these models take as certain: from the start, standing in the goal, or climbing or
/// dropping through a platform without a jump.
bool isGiven(const Graph& graph, MoveIndex move);

/// These models simulate no miss, so it is taken to fall straight down from the middle of the gap, or from beside the
/// upper ledge. A miss of a jump straight up, or into a wall, ends where it began.
/// One that comes down on a third surface stays there only with the `chanceOf` the move to it, if that is above 0, and
/// otherwise misses that move too. Else aiming too far would be a safe way to get there.
std::vector<Miss> missesOf(const Graph& graph, const SurfaceFinder& finder, MoveIndex move, double share,
                           const std::function<double(MoveIndex)>& chanceOf);

}  // namespace foothold
