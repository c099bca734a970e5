// Builds a level's jump graph, or just enough of it for the verdict.
#pragma once

#include <functional>
#include <stop_token>

#include "base/memo.h"
#include "reach/graph/graph.h"
#include "reach/search/search.h"

namespace foothold {

/// Search results kept from one analysis of a level to the next.
using SearchMemo = Memo<FoundMoves>;

/// The level's whole jump graph. With a memo, only what an edit touched is searched again, to the same result.
/// Throws `Cancelled` once `stop` is triggered.
Graph buildGraph(const Level& level, SearchMemo* memo = nullptr, const std::stop_token& stop = {});

/// Only the moves from rest, and only from the sites that `layout` has built.
Graph searchFromRest(Graph layout, SearchMemo* memo, const std::stop_token& stop);

/// Picks surfaces, or with null the start or the goal region.
using SurfaceChoice = std::function<bool(const Surface*)>;

/// A graph with only the moves from rest on `sources` to `targets`: a quick way to ask about a few jumps. Each is what
/// `buildGraph` would find, or one like it.
Graph probeGraph(const Level& level, const SurfaceChoice& sources, const SurfaceChoice& targets);

struct Verdict {
    bool completable = false;
    int traps = 0;
    int unreachable = 0;
    std::optional<ObjectId> startBlockedBy;
    std::optional<std::pair<double, double>> tooSlow{};  ///< The seconds needed, and the fewer that are allowed.

    friend bool operator==(const Verdict&, const Verdict&) = default;
};

Verdict verdictOf(const Graph& graph);

/// The verdict of `buildGraph`, sooner: the search stops once no further edge could change it.
Verdict checkLevel(const Level& level);

}  // namespace foothold
