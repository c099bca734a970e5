// Sets of grid cells of the co-op field, and who can collect a gem in each.
#pragma once

#include <array>
#include <bitset>

#include "level/coop.h"

namespace foothold::coop {

/// A cell is 16 pixels, the grid of the game's own levels.
inline constexpr double kCell = 0.5;
inline constexpr int kColumns = 75;
inline constexpr int kRows = 45;

/// Counted from the field's bottom left.
struct Cell {
    int column = 0;
    int row = 0;

    Vec2 centre() const { return {(column + 0.5) * kCell, (row + 0.5) * kCell}; }
    bool inField() const { return column >= 0 && column < kColumns && row >= 0 && row < kRows; }
    static Cell at(Vec2 point) {
        return {static_cast<int>(std::floor(point.x / kCell)), static_cast<int>(std::floor(point.y / kCell))};
    }
};

/// A set of the field's cells.
class Cells {
public:
    bool has(Cell cell) const {
        return cell.inField() && rows_[static_cast<std::size_t>(cell.row)][static_cast<std::size_t>(cell.column)];
    }
    void add(Cell cell) {
        if (cell.inField()) rows_[static_cast<std::size_t>(cell.row)].set(static_cast<std::size_t>(cell.column));
    }
    /// Each cell that shares area with the box.
    void add(const Rect& box);

    Cells& operator|=(const Cells& other);
    friend Cells operator|(Cells a, const Cells& b) { return a |= b; }
    Cells without(const Cells& other) const;

    /// With every cell whose centre is within `cells` cells of one of these.
    Cells grown(double cells) const;
    /// The cells that have none of these, nor the border, in their Moore neighbourhood of that `radius`.
    Cells clearBy(int radius) const;

    /// Those that have another of these beside them, and another above or below.
    Cells thick() const;

    std::size_t count() const;
    std::vector<Cell> list() const;

private:
    std::array<std::bitset<kColumns>, kRows> rows_{};
};

/// Who can collect a gem.
enum class Collector { Nobody, Circle, Rectangle, Either, Together };

std::string_view nameOf(Collector collector);
Collector collectorOf(bool circle, bool rectangle, bool together);

/// Where a gem's centre can be for each to collect it.
struct Areas {
    Cells circle;  ///< Without help.
    Cells rectangle;
    Cells assisted;  ///< The circle, with the rectangle's help.

    Collector collectorAt(Cell cell) const {
        return collectorOf(circle.has(cell), rectangle.has(cell), assisted.has(cell));
    }
    /// For the circle, the rectangle, either, or both together.
    Cells areaOf(Collector collector) const;
};

}  // namespace foothold::coop
