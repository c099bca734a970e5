#include "coop/cells.h"

#include <cmath>

namespace foothold::coop {

void Cells::add(const Rect& box) {
    const Rect inside = box.clipped(kField).grown(-1e-6, -1e-6);
    if (inside.width() < 0 || inside.height() < 0) return;
    const Cell first = Cell::at({inside.left, inside.bottom});
    const Cell last = Cell::at({inside.right, inside.top});
    const int others = kColumns - 1 - (last.column - first.column);
    const std::bitset<kColumns> span = ~std::bitset<kColumns>() >> static_cast<std::size_t>(others)
                                                                       << static_cast<std::size_t>(first.column);
    for (int row = first.row; row <= last.row; ++row) rows_[static_cast<std::size_t>(row)] |= span;
}

Cells& Cells::operator|=(const Cells& other) {
    for (std::size_t row = 0; row < kRows; ++row) rows_[row] |= other.rows_[row];
    return *this;
}

Cells Cells::without(const Cells& other) const {
    Cells rest = *this;
    for (std::size_t row = 0; row < kRows; ++row) rest.rows_[row] &= ~other.rows_[row];
    return rest;
}

Cells Cells::grown(double cells) const {
    Cells wide = *this;
    Cells all;
    // From the disc's top row to its middle one, each of which is wider.
    std::size_t width = 0;
    for (auto up = static_cast<std::size_t>(cells) + 1; up-- > 0;) {
        for (; std::hypot(static_cast<double>(width + 1), static_cast<double>(up)) <= cells; ++width) {
            for (auto& row : wide.rows_) row |= row << 1 | row >> 1;
        }
        for (std::size_t row = 0; row + up < kRows; ++row) {
            all.rows_[row] |= wide.rows_[row + up];
            all.rows_[row + up] |= wide.rows_[row];
        }
    }
    return all;
}

Cells Cells::clearBy(int radius) const {
    Cells clear;
    clear.add(kField.grown(-radius * kCell, -radius * kCell));
    // That disc holds just the square, for a radius of up to 2.
    return clear.without(grown(radius * 1.42));
}

Cells Cells::thick() const {
    Cells kept;
    for (std::size_t row = 0; row < kRows; ++row) {
        const std::bitset<kColumns> upright = (row > 0 ? rows_[row - 1] : 0) | (row + 1 < kRows ? rows_[row + 1] : 0);
        kept.rows_[row] = rows_[row] & upright & (rows_[row] << 1 | rows_[row] >> 1);
    }
    return kept;
}

std::size_t Cells::count() const {
    std::size_t total = 0;
    for (const auto& row : rows_) total += row.count();
    return total;
}

std::vector<Cell> Cells::list() const {
    std::vector<Cell> cells;
    for (int row = 0; row < kRows; ++row) {
        for (int column = 0; column < kColumns; ++column) {
            if (has({column, row})) cells.push_back({column, row});
        }
    }
    return cells;
}

std::string_view nameOf(Collector collector) {
    constexpr std::array<std::string_view, 5> kNames{"nobody", "circle", "rectangle", "either", "together"};
    return kNames.at(static_cast<std::size_t>(collector));
}

Collector collectorOf(bool circle, bool rectangle, bool together) {
    if (circle) return rectangle ? Collector::Either : Collector::Circle;
    if (rectangle) return Collector::Rectangle;
    return together ? Collector::Together : Collector::Nobody;
}

Cells Areas::areaOf(Collector collector) const {
    if (collector == Collector::Circle) return circle.without(rectangle);
    if (collector == Collector::Rectangle) return rectangle.without(circle);
    return collector == Collector::Either ? circle.without(circle.without(rectangle))
                                          : assisted.without(circle | rectangle);
}

}  // namespace foothold::coop
