// The character's motion as curves over time, for the `boundary` model.
#pragma once

#include <optional>
#include <vector>

#include "motion/rule.h"

namespace foothold {

/// Distance along one axis over time, in tiles and seconds.
class Curve {
public:
    /// From `speed`, at a constant `acceleration` until the speed is `limit`, and at that speed from then on.
    Curve(double speed, double acceleration, double limit);
    /// Through these distances, one a tick, and straight on after the last.
    Curve(std::vector<double> distances, double tickRate);

    double at(double time) const;
    double speedAt(double time) const;

    /// When a curve that never turns back has covered `distance`; none if not within a flight's time.
    std::optional<double> timeTo(double distance) const;
    /// When a curve that rises and then falls is at its highest.
    double apexTime() const;
    /// When such a curve comes down through `height`, or its apex time if it is never that high.
    double fallTime(double height) const;

private:
    double speed_ = 0;
    double acceleration_ = 0;
    double limitTime_ = 0;
    std::vector<double> distances_;
    double tickRate_ = 0;
};

/// A character's motion as curves. For a character within Aramini's parameters they are his closed forms (4.8 to 4.17),
/// exact also while it accelerates, where he draws a straight line. With drag, held gravity or sustain there are no
/// such forms, and the curves follow the movement rule tick by tick.
class Ballistics {
public:
    explicit Ballistics(const Character& character);

    const Character& character() const { return character_; }

    /// Ground speed after running up over `distance` from rest.
    double runUpSpeed(double distance, bool run) const;
    /// Equations 4.1 and 4.2; 0 for a character that cannot jump.
    double takeoffSpeed(double groundSpeed) const;
    /// The highest that it can get above where it stands.
    double highestRise() const;
    /// Acceleration against its motion in the air; infinite if instant.
    double airTurn(bool run) const;

    /// In the air from `speed`, holding the direction.
    Curve sideways(double speed, bool run) const;
    /// Up from `speed` with jump held; from 0 it is a fall.
    Curve upright(double speed) const;

private:
    double factor(bool run) const { return run ? character_.runningMultiplier : 1; }

    Character character_;
    MotionRule rule_;
    bool closedForm_;
};

}  // namespace foothold
