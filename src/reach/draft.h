#pragma once

#include <stop_token>

#include "reach/explore.h"

namespace foothold {

/// A graph under construction, and what the stages of the search share.
struct Draft {
    Graph graph;
    SearchMemo* memo = nullptr;
    std::stop_token stop;
    Table<Stance, Finds> finds;

    /// The search from the start or from a rest, lacking only its launcher.
    Search searchFrom(StanceIndex stance) const;
    std::unique_ptr<Launcher> launcherFor(StanceIndex stance) const;

    MoveIndex addMove(StanceIndex from, const Find& find);

    /// Sums the graph up, and gives it away.
    Graph finish();
};

/// Extends a draft whose moves from rest are complete with the moves that go straight on from a landing: with the speed
/// that it carries, or off a platform that allows no rest. `everywhere` includes the parts that the player cannot
/// reach.
void addChains(Draft& draft, bool everywhere);

}  // namespace foothold
