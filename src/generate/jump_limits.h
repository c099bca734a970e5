// How high and far the character jumps, and how risky single jumps are, for sizing a level.
#pragma once

#include <map>
#include <tuple>

#include "level/level.h"
#include "level/settings.h"

namespace foothold {

/// The scale that a character sets for a level, in tiles.
struct JumpLimits {
    double height = 0;  ///< Of one full jump; 0 if it cannot get onto anything.
    double leap = 0;  ///< Its longest jump on the level or, if it cannot jump, how far it goes in a fall of two tiles.
    double body = 1;  ///< Its width, in whole tiles.
    double headroom = 1;

    explicit JumpLimits(const Character& character);

    bool jumps() const { return height > 0; }
    /// A rise that it makes with ease; below 0 if it can only go down.
    double step() const;
    /// A gap that is plain to see and asks little.
    double hop() const;
};

/// The risk of single jumps, each analysed by itself and remembered.
class JumpRiskCache {
public:
    JumpRiskCache(Character character, Settings settings)
        : character_(std::move(character)), settings_(std::move(settings)) {}

    /// -ln of the chance of the jump from one platform's right end to another's left; large if there is no edge.
    double of(double fromWidth, double gap, double rise, double toWidth, bool pillar);

private:
    Character character_;
    Settings settings_;
    std::map<std::tuple<double, double, double, double, bool>, double> known_;
};

/// The chance of the move from rest on one platform to another, with all else in the level there; 0 without one.
double chanceBetween(const Level& level, const Settings& settings, const ObjectId& from, const ObjectId& to);

/// -ln of a chance, kept finite.
double riskOf(double chance);

}  // namespace foothold
