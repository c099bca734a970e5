// Tries buttons out in the analysis's collision, and remembers them.
#pragma once

#include <vector>

#include "reach/graph/graph.h"

namespace foothold {

/// A sweep that remembers its presses.
class RecordingSweep {
public:
    RecordingSweep(const Terrain& terrain, const Scene& scene, const PlayState& from) : sweep_(terrain, scene) {
        sweep_.reset(from);
    }

    const PlayState& state() const { return sweep_.state(); }
    const std::vector<Buttons>& presses() const { return presses_; }

    void press(Buttons buttons) {
        sweep_.step(buttons);
        presses_.push_back(buttons);
    }
    void press(const std::vector<Buttons>& presses) {
        for (const Buttons buttons : presses) press(buttons);
    }

    /// Brakes to a stop. True if the character then stands on `surface`.
    bool settleOn(const Surface& surface, const MotionTables& tables) {
        do {
            press(tables.brake(state().motion.vx));
        } while (state().motion.vx != 0 && state().motion.grounded && !state().dead);
        return !state().dead && standsOn(state(), surface, sweep_.terrain());
    }

private:
    Sweep sweep_;
    std::vector<Buttons> presses_;
};

}  // namespace foothold
