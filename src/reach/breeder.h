#pragma once

#include <cstdint>
#include <random>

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
    Breeder(const Search& search, const Pad& target, int seed);

    Trial invent();
    Trial vary(Trial trial);

private:
    float uniform();
    bool chance(float probability) { return uniform() < probability; }
    int between(int low, int high);
    /// Mostly small, now and then up to `scale`, and of either sign.
    float nudge(float scale);
    int nudged(int value, float scale, int low, int high);

    void inventSteering(Trial& trial);
    void inventAirJump(Plan& flight);
    void varyOne(Trial& trial);
    void tidy(Trial& trial) const;

    const Abilities* can_;
    const Pad* home_;  ///< None at the start.
    const Pad* target_;
    int clockSpan_;
    bool fades_;
    bool jumps_;
    std::optional<Steer> onlyHeading_;
    std::linear_congruential_engine<std::uint64_t, 6364136223846793005U, 1442695040888963407U, 0> random_;
};

}  // namespace foothold
