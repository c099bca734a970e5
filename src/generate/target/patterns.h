// The `target` generator's patterns of platforms: stairs, pits, lifts and so on.
#pragma once

#include <optional>
#include <vector>

#include "base/seeded_random.h"
#include "generate/jump_limits.h"
#include "level/recipe.h"
#include "motion/rule.h"

namespace foothold {

/// One platform of a pattern, placed from where the one before ends.
struct PatternPlatform {
    Platform shape;  ///< But for its id and its place.
    double rise = 0;
    std::optional<double> gap{};  ///< None if it is set by the risk that the jump should have.
    bool spikesBefore = false;    ///< They fill the gap.
};

/// A few platforms that make one idea.
struct Pattern {
    std::string_view name;  ///< The stem of their ids.
    std::vector<PatternPlatform> platforms{};
    bool rest = false;      ///< A safe place, for an enemy, coins or a checkpoint.
    bool highRoad = false;  ///< A second, narrower way runs above it.
};

/// What a level looks like, whatever its difficulty.
class PatternPicker {
public:
    /// Later attempts use fewer of the mechanics.
    PatternPicker(const Recipe& recipe, const Character& character, int attempt);

    /// The height that the way should have that far along, over its straight line.
    double contourAt(double x) const;

    /// Pattern number `number`, which should gain `need` tiles and not be the same as the one before.
    Pattern pick(int number, double need, std::string_view before) const;

    /// A plain platform in the level's style.
    Platform plain(double width, bool pillar) const;

private:
    enum class Idea { Hops, Stairs, Zigzag, Leap, Posts, Ferry, Crumble, Pits, Fork, Tower, Lift, Ladder, Spring };

    Idea ideaFor(SeededRandom& random, double need) const;
    Pattern jumps(Idea idea, SeededRandom& random, double need) const;
    Pattern ascent(Idea idea, SeededRandom& random, double need) const;
    Pattern patternOf(Idea idea, SeededRandom& random, double need) const;

    Recipe recipe_;
    MotionRule rule_;
    JumpLimits limits_;
    int attempt_;
    double boldness_;
    Look look_;
    double pillars_;
    int restEvery_;
    double wavelength_;
    double phase_;
    double sweep_;
};

}  // namespace foothold
