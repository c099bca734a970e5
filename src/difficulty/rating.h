// What a model says of one move: its chance, and where the misses land.
#pragma once

#include <optional>
#include <vector>

#include "base/trajectory.h"
#include "level/player.h"
#include "reach/graph/graph.h"

namespace foothold {

/// A probability with its 95% interval.
struct Estimate {
    double value = 0;
    double low = 0;
    double high = 0;
};

/// The share of `successes` in `trials`, with Wilson's score interval.
Estimate estimateOf(int successes, int trials);
/// The same for a `share` that is as uncertain as one of `trials` would be.
Estimate estimateOfShare(double share, double trials);

/// `Stuck` is on a spring that leads nowhere.
enum class MissKind { Died, Landed, Finished, Stuck };

/// The failed tries at a move that end the same way.
struct Miss {
    MissKind kind = MissKind::Died;
    std::optional<SurfaceIndex> surface;  ///< Where they landed, which may be where they began.
    double share = 0;                     ///< Of all tries.
    Vec2 place;                           ///< The mean of where they ended.
};

/// The tries at a move, or the attempts at a level, that die near one place.
struct DeathSpot {
    Death cause = Death::Fall;
    Vec2 place;
    double share = 0;
};

/// How the players of one skill band fare at a move.
struct BandShares {
    double success = 0;
    double death = 0;
};

/// Where along the level a move begins and ends.
struct Crossing {
    double takeoffX = 0;
    double landingX = 0;
};

/// A chance of a hit that costs health, but not the move.
struct Harm {
    double share = 0;
    int cost = 0;
};

/// A chance of being hit by an enemy or its shot at one place.
struct Threat {
    Death cause = Death::Enemy;
    Vec2 place;
    int cost = 0;  ///< In health.
    std::array<double, kSkillBands> chances{};

    double chance() const;
};

/// A timing window at least this wide, in seconds, is reported as this wide.
inline constexpr double kWidestWindow = 0.5;

/// How two platforms lie to each other, in Aramini's terms.
enum class JumpShape { Trivial, Simple, Falling, Reentrant };

/// What the boundary model's weight is made of (Aramini 4.35).
struct ArcCount {
    JumpShape shape = JumpShape::Trivial;
    int generated = 1;
    int reaching = 1;
    double coefficient = 1;  ///< DC.
};

/// How a player fares at one move, by one model.
struct Rating {
    Estimate probability;
    double difficulty = 0;  ///< From 1 to 12 in the boundary model; else 1 - probability.
    /// False if the model has no arc for the move, although it can be made. Its probability is then 0.
    bool modelled = true;
    EdgeKind technique = EdgeKind::Walk;  ///< How the player goes about it, which may be more than it takes.
    Trajectory arc;                       ///< The feet in a flawless try; empty where the witness shows that.
    std::vector<Miss> misses;             ///< The commonest first.
    std::vector<Harm> harms;  ///< Independent of each other, and beside the hits that the move takes on purpose.
    double enemyRisk = 0;     ///< The chance of being hit by an enemy or its shot.

    std::optional<double> window;  ///< Motor: seconds in which the tightest jump press works; none without a jump.
    std::optional<ArcCount> arcs;  ///< Boundary.
    std::optional<double> margin;  ///< Margin: the error margin M.

    std::vector<DeathSpot> deaths;     ///< See `deathSpots`.
    std::vector<BandShares> bands;     ///< Motor: from the best players down; empty if they do not differ.
    std::optional<Crossing> crossing;  ///< Motor.

    double deathShare() const;
    /// They add up to that share. Where the model gives no `deaths`, they are straight below the miss.
    std::vector<DeathSpot> deathSpots(const Terrain& terrain) const;

    /// The same for the players of one skill band. The misses that live, and the deaths, keep their proportions.
    Rating inBand(std::size_t band) const;

    /// Takes in a threat that comes before all else. It ends the try if it takes all health.
    void addThreat(const Terrain& terrain, const Threat& threat);
};

/// Where and how a `share` of tries die who fall straight down from `point` and meet no surface.
DeathSpot deathBelow(const Terrain& terrain, Vec2 point, double share);

/// The health that a try at the move is expected to lose to hits that it survives.
double expectedDamage(const Graph& graph, MoveIndex move, const Rating& rating);

/// The rating's arc, or else the witness's; empty if there is neither.
std::vector<Vec2> arcOf(const Graph& graph, MoveIndex move, const Rating& rating);

/// A number that names a move by its ends, and stays the same through edits.
std::uint64_t keyOf(const Graph& graph, const Ends& ends);

}  // namespace foothold
