// Chooses the move to take from each place, and so the route.
#pragma once

#include <optional>
#include <vector>

#include "difficulty/ratings.h"

namespace foothold {

/// What a player who knows the level does in each stance.
struct Strategy {
    Table<Stance, std::optional<MoveIndex>> choice;  ///< None where the goal cannot be reached.
    Table<Stance, double> cost;                      ///< Of the way on from there; infinite if there is none.
};

/// The safest way on from everywhere: the one that least risks death or a trap, with a small charge for each retry
/// and for lost health. From the start, it keeps within one life's health and the time limit.
Strategy bestStrategy(const Graph& graph, const Ratings& ratings);

/// That strategy from the start, when nothing is missed. Without ratings, the one with fewest moves.
Route bestRoute(const Graph& graph, const Ratings* ratings);

/// For a level that cannot be finished, the safest way to the surface nearest to the goal that the player can rest on;
/// or the quickest route, if only time is lacking.
Route furthestRoute(const Graph& graph, const Ratings* ratings);

/// A move's probability, kept above 0: every move can be made, however rarely the samples did.
double workingProbability(const Rating& rating);

}  // namespace foothold
