#pragma once

#include <vector>

#include "reach/search.h"

namespace foothold {

/// True if the character can stop on `pad` after landing there at `clock`.
bool canSettle(const Abilities& can, const Pad& pad, const Outcome& landing, int clock);

/// A rough guess, between 0 and 1, at how easy a plan is: few events, and a landing well inside the pad that can be
/// stopped on. `flight` counts its ticks from the lift at `clock`.
float plainness(const Abilities& can, const Pad& pad, const Plan& flight, const Outcome& landing, int clock);

/// Collects the best tries at each pad, and proves them.
class Shortlist {
public:
    explicit Shortlist(const Search& search) : search_(search), entries_(search.site->pads.size()) {}

    /// Keeps the try if it is the best of its `family`, a number that groups like tries. `landing` counts from the lift.
    void offer(PadIndex pad, int family, float merit, const Approach& approach, const Plan& flight, const Outcome& landing);

    /// Replays the best tries from their very start, also with the body and the margins off by a hair. Adds those
    /// that hold to `finds`, where they improve on it, and empties the list.
    void prove(Finds& finds);

private:
    struct Entry {
        int family;
        float merit;
        Attempt attempt;
    };
    struct Claim {
        PadIndex pad;
        Attempt attempt;
        bool holds = true;
    };

    void testFromRest(std::vector<Claim>& claims) const;
    void testAfterLead(std::vector<Claim>& claims) const;
    void record(const Claim& claim, Finds& finds) const;

    Search search_;
    Table<Pad, std::vector<Entry>> entries_;
};

}  // namespace foothold
