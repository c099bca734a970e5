// Matches a jump that someone played to an edge of the graph.
#pragma once

#include <map>

#include "metrics/analysis.h"
#include "playtest/recording.h"

namespace foothold {

/// The edge that an attempt is taken to have been at.
struct Attribution {
    MoveIndex move;
    bool made = false;
};

/// Says which edge of an analysis each attempt was at. Nobody tells the game what they aim for, so for a miss this is
/// a guess; `docs/playtest.md` gives the rule.
class Attributor {
public:
    /// The analysis must outlive it.
    explicit Attributor(const Analysis& analysis);

    /// None for a hop on the spot, and where the analysis has no such surface or edge.
    std::optional<Attribution> operator()(const PlayedAttempt& attempt) const;

private:
    std::optional<SurfaceIndex> find(const SurfaceId& id) const;
    double missDistance(const PlayedAttempt& attempt, SurfaceIndex target) const;
    double costFrom(SurfaceIndex surface) const;

    const Graph* graph_;
    Strategy strategy_;
    std::map<std::string, SurfaceIndex> byId_;
    std::map<Ends, MoveIndex> moves_;
};

}  // namespace foothold
