// A quick estimate of where each co-op character can get to.
#pragma once

#include "coop/cells.h"

namespace foothold::coop {

/// Ramos's flood field, as Borges describes it in 2.4. It is quick and rough: it knows no speeds and no order of
/// events, and takes elevators to stay where they are placed.
struct Flood {
    Cells open;             ///< Where a gem is clear of every platform.
    ByFriend<Cells> fits;   ///< Where the character's middle can be.
    ByFriend<Cells> reach;  ///< Where it can get to alone.
    Cells assisted;         ///< Where the circle's middle gets to with jumps from the raised rectangle.
    Areas areas;
};

Flood floodOf(const Level& level);

}  // namespace foothold::coop
