// The jump graph: every move that the character can make in a level.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "reach/graph/edge_kind.h"
#include "reach/search/attempts.h"
#include "reach/terrain/site.h"

namespace foothold {

struct Stance;
struct Move;
using StanceIndex = Index<Stance>;
using MoveIndex = Index<Move>;

/// A situation that moves set off from: the level's start, rest on a surface, or one particular landing on a surface
/// with its speed and its timing.
struct Stance {
    std::optional<SurfaceIndex> surface;  ///< None for the start.
    std::optional<MoveIndex> landing;     ///< The move that ended in it; none for rest and for the start.
    std::vector<MoveIndex> moves;
    bool reachable = false;
    bool reachesGoal = false;
    int hitsTaken = 0;  ///< The fewest touches of spikes that getting here takes.
};

/// One way from a stance to a surface or to the goal.
struct Move {
    StanceIndex from;
    std::optional<SurfaceIndex> to;  ///< None for the goal.
    /// Where play goes on; none at the goal, and after a landing too fast to stop on.
    std::optional<StanceIndex> next;
    /// `next` is not this move's own landing but one like it. Good enough to rule out a trap, not to prove a route.
    bool approximate = false;
    EdgeKind kind = EdgeKind::Walk;
    bool automatic = false;  ///< It asks nothing of the player: beginning on the ground, or standing in the goal.
    Attempts attempts{};

    Attempt witness() const { return attempts.witness(); }
    /// The touches of spikes that it takes.
    int hits() const { return attempts.hits(); }
};

/// Of a move that ends `rise` tiles above where it began.
EdgeKind kindOf(ActionSet actions, double rise);
/// `actions` are what the attempt does; they matter only in a scene with extras.
EdgeKind kindOf(const Attempt& attempt, const Site& site, ActionSet actions);

/// The character can get from one surface to another.
struct Edge {
    SurfaceIndex from;
    SurfaceIndex to;
    EdgeKind kind = EdgeKind::Jump;
    bool chained = false;  ///< It cannot be made from rest, only straight on from the landing before.
    MoveIndex move;
};

using EdgeIndex = Index<Edge>;

/// What a surface means for the player.
struct SurfaceStatus {
    bool reachable = false;
    bool trap = false;  ///< Reachable, with no way on to the goal.
};

/// The surfaces that a move leaves and ends on; none for the start and for the goal.
using Ends = std::pair<std::optional<SurfaceIndex>, std::optional<SurfaceIndex>>;

/// The moves from the start to the goal; empty if the level cannot be finished.
using Route = std::vector<MoveIndex>;

struct TimedRoute {
    Route route;
    double seconds = 0;
};

/// Everything that the character can do in a level. The first stance is the start.
struct Graph {
    std::shared_ptr<const Terrain> terrain;
    std::shared_ptr<const MotionTables> tables;
    Table<Surface> surfaces;
    Table<Surface, Site> sites;
    Site startSite;
    Table<Stance> stances;
    Table<Move> moves;
    Table<Surface, std::optional<StanceIndex>> rests;
    Table<Edge> edges;  ///< Sorted by `from`, then `to`.
    Table<Surface, SurfaceStatus> statuses;
    std::optional<SolidIndex> startBlockedBy;  ///< The solid that the start is inside of.

    /// False for a graph that a model made up from geometry alone. That has no sites, attempts or witnesses.
    bool proved = true;

    /// Only under a time limit, and if the goal can be reached at all.
    std::optional<TimedRoute> quickest;

    static constexpr StanceIndex kStart{0};

    bool isTooSlow() const { return quickest && quickest->seconds > terrain->world().timeLimit(); }
    bool completable() const { return stances[kStart].reachesGoal && !isTooSlow(); }
    /// True if the player can get to the move with the health that it takes.
    bool isOpen(MoveIndex index) const;
    int trapCount() const;
    /// Surfaces that cannot be reached, other than those that lie wholly within the goal.
    int unreachableCount() const;

    const Site& siteOf(StanceIndex stance) const;
    Ends endsOf(MoveIndex move) const { return {stances[moves[move].from].surface, moves[move].to}; }
    bool isChained(MoveIndex move) const { return stances[moves[move].from].landing.has_value(); }
    /// The surface that a move ends on; null for the goal.
    const Surface* targetOf(MoveIndex move) const {
        return moves[move].to ? &surfaces[moves[move].to.value()] : nullptr;
    }
    std::optional<SurfaceIndex> surfaceNamed(std::string_view id) const;
    std::optional<EdgeIndex> edgeBetween(SurfaceIndex from, SurfaceIndex to) const;

    /// The move's buttons, after those of any moves that it carries on from.
    Witness witnessOf(MoveIndex index) const;

    /// All that the move's witness can pass through.
    Rect regionOf(MoveIndex move) const;

    /// The feet's place at each tick of the move itself, from its lift-off to its end.
    std::vector<Vec2> arcOf(MoveIndex index) const;

    /// The move that leads from a surface to the goal, from rest if there is one.
    std::optional<MoveIndex> finishFrom(SurfaceIndex surface) const;
};

/// Drops the landings that lead nowhere, and fills in the edges and the standings.
void summarise(Graph& graph);

/// The surface's id, or `start` or `goal`.
std::string originName(const Graph& graph, MoveIndex move);
std::string targetName(const Graph& graph, MoveIndex move);

}  // namespace foothold
