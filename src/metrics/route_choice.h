// Which move players take from each place, and how often.
#pragma once

#include "level/settings.h"
#include "metrics/route.h"

namespace foothold {

struct Spot;
using SpotIndex = Index<Spot>;

/// One thing that players do on a spot: a move, or a walk to the next spot of the surface.
struct SpotOption {
    std::optional<MoveIndex> move;
    std::optional<SpotIndex> next;  ///< Where it leads if it succeeds; none for the goal.
    double share = 1;
};

/// A stance, or a stretch of one where it matters just where on the surface the player stands.
struct Spot {
    StanceIndex stance;
    Vec2 place;
    double cost = 0;                    ///< How long the way on looks; infinite if there is none.
    std::vector<SpotOption> options{};  ///< Their shares add up to 1. Each leads to a spot of lower cost.
};

/// The policy of a population, over the whole level. The first spot is the start. Where the goal cannot be reached,
/// direct players make for the spot that is nearest to it.
class RouteChoice {
public:
    /// The `motor` model's players choose as their route style says. All others follow the `safest` strategy.
    RouteChoice(const Graph& graph, const Ratings& ratings, const Settings& settings, const Strategy& safest);

    const Table<Spot>& spots() const { return spots_; }
    /// True if spots are places on a surface, so that the walks between them count. Otherwise a move's rating has its
    /// walk.
    bool countsWalks() const { return countsWalks_; }
    /// The move that most players at a spot are on their way to; none where the way ends first.
    std::optional<MoveIndex> moveAhead(SpotIndex spot) const;
    /// The spot of a stance that is nearest to `x`.
    SpotIndex spotAt(StanceIndex stance, double x) const;

private:
    void layOutSpots(const Graph& graph, bool splitsSurfaces);
    void follow(const Graph& graph, const Strategy& strategy);
    void chooseDirectWays(const Graph& graph, const Ratings& ratings, const Player& player);
    Route likeliestRoute() const;

    Table<Spot> spots_;
    bool countsWalks_ = false;
    std::vector<std::size_t> firstSpots_;  ///< Of each stance, and then their number.
};

}  // namespace foothold
