// Works out what can be reached from the start, and what leads to the goal.
#pragma once

#include "reach/graph/graph.h"

namespace foothold {

/// Keeps `reachable`, `reachesGoal` and `hitsTaken` of a growing graph's stances right, for one life's health.
class Reachability {
public:
    /// Takes in the stances and moves that were added since the last call, at a cost in proportion to what they change.
    void update(Graph& graph);

private:
    using Hits = Table<Stance, int>;

    void lower(Hits& hits, StanceIndex stance, int to);

    Hits fromStart_;  ///< The fewest hits that it takes, as is the next.
    Hits toGoal_;
    /// The moves that lead to each stance, as a linked list.
    Table<Stance, std::optional<MoveIndex>> lastArrival_;
    Table<Move, std::optional<MoveIndex>> earlierArrival_;
    std::vector<StanceIndex> changed_;
};

}  // namespace foothold
