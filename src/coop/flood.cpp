#include "coop/flood.h"

#include <cstdint>
#include <vector>

namespace foothold::coop {
namespace {

constexpr int kClimbCells = 3;
constexpr auto kJumpCells = static_cast<int>(kCircleJumpSpeed * kCircleJumpSpeed / (2 * kCoopGravity) / kCell);
constexpr auto kTallestCells = static_cast<int>(kTallest / kCell);

/// Spreads from a cell, leftward and rightward. In the air the way is kept, and a cell is gained or lost at each step.
template <class Strength>
class Spread {
public:
    /// `strength` gives the cells that a jump from a cell on the ground rises.
    Spread(const Cells& fits, int climb, Strength strength) : fits_(&fits), climb_(climb), strength_(strength) {}

    Cells from(Cell start) {
        visit(start, 1, 0);
        visit(start, -1, 0);
        // The strongest first, so that few cells are visited twice.
        while (strongest_ >= 0) {
            std::vector<Front>& fronts = open_.at(static_cast<std::size_t>(strongest_));
            if (fronts.empty()) {
                --strongest_;
                continue;
            }
            const Front front = fronts.back();
            fronts.pop_back();
            advance(front, strongest_);
        }
        return reached_;
    }

private:
    struct Front {
        Cell cell;
        int way;
    };

    void visit(Cell cell, int way, int strength) {
        if (!fits_->has(cell)) return;
        std::uint8_t& best =
            traversed_[2 * static_cast<std::size_t>(cell.row * kColumns + cell.column) + (way > 0 ? 1 : 0)];
        if (best > strength) return;
        best = static_cast<std::uint8_t>(strength + 1);
        reached_.add(cell);
        open_.at(static_cast<std::size_t>(strength)).push_back({cell, way});
        strongest_ = std::max(strongest_, strength);
    }

    void advance(const Front& front, int strength) {
        const auto [column, row] = front.cell;
        const int way = front.way;
        if (strength > 0 && fits_->has({column, row + 1})) {
            visit({column, row + 1}, way, strength - 1);
            visit({column + way, row + 1}, way, strength - 1);
        }
        if (fits_->has({column, row - 1})) {
            visit({column, row - 1}, way, 0);
            return visit({column + way, row - 1}, way, 0);
        }
        for (const int side : {-1, 1}) {
            visit(front.cell, side, strength_(front.cell));
            int up = 0;
            while (up < climb_ && !fits_->has({column + side, row + up}) && fits_->has({column, row + up + 1})) ++up;
            visit({column + side, row + up}, side, 0);
        }
    }

    const Cells* fits_;
    int climb_;
    Strength strength_;
    Cells reached_;
    std::array<std::uint8_t, std::size_t{2} * kColumns * kRows>
        traversed_{};  ///< One more than the most strength so far.
    std::array<std::vector<Front>, kJumpCells + kTallestCells + 1> open_;
    int strongest_ = 0;
};

std::optional<Cell> startIn(const Cells& fits, const Entity* character) {
    if (character == nullptr) return std::nullopt;
    const Cell middle = Cell::at(boundsOf(*character).centre());
    for (const int up : {0, 1, -1}) {
        for (const int side : {0, 1, -1}) {
            if (fits.has({middle.column + side, middle.row + up})) return Cell{middle.column + side, middle.row + up};
        }
    }
    return std::nullopt;
}

/// With what the rectangle covers at its tallest.
Cells stretchedUp(const Cells& reach, const Cells& fits) {
    Cells all = reach;
    for (const auto [column, row] : reach.list()) {
        if (fits.has({column, row - 1})) continue;
        for (int up = 1; up <= kTallestCells - 3 && fits.has({column, row + up}); ++up) all.add(Cell{column, row + up});
    }
    return all;
}

}  // namespace

Flood floodOf(const Level& level) {
    Flood flood;
    ByFriend<Cells> taken;
    for (const Platform& platform : level.platforms) {
        for (const Friend who : kFriends) {
            if (stops(platform, who)) taken[who].add(boundsOf(platform, 0));
        }
    }
    flood.open = (taken.circle | taken.rectangle).clearBy(1);
    // The circle is just five cells across and the rectangle a little over three, so each needs one more.
    flood.fits = {taken.circle.clearBy(2).thick(), taken.rectangle.clearBy(1).thick()};
    Cells stretched;
    if (const auto start = startIn(flood.fits.rectangle, findFriend(level, Friend::Rectangle))) {
        flood.reach.rectangle = Spread(flood.fits.rectangle, kClimbCells, [](Cell) { return 0; }).from(*start);
        stretched = stretchedUp(flood.reach.rectangle, flood.fits.rectangle);
    }
    if (const auto start = startIn(flood.fits.circle, findFriend(level, Friend::Circle))) {
        flood.reach.circle = Spread(flood.fits.circle, 0, [](Cell) { return kJumpCells; }).from(*start);
        const auto strength = [&](Cell cell) {
            const Cell under{cell.column, cell.row - 1};
            const bool stands =
                flood.reach.rectangle.has(under) && !flood.fits.rectangle.has({under.column, under.row - 1});
            return kJumpCells + (stands ? kTallestCells : 0);
        };
        flood.assisted = Spread(flood.fits.circle, 0, strength).from(*start);
    }
    constexpr double kCircleTouch = (kCircleRadius + kGemRadius) / kCell - 0.7;
    flood.areas = {flood.reach.circle.grown(kCircleTouch), stretched.grown(2.3), flood.assisted.grown(kCircleTouch)};
    return flood;
}

}  // namespace foothold::coop
