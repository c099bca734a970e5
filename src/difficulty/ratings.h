// Stores the rating of every move of a graph.
#pragma once

#include "difficulty/rating.h"

namespace foothold {

/// A rating for each move of a graph, packed without loss. Different moves may be set from different threads.
class Ratings {
public:
    Ratings() = default;
    /// Each is `Rating{}` until it is set.
    explicit Ratings(std::size_t moves, bool keepsArcs = true) : figures_(moves), arcs_(keepsArcs ? moves : 0) {}

    void set(MoveIndex move, const Rating& rating);
    Rating operator[](MoveIndex move) const;

    // Quicker ways to a part of it.
    double chanceOf(MoveIndex move) const;
    bool isModelled(MoveIndex move) const;

    std::size_t size() const { return figures_.size(); }
    auto indices() const { return figures_.indices(); }

private:
    Table<Move, Packed> figures_;
    Table<Move, Trajectory> arcs_;  ///< Empty if they are not kept.
};

}  // namespace foothold
