// Finds the cheapest edits that add one missing edge.
#pragma once

#include <stop_token>

#include "generate/fixes/candidates.h"
#include "level/settings.h"

namespace foothold {

/// Edits that close a gap, and the chance of then getting across it.
struct Bridge {
    Edits edits;
    double chance = 0;

    /// Its size, and more if it falls short of the `wanted` chance.
    double costFor(double wanted) const { return sizeOf(edits) + 12 * std::max(wanted - chance, 0.0); }
};

/// The cheapest way to close the gap by each kind of edit, the cheapest first. None costs much over `toBeat`.
/// Throws `Cancelled`.
std::vector<Bridge> bridgesFor(const Gap& gap, const Settings& settings, double wanted, double toBeat,
                               const std::stop_token& stop);

}  // namespace foothold
