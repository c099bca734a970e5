// Estimates the chance of being hit by an enemy during a move.
#pragma once

#include "difficulty/rating.h"
#include "level/player.h"
#include "motion/enemy.h"

namespace foothold {

/// The chance that each enemy hits a player who walks to a move's take-off and makes it. `docs/models.md` gives the
/// formulas.
class EnemyRisk {
public:
    /// Both must outlive it.
    EnemyRisk(const Graph& graph, const Player& player);

    /// The rating's arc is the flight that is looked at.
    void addTo(MoveIndex move, Rating& rating) const;

private:
    /// The stretch of a surface that is walked before the move.
    struct Walk {
        Vec2 from;
        Vec2 to;
    };

    std::optional<Walk> walkOf(MoveIndex index, const std::vector<Vec2>& arc) const;
    /// The chance that a press, aimed at the middle of a window of that many ticks, falls outside it.
    double chanceToMiss(double ticks) const;
    /// True if the character can shoot at the end of a walk along `way`.
    bool isArmed(const Rect& way) const;
    double chanceToBotchHop(const Enemy& enemy, const Rect& box) const;
    double chanceOnWalk(std::size_t i, const Walk& walk) const;
    double chanceInFlight(std::size_t i, const std::vector<Vec2>& arc, bool mayWait) const;
    double chanceOfShot(const Enemy& enemy, const std::optional<Walk>& walk, const std::vector<Vec2>& arc) const;

    const Graph* graph_;
    const Terrain* terrain_;
    const Player* player_;
    std::vector<Enemy> enemies_;
    std::vector<Rect> zones_;  ///< Where the feet can touch each.
    std::vector<double> botchedHops_;
    BoxIndex index_;
    BoxIndex powerUps_;
};

}  // namespace foothold
