// The `boundary` model's factors for moving, fading and falling jumps.
#pragma once

#include "difficulty/boundary/arcs.h"

namespace foothold {

inline constexpr double kHeaviestWeight = 12;

/// Equations 4.37 and 4.38, for a speed in tiles/s.
double movingFactor(double speed);

/// Equation 4.40, for the seconds that the source takes to fade; 1 if it does not, or takes over 9.
double fadingFactor(double fadeTime);

/// Equation 4.41. It can be below 1.
double fallingFactor(double fallSpeed, double targetLength);

/// The counts of a set of arcs, with the product of all four factors (4.36).
ArcCount countOf(const ArcSet& set, const Ledge& target);

/// Equation 4.35, held between 1 and 12; 12 if no arc reaches.
double weightOf(const ArcCount& count);

}  // namespace foothold
