#pragma once

#include "motion/plan.h"
#include "reach/abilities.h"
#include "reach/dice.h"

namespace foothold {

/// Makes up and varies the part of a plan that comes after its lift, for a flight of up to `span` ticks.
class AirWork {
public:
    AirWork(const Abilities& can, Dice& dice, int span) : can_(&can), dice_(&dice), span_(span) {}

    void addAirJump(Plan& flight);
    void addSteering(Plan& flight, Steer heading);
    /// Now and then a dive or a stomp, if the character has them.
    void addExtras(Plan& flight);

    void varyAirJump(Plan& flight, bool itsHold);
    void varyHold(Plan& flight);
    void varyTurn(Plan& flight, std::size_t turn);
    void varySteering(Plan& flight);
    /// False if it leaves the plan as it is.
    bool varyExtras(Plan& flight);

    /// Puts the events in an order that can be played.
    static void tidy(Plan& flight);

private:
    float jumpTicks() const { return static_cast<float>(can_->jumpTicks()); }

    const Abilities* can_;
    Dice* dice_;
    int span_;
};

}  // namespace foothold
