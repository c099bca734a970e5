// Stores the rating of every move of a graph.
#pragma once

#include <span>

#include "difficulty/rating.h"

namespace foothold {

/// One value for walking left, and one for walking right.
template <class Value>
struct BothWays {
    Value left{};
    Value right{};

    Value& operator[](Steer way) { return way == Steer::Left ? left : right; }
    const Value& operator[](Steer way) const { return way == Steer::Left ? left : right; }
};

/// A rating for each move of a graph, packed without loss. Different moves may be set from different threads.
class Ratings {
public:
    Ratings() = default;
    /// Each is `Rating{}` until it is set.
    explicit Ratings(std::size_t moves, bool keepsArcs = true) : figures_(moves), arcs_(keepsArcs ? moves : 0) {}

    void set(MoveIndex move, const Rating& rating);
    Rating operator[](MoveIndex move) const;

    /// Each list is in the order of the walk. It comes before any `setFromTakeoff`.
    void setWalks(Table<Surface, BothWays<std::vector<Threat>>> walks);
    /// Those met in walking `from` one x `to` another, in that order.
    std::span<const Threat> threatsOnWalk(SurfaceIndex surface, double from, double to) const;

    /// The rating without the enemies on the way to the take-off, and without the arc.
    Rating fromTakeoff(MoveIndex move) const;
    /// Needed only where that differs.
    void setFromTakeoff(MoveIndex move, const Rating& rating);

    // Quicker ways to a part of it.
    double chanceOf(MoveIndex move) const;
    bool isModelled(MoveIndex move) const;

    std::size_t size() const { return figures_.size(); }
    auto indices() const { return figures_.indices(); }

private:
    Table<Move, Packed> figures_;
    Table<Move, Packed> fromTakeoff_;  ///< Empty in a level with no enemies, as is the next.
    Table<Surface, BothWays<std::vector<Threat>>> walks_;
    Table<Move, Trajectory> arcs_;  ///< Empty if they are not kept.
};

}  // namespace foothold
