// The `boundary` model's jump arcs between two ledges.
#pragma once

#include <deque>
#include <limits>
#include <optional>
#include <vector>

#include "difficulty/boundary/curve.h"
#include "difficulty/ledge.h"
#include "motion/flight.h"

namespace foothold {

/// One jump or fall, with a direction held throughout.
struct Leg {
    Vec2 start;
    double side = 1;  ///< -1 for leftward.
    const Curve* across = nullptr;
    double acrossFrom = 0;  ///< The time on `across` at which the leg begins.
    const Curve* up = nullptr;
    double upFrom = 0;
    double cutAt = std::numeric_limits<double>::infinity();  ///< When jump is let go; it then follows `fall`.
    const Curve* fall = nullptr;

    Vec2 at(double time) const;
    double speedAt(double time) const { return across->speedAt(acrossFrom + time); }
    /// When it is level with `x`; none if that is behind it or out of reach.
    std::optional<double> timeAt(double x) const;
};

/// One boundary arc, or one sampled round it: a leg, and perhaps a double jump off that.
struct BoundaryArc {
    Leg first;
    double takeoffSpeed = 0;  ///< Sideways, on the ground.
    std::optional<Leg> second;
    double switchAt = 0;  ///< The time on the first leg at which the second begins.
    bool reaches = false;

    const Leg& last() const { return second ? *second : first; }
    /// Starts the second leg where the first is at `time`.
    void switchTo(double time);
};

/// What arcs may hit. With no terrain there is nothing, as published.
class Obstacles {
public:
    Obstacles(const Terrain* terrain, const Rect& region);

    /// True if a body that is a line `height` tall hits something while its feet go from `from` to `to`.
    bool block(Vec2 from, Vec2 to) const;
    bool none() const { return solids_.empty(); }

private:
    std::vector<const Solid*> solids_;
    double height_ = 0;
};

/// The boundary arcs from one ledge to another, both standing still (Aramini 4.3.3).
class ArcSet {
public:
    /// `terrain` is null to ignore obstacles.
    ArcSet(const Ballistics& ballistics, const Terrain* terrain, const Ledge& source, const Ledge& target);
    ArcSet(const ArcSet&) = delete;
    ArcSet& operator=(const ArcSet&) = delete;
    ~ArcSet() = default;

    JumpShape shape() const { return shape_; }
    const Ledge& source() const { return source_; }
    /// Empty for a trivial jump, and where none can be made.
    const std::vector<BoundaryArc>& arcs() const { return arcs_; }
    /// A trivial jump counts as one arc.
    int generated() const { return shape_ == JumpShape::Trivial ? 1 : static_cast<int>(arcs_.size()); }
    int reaching() const;

    /// Of a falling jump: the downward speed where its arcs begin (4.30), and the highest that they can begin.
    double fallSpeed() const { return fallSpeed_; }
    double highestStart() const { return highestStart_; }

    /// The reachability check (4.7) and, unless they are ignored, that no obstacle is hit before it.
    bool reaches(const BoundaryArc& arc) const;
    /// For drawing: to the target, or until the arc has fallen past it.
    std::vector<Vec2> pathOf(const BoundaryArc& arc) const;
    /// The path of the best arc that reaches, or of the trivial jump.
    std::vector<Vec2> bestPath() const;

private:
    const Curve* keep(Curve curve) { return &curves_.emplace_back(std::move(curve)); }
    std::vector<bool> runButtons() const;
    std::vector<BoundaryArc> takeoffs(double side);
    double nearerSide() const;
    bool add(BoundaryArc arc);
    void tryTrivial();
    void addSimple();
    void addFalling();
    void addReentrant();
    bool avoidUnderside(Leg& leg);
    bool hits(const Leg& leg, double until) const;

    const Ballistics* ballistics_;
    Ledge source_;
    Ledge target_;
    Obstacles obstacles_;
    JumpShape shape_;
    double targetX_ = 0;  ///< The end of the target that the check is made at.
    std::deque<Curve> curves_;
    std::vector<BoundaryArc> arcs_;
    std::vector<Vec2> trivialPath_;
    double fallSpeed_ = 0;
    double highestStart_ = 0;
};

/// Equations 4.24 to 4.27 and 4.32. A one-way ledge overhead is trivial, since it is jumped through.
JumpShape shapeOf(const Ledge& source, const Ledge& target);

}  // namespace foothold
