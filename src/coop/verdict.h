// Says whether a co-op level is playable, cooperative and balanced.
#pragma once

#include <memory>
#include <set>
#include <stop_token>
#include <string>

#include "coop/jump_graph.h"

namespace foothold::coop {

/// Borges's judgement of a level.
struct Score {
    bool playable = false;     ///< Every gem can be collected in one run.
    bool cooperative = false;  ///< And not without the circle using the rectangle.
    bool balanced = false;     ///< And the circle, the rectangle and the pair each have a gem of their own.

    int points() const { return playable ? 1 + (cooperative ? 1 + (balanced ? 1 : 0) : 0) : 0; }
};

struct GemVerdict {
    ObjectId id;
    Vec2 centre;
    Collector collector = Collector::Nobody;
};

/// One gem of a run.
struct Pick {
    std::size_t gem = 0;
    Collector by = Collector::Circle;  ///< The circle, the rectangle, or both together.
};

struct Verdict {
    Score score;
    std::vector<GemVerdict> gems;
    std::vector<Pick> order;  ///< A run that collects all or, failing that, as many as can be.
    std::string reason;       ///< Why the level is not playable; empty if it is.
    Areas areas;

    std::shared_ptr<JumpGraph> graph;  ///< Before any gem has set an elevator off.
    std::set<LedgeIndex> reached;      ///< Its ledges that a character gets to.
};

/// Searches where both characters are and which gems are gone, over the jump graph. Time plays no part.
/// Throws `Cancelled`, or `std::length_error` if the search passes its limit.
Verdict judge(const Level& level, const std::stop_token& stop = {});

/// `playable, cooperative and balanced`.
std::string_view wordsFor(const Score& score);

}  // namespace foothold::coop
