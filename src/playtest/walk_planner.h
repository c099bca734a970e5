// Lets the route bot walk to an exact spot.
#pragma once

#include <optional>
#include <vector>

#include "reach/terrain/motion_tables.h"

namespace foothold {

/// Works out the presses that take a character from rest to rest a given distance away, on open level ground.
class WalkPlanner {
public:
    explicit WalkPlanner(const MotionTables& tables);

    /// The quickest presses that end within `tolerance` of `distance`, or else the nearest. They stay between `least`
    /// and `most`, counted from where they begin.
    std::vector<Buttons> walk(double distance, double tolerance, double least, double most) const;

private:
    /// Holding one direction for some ticks, and then braking or coasting to a stop.
    struct Burst {
        Buttons held;
        int heldTicks = 0;
        bool brakes = true;
        double distance = 0;
        std::size_t ticks = 0;
    };
    /// A few short bursts, for the last small part of the way.
    struct Shuffle {
        std::vector<Burst> bursts;
        double distance = 0;
        std::size_t ticks = 0;
    };

    Burst measure(Buttons held, int ticks, bool brakes, std::vector<Buttons>* presses = nullptr) const;
    std::vector<Burst> stridesNear(double distance) const;
    static bool orderWithin(std::vector<Burst>& bursts, double least, double most);

    const MotionTables* tables_;
    std::vector<Shuffle> shuffles_;  ///< By distance.
};

}  // namespace foothold
