// Explains why there is no edge between two surfaces.
#pragma once

#include <optional>
#include <vector>

#include "reach/graph/graph.h"

namespace foothold {

enum class JumpFailure {
    None,  ///< There is an edge.
    TooHigh,
    TooFar,
    RunUp,
    Ceiling,
    Wall,
    Spikes,
    Overhang,  ///< There is no getting round the end of one of the two.
    Goal,      ///< Play ends first.
    Timing,    ///< The first surface fades or moves away too soon.
};

/// Why the character cannot get from one surface straight to another.
struct WhyNot {
    JumpFailure failure = JumpFailure::None;
    double amount = 0;   ///< By how many tiles it is too high or too far; or the run-up needed.
    double has = 0;      ///< The run-up that there is.
    double further = 0;  ///< By how many tiles it is too far as well as too high.
    std::optional<SolidIndex> culprit{};
    Vec2 place{};                 ///< Where the culprit is met, or the near corner of the target.
    std::vector<Vec2> closest{};  ///< The feet in the attempt that comes nearest; the witness if there is an edge.
};

/// True if the goal is a platform with nowhere on it to stand.
bool hasCoveredGoal(const Graph& graph);

/// Finds out by trying the jump again with one thing changed at a time. `graph` must be the proved graph of `level`.
WhyNot whyNot(const Level& level, const Graph& graph, SurfaceIndex from, SurfaceIndex to);

}  // namespace foothold
