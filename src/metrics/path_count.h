// Counts the paths from the start to the goal, and samples them.
#pragma once

#include <cstdint>
#include <functional>
#include <stop_token>

#include "metrics/network.h"

namespace foothold {

enum class Certainty { Exact, Estimate, AtLeast };

/// How many paths there are that visit no node twice.
struct PathCount {
    double log10 = 0;  ///< Since the number itself may be too large for a double. Minus infinity for none.
    Certainty certainty = Certainty::Exact;
    double log10Error = 0;  ///< The standard error of an estimate, in powers of ten.
    bool everyPathSeen = true;

    /// Infinite if too large.
    double value() const;
};

/// Levels with up to this many paths have every one of them looked at.
inline constexpr std::size_t kMostListedPaths = 20'000;

/// Gets a path, and the natural logarithm of how many paths it stands for.
using PathVisitor = std::function<void(const Path& path, double logWeight)>;

/// Counts the paths, and shows `visit` each of them or, if there are more than `mostListed`, a weighted sample.
/// The work is bounded whatever their number. Throws `Cancelled`.
PathCount countPaths(const Network& network, std::uint64_t seed, const PathVisitor& visit,
                     std::size_t mostListed = kMostListedPaths, const std::stop_token& stop = {});

}  // namespace foothold
