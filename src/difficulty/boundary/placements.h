// The positions at which the `boundary` model tries moving platforms.
#pragma once

#include <vector>

#include "difficulty/ledge.h"

namespace foothold {

/// Two ledges, each at one point of its track.
struct Placement {
    Ledge source;
    Ledge target;
};

/// The positions at which a pair is judged (Aramini 4.3.3). A track is cut into steps of the platform's width or, if it
/// is upright, of its height. Two platforms with the same period keep in step, so they are placed by time; any others
/// in every combination. Within one list, neighbours differ by one step of the target.
std::vector<std::vector<Placement>> placementsOf(const Ledge& source, const Ledge& target);

}  // namespace foothold
