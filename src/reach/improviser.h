#pragma once

#include "reach/air_work.h"
#include "reach/site.h"

namespace foothold {

/// Makes up plans for a flight from a hold, and variations on them.
class Improviser {
public:
    /// What plans aim at, and how they should end there: with a landing, or at a hold of that kind.
    struct Aim {
        const Pad* target = nullptr;  ///< Null to go every way.
        Fate sought = Fate::Landed;
    };

    /// All that is given by reference must outlive it.
    Improviser(const Site& site, const Abilities& can, const Hold& hold, const Pause& from, Aim aim, int seed);
    Improviser(const Improviser&) = delete;
    Improviser& operator=(const Improviser&) = delete;
    ~Improviser() = default;

    Plan invent();
    Plan vary(Plan plan);

    /// The plans that anyone would try first: on a ladder, going to either end.
    std::vector<Plan> obviousPlans() const;

private:
    /// Off a wall and straight across to another.
    std::vector<Plan> kicks() const;
    int ticksToClimb(float y) const;
    void leaveLadder(Plan& plan, Steer heading);
    void leaveWall(Plan& plan);
    void leaveSpikes(Plan& plan, Steer heading);
    void reachForHold(Plan& plan);

    const Abilities* can_;
    const Hold* hold_;
    const Pause* from_;
    const Pad* target_;
    Fate sought_;
    Block zone_;
    int cycle_;
    bool ladders_;
    Dice dice_;
    AirWork air_;
};

}  // namespace foothold
