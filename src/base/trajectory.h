// A compact store for the path of a flight.
#pragma once

#include <span>
#include <vector>

#include "base/geometry.h"
#include "base/packing.h"

namespace foothold {

/// The feet's place at each tick of a flight, in about two bytes a tick. The first place is exact, and the others are
/// within 0.0002 tiles.
class Trajectory {
public:
    Trajectory() = default;
    explicit Trajectory(std::span<const Vec2> points);

    bool empty() const { return !packed_; }
    std::vector<Vec2> points() const;

private:
    Packed packed_;
};

/// There must be a point.
Rect boundsOf(std::span<const Vec2> points);

}  // namespace foothold
