// Suggests fixes for a level, a trap or a jump.
#pragma once

#include <stop_token>
#include <variant>

#include "generate/fixes/tuning.h"
#include "metrics/analysis.h"

namespace foothold {

/// Make the level one that can be finished.
struct FixLevel {};
/// Give this trap a way out or, without one, every trap.
struct FixTrap {
    std::optional<SurfaceId> trap;
};
/// Make this surface reachable.
struct ConnectSurface {
    SurfaceId surface;
};

using FixRequest = std::variant<FixLevel, FixTrap, ConnectSurface, TunedEdge>;

/// New jumps are made at least this likely, where that takes little more.
inline constexpr double kUsualChance = 0.6;

/// Edits that meet a request, with what a full analysis of the edited level says.
struct Fix {
    Edits edits;
    Level level;
    double chance = 0;  ///< Of the tuned edge, or the least of crossing a gap that was closed.
    Verdict verdict;
    double finish = 0;
    bool routeConfirmed = false;  ///< By Box2D.
};

/// A few fixes, the best first: one that Box2D confirms, then one with the `wanted` chance, then the smallest. None if
/// none is found. The same level and settings give the same fixes. Throws `Cancelled`.
std::vector<Fix> suggest(const Level& level, const Settings& settings, const FixRequest& fixRequest,
                         double wanted = kUsualChance, const std::stop_token& stop = {});

}  // namespace foothold
