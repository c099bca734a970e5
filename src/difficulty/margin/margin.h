// The `margin` model, which rates a jump by the distance and height that it has to spare.
#pragma once

#include <stop_token>

#include "difficulty/ratings.h"
#include "level/settings.h"

namespace foothold {

/// The biggest jump as a parabola through the take-off point.
struct Parabola {
    double height = 0;
    double range = 0;  ///< On level ground.

    double at(double x) const { return 4 * height * x * (range - x) / (range * range); }
};

/// As high as the character can rise, and as long as the widest level gap that it clears.
Parabola biggestJump(const Graph& graph);

/// The error margin M, from 0 to 1, of a jump to a ledge `gap` away and `rise` higher: the product of the share of the
/// jump's length and the share of its height that are to spare. Where taking off earlier gives more, that counts.
double errorMargin(const Parabola& jump, double gap, double rise);

/// M to the power Kd.
double successOf(double margin, const Player& player);

/// The model of Mourato and Próspero dos Santos, *Measuring Difficulty in Platform Videogames*, 3.3 and 3.4.
/// Throws `Cancelled`.
Ratings rateByMargin(const Graph& graph, const Player& player, const std::stop_token& stop = {});

}  // namespace foothold
