#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "reach/site.h"
#include "reach/witness.h"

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
};

/// One proved way from a stance to a surface or to the goal.
struct Move {
    StanceIndex from;
    std::optional<SurfaceIndex> to;  ///< None for the goal.
    std::optional<StanceIndex>
        next;  ///< Where play goes on; none at the goal, and after a landing too fast to stop on.
    /// `next` is not this move's own landing but one like it. Good enough to rule out a trap, not to prove a route.
    bool approximate = false;
    std::vector<Attempt> attempts;  ///< The witness, then other promising ways.

    const Attempt& witness() const { return attempts.front(); }
    /// True if the move is only to be at a spot of the surface that is within the goal.
    bool standsInGoal() const { return !to && witness().launch.footing != Footing::Air && witness().plan == Plan{}; }
};

enum class EdgeKind { Walk, Drop, Jump, DoubleJump };

EdgeKind kindOf(const Attempt& attempt, const Site& site);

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
struct Standing {
    bool reachable = false;
    bool trap = false;  ///< Reachable, with no way on to the goal.
};

/// Everything that the character can do in a level. The first stance is the start.
struct Graph {
    std::shared_ptr<const Terrain> terrain;
    std::shared_ptr<const Abilities> abilities;
    Table<Surface> surfaces;
    Table<Surface, Site> sites;
    Site startSite;
    Table<Stance> stances;
    Table<Move> moves;
    Table<Surface, std::optional<StanceIndex>> rests;
    Table<Edge> edges;  ///< Sorted by `from`, then `to`.
    Table<Surface, Standing> standings;
    std::optional<SolidIndex> startBlockedBy;  ///< The solid that the start is inside of.

    static constexpr StanceIndex kStart{0};

    bool completable() const { return stances[kStart].reachesGoal; }
    int trapCount() const;
    /// Surfaces that cannot be reached, other than those that lie wholly within the goal.
    int unreachableCount() const;

    const Site& siteOf(StanceIndex stance) const;
    /// The surface that a move ends on; null for the goal.
    const Surface* targetOf(MoveIndex move) const {
        return moves[move].to ? &surfaces[moves[move].to.value()] : nullptr;
    }
    std::optional<EdgeIndex> edgeBetween(SurfaceIndex from, SurfaceIndex to) const;
    EdgeKind kindOf(MoveIndex move) const;
    /// True for a step of a route that asks nothing of the player: beginning on the ground, or standing in the goal.
    bool isFormality(MoveIndex move) const {
        return moves[move].standsInGoal() || (moves[move].from == kStart && moves[move].witness().outcome.ticks == 1);
    }

    /// The move's buttons, after those of any moves that it carries on from.
    Witness witnessOf(MoveIndex index) const;

    /// All that the move's witness can pass through.
    Rect regionOf(MoveIndex move) const;

    /// The feet's place at each tick of the move itself, from its lift-off to its end.
    std::vector<Vec2> arcOf(MoveIndex index) const;

    /// The move that leads from a surface to the goal, from rest if there is one.
    std::optional<MoveIndex> finishFrom(SurfaceIndex surface) const;
};

/// Sets `reachable` and `reachesGoal` of every stance from the moves.
void markReach(Graph& graph);

/// Drops the landings that lead nowhere, and fills in the edges and the standings.
void summarise(Graph& graph);

}  // namespace foothold
