// Lists what a designer should look at in a level.
#pragma once

#include <vector>

#include "metrics/analysis.h"

namespace foothold {

/// The most serious first.
enum class ProblemKind {
    Unfinishable,
    Trap,
    FramePerfect,
    DifficultySpike,
    UnreachableItem,
    UnreachableSurface,
    Overlap
};

/// Something in a level that its designer should look at.
struct Problem {
    ProblemKind kind = ProblemKind::Unfinishable;
    Rect place;
    std::optional<SurfaceIndex> surface{};  ///< The trap, the unreachable one, or where an unfinishable level ends.
    std::optional<MoveIndex> move{};
    const Entity* item = nullptr;
    std::vector<SolidIndex> solids{};  ///< The two that overlap.
};

/// A timing window of this many seconds or less is nearly frame-perfect: three frames at 60 Hz.
inline constexpr double kTightWindow = 0.051;

/// `docs/problems.md` defines each kind.
std::vector<Problem> problemsOf(const Analysis& analysis, const UnreachableItems& lost);

}  // namespace foothold
