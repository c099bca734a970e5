// A bot that plays a whole route in Box2D.
#pragma once

#include <optional>
#include <vector>

#include "metrics/route.h"

namespace foothold {

/// One run of a route in Box2D.
struct RouteRun {
    bool finished = false;
    bool late = false;                  ///< It took longer than the time limit.
    std::vector<Buttons> buttons;       ///< Of every tick from the level's start.
    std::optional<MoveIndex> failedAt;  ///< The move at which it went wrong.
};

/// Plays a route from the level's start in one unbroken game, by buttons alone. It runs on into the next move where
/// that works. Otherwise it brakes, walks to where the next witness begins, and waits for moving platforms. Enemies
/// play no part.
RouteRun playRoute(const Graph& graph, const Route& route);

}  // namespace foothold
