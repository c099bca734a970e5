// The numbers that edges and surfaces are coloured and sorted by.
#pragma once

#include <array>
#include <optional>

#include "metrics/analysis.h"

namespace foothold {

/// A number that an edge can be coloured, sorted or averaged by.
enum class EdgeMetric { Probability, Difficulty, DeathProbability, Window, ExpectedDeaths, Traffic };

inline constexpr std::array kEdgeMetrics{EdgeMetric::Probability,      EdgeMetric::Difficulty,
                                         EdgeMetric::DeathProbability, EdgeMetric::Window,
                                         EdgeMetric::ExpectedDeaths,   EdgeMetric::Traffic};

/// None for a move without a timing window.
std::optional<double> valueOf(const Analysis& analysis, MoveIndex move, EdgeMetric metric);

enum class Direction { Outgoing, Incoming };

/// For each surface, the mean over its edges that the model has an arc for, or the sum of their expected deaths.
/// None where there is no such edge. Traffic is the surface's own.
Table<Surface, std::optional<double>> surfaceValues(const Analysis& analysis, EdgeMetric metric, Direction direction);

}  // namespace foothold
