// The moves of both co-op characters between ledges.
#pragma once

#include <map>
#include <stop_token>

#include "coop/cells.h"
#include "coop/flight.h"

namespace foothold::coop {

enum class LegKind { Jump, Drop, Climb, Board };

std::string_view nameOf(LegKind kind);

/// A way from one ledge to another or back to itself, and the gems that it touches.
struct Leg {
    LedgeIndex to;
    Gems gems = 0;
    LegKind kind = LegKind::Drop;
    Takeoff takeoff;  ///< Its witness.
};

/// The jump graph of both characters in one arena. A ledge's legs are worked out when they are first asked for.
class JumpGraph {
public:
    struct Exits {
        std::vector<Leg> legs;
        Cells swept;  ///< By the circle's centre, or by all of the rectangle, on the ledge and on its legs.
    };

    explicit JumpGraph(Arena arena) : arena_(std::move(arena)), ledges_(arena_) {}

    const Arena& arena() const { return arena_; }
    const Ledges& ledges() const { return ledges_; }
    /// Throws `Cancelled`.
    const Exits& exitsOf(LedgeIndex ledge, const std::stop_token& stop = {});

private:
    Arena arena_;
    Ledges ledges_;
    std::map<LedgeIndex, Exits> exits_;
};

/// Adds a flight's trail to what is swept.
void sweep(Cells& cells, Friend who, const std::vector<std::pair<Vec2, double>>& trail);

}  // namespace foothold::coop
