// Checks that a generated level can be finished, by analysis and in Box2D.
#pragma once

#include "generate/generate.h"
#include "metrics/analysis.h"

namespace foothold {

/// Analyses one draft of a level after another, and proves the one that is chosen.
class DraftAnalyzer {
public:
    DraftAnalyzer(Settings settings, std::stop_token stop) : settings_(std::move(settings)), stop_(std::move(stop)) {}

    /// Throws `Cancelled`.
    Analysis analyse(const Level& level);

private:
    Settings settings_;
    std::stop_token stop_;
    SearchMemo searches_;
    MotorMemo tallies_;
};

/// It can be finished, and has no trap and no overlap.
bool isSound(const Analysis& analysis);

/// Has Box2D play the route.
Generated proved(Level level, const Analysis& analysis);

/// Why it is not proved; empty if it is.
std::string flawOf(const Generated& generated);

/// A generator tries this many times, each more gently, before it settles for the nearest.
inline constexpr int kMostAttempts = 6;

/// The first proved level that `draft` gives for attempt 0, 1, 2 and so on, or else the least flawed.
Generated firstProved(const GenerationRequest& request, const GenerationObserver& observer,
                      const std::function<Level(int attempt)>& draft);

/// Sets the start on the first platform, the goal at the right end of `last`, and the death height under all.
void addLandmarks(Level& level, const Platform& last);

}  // namespace foothold
