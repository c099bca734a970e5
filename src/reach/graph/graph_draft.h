// A jump graph while it is being built.
#pragma once

#include <stop_token>

#include "reach/graph/build_graph.h"

namespace foothold {

/// A graph under construction, and what the stages of the search share.
struct GraphDraft {
    Graph graph;
    SearchMemo* memo = nullptr;
    std::stop_token stop;
    Table<Stance, FoundMoves> finds;

    /// The search from the start or from a rest, lacking only its takeoff planner.
    Search searchFrom(StanceIndex stance) const;
    std::unique_ptr<TakeoffPlanner> takeoffsFor(StanceIndex stance) const;

    MoveIndex addMove(StanceIndex from, const FoundMove& find);

    /// Sums the graph up, and gives it away.
    Graph finish();
};

/// Extends a draft whose moves from rest are complete with the moves that go straight on from a landing: with the speed
/// that it carries, or off a platform that allows no rest. `everywhere` includes the parts that the player cannot
/// reach.
void addChains(GraphDraft& draft, bool everywhere);

}  // namespace foothold
