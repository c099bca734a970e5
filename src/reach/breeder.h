#pragma once

#include "reach/air_work.h"
#include "reach/search.h"

namespace foothold {

/// A run-up, and the flight after it with its ticks counted from the lift.
struct Trial {
    RunUp runUp;
    Plan flight;
};

/// Makes up trials aimed at one pad, and variations on them. A seed gives the same ones on every machine.
class Breeder {
public:
    /// `sought` is how they should end: with a landing, or at a hold of that kind.
    Breeder(const Search& search, const Pad& target, int seed, Fate sought = Fate::Landed);
    Breeder(const Breeder&) = delete;
    Breeder& operator=(const Breeder&) = delete;
    ~Breeder() = default;

    Trial invent();
    Trial vary(Trial trial);

private:
    void inventLift(Trial& trial);
    bool inventDescent(Trial& trial);
    void varyOne(Trial& trial);
    void tidy(Trial& trial) const;

    const Abilities* can_;
    const Pad* home_;  ///< None at the start.
    const Pad* target_;
    Fate sought_;
    int clockSpan_;
    bool fades_;
    bool jumps_;
    std::optional<Steer> onlyHeading_;
    Dice dice_;
    AirWork air_;
};

}  // namespace foothold
