#pragma once

#include "reach/air_work.h"
#include "reach/site.h"

namespace foothold {

/// Makes up plans for a flight from a hold, and variations on them.
class Improviser {
public:
    /// Without a `target` they go every way. All but `seed` must outlive it.
    Improviser(const Site& site, const Abilities& can, const Hold& hold, const Pause& from, const Pad* target,
               int seed);
    Improviser(const Improviser&) = delete;
    Improviser& operator=(const Improviser&) = delete;
    ~Improviser() = default;

    Plan invent();
    Plan vary(Plan plan);

    /// The plans that anyone would try first: on a ladder, going to either end.
    std::vector<Plan> obviousPlans() const;

private:
    int ticksToClimb(float y) const;
    void leaveLadder(Plan& plan, Steer heading);
    void leaveWall(Plan& plan);
    void leaveSpikes(Plan& plan, Steer heading);
    void reachForHold(Plan& plan);

    const Abilities* can_;
    const Hold* hold_;
    const Pause* from_;
    const Pad* target_;
    Block zone_;
    int cycle_;
    bool ladders_;
    Dice dice_;
    AirWork air_;
};

}  // namespace foothold
