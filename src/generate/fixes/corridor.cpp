#include "generate/fixes/corridor.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <queue>

namespace foothold {
namespace {

/// The way may stray this many tiles from the box round the gap's ends.
constexpr double kStray = 8;
constexpr double kCostOfSolid = 12;
constexpr double kCostOfClimb = 1;
constexpr double kMostCells = 400'000;

/// A grid of places for the feet, half a tile apart.
class Maze {
public:
    explicit Maze(const Gap& gap) : gap_(gap), terrain_(gap.part) {
        const Rect ends = Rect::at(gap.from).united(Rect::at(gap.to)).grown(kStray, kStray);
        origin_ = {
            std::floor(ends.left),
            gap.from.y - std::floor((gap.from.y - std::max(ends.bottom, terrain_.deathHeight() + 1)) / kCell) * kCell};
        origin_.y = std::min(origin_.y, gap.from.y);
        columns_ = static_cast<std::size_t>((ends.right - origin_.x) / kCell) + 1;
        rows_ = static_cast<std::size_t>((ends.top - origin_.y) / kCell) + 1;
    }

    /// Dijkstra's algorithm, from one end to the other.
    std::vector<Vec2> cheapestWay() const {
        if (static_cast<double>(columns_) * static_cast<double>(rows_) > kMostCells) return {};
        std::vector<double> costs(columns_ * rows_, kFar);
        std::vector<std::size_t> before(costs.size());
        using Item = std::pair<double, std::size_t>;
        std::priority_queue<Item, std::vector<Item>, std::greater<>> open;
        const std::size_t first = cellAt(gap_.from);
        const std::size_t last = cellAt(gap_.to);
        for (open.emplace(costs[first] = 0, first); !open.empty() && open.top().second != last;) {
            const auto [cost, cell] = open.top();
            open.pop();
            const std::size_t column = cell % columns_;
            for (const std::size_t next : {column > 0 ? cell - 1 : cell, column + 1 < columns_ ? cell + 1 : cell,
                                           cell - columns_, cell + columns_}) {
                if (next >= costs.size() || cost > costs[cell] || costs[next] <= cost + 1) continue;
                const double total = cost + 1 + costOf(placeOf(next)) + (next > cell + 1 ? kCostOfClimb : 0);
                if (total >= costs[next]) continue;
                before[next] = cell;
                open.emplace(costs[next] = total, next);
            }
        }
        std::vector<Vec2> way;
        for (std::size_t cell = last; costs[last] < kFar && cell != first; cell = before[cell])
            way.push_back(placeOf(cell));
        std::reverse(way.begin(), way.end());
        return way;
    }

    const Terrain& terrain() const { return terrain_; }

    /// The solids that the body is in, or spikes that it touches.
    std::vector<SolidIndex> blockersAt(Vec2 feet) const {
        std::vector<SolidIndex> solids = terrain_.near(Rect::at(feet));
        std::erase_if(solids, [&](SolidIndex index) {
            const Solid& solid = terrain_.solids()[index];
            return solid.solidity == Solidity::OneWay || solid.live() ||
                   (solid.solidity == Solidity::Solid && !terrain_.overlaps(feet, solid.box));
        });
        return solids;
    }

private:
    static constexpr double kCell = 0.5;

    std::size_t cellAt(Vec2 feet) const {
        const auto index = [](double offset, std::size_t count) {
            return std::min(static_cast<std::size_t>(std::max(offset, 0.0)), count - 1);
        };
        // Inward, so that the ends stay on their surfaces.
        const double inward = feet == gap_.from ? gap_.from.x - gap_.to.x : gap_.to.x - gap_.from.x;
        const double x = (feet.x - origin_.x) / kCell;
        const auto at = [&](double column) {
            return index(std::ceil((feet.y - origin_.y) / kCell - 1e-6), rows_) * columns_ + index(column, columns_);
        };
        const std::size_t preferred = at(inward > 0 ? std::ceil(x) : std::floor(x));
        return costOf(placeOf(preferred)) == 0 ? preferred : at(inward > 0 ? std::floor(x) : std::ceil(x));
    }
    Vec2 placeOf(std::size_t cell) const {
        const std::size_t row = cell / columns_;
        return origin_ + Vec2{static_cast<double>(cell % columns_), static_cast<double>(row)} * kCell;
    }

    double costOf(Vec2 feet) const {
        double cost = 0;
        for (const SolidIndex index : blockersAt(feet)) {
            const bool fixed = terrain_.solids()[index].isSideWall() || gap_.part.platforms[index.value()].locked;
            cost += fixed ? kFar : kCostOfSolid;
        }
        return cost;
    }

    const Gap& gap_;
    Terrain terrain_;
    Vec2 origin_;
    std::size_t columns_ = 0;
    std::size_t rows_ = 0;
};

Edits clearingsAlong(const Gap& gap, const Maze& maze, const std::vector<Vec2>& way) {
    std::map<SolidIndex, Rect> holes;
    for (const Vec2 feet : way) {
        const Rect body = bodyAt(gap.part.character, feet);
        for (const SolidIndex index : maze.blockersAt(feet)) {
            const Rect hole = maze.terrain().solids()[index].solidity == Solidity::Deadly ? body.grown(0.5, 0.5) : body;
            holes[index] = holes.contains(index) ? holes[index].united(hole) : hole;
        }
    }
    Edits edits;
    for (const auto& [index, hole] : holes) {
        const Platform& platform = gap.part.platforms.at(index.value());
        edits.push_back({platform, trimmedClearOf(platform, hole, gap.part.world.deathHeight, gap.grid)});
    }
    return edits;
}

}  // namespace

Edits corridorFor(const Gap& gap, double stride) {
    const Maze maze(gap);
    const std::vector<Vec2> way = maze.cheapestWay();
    Edits edits = clearingsAlong(gap, maze, way);
    if (!areSound(gap.part, edits)) return {};

    const MotionTables& tables = *gap.graph->tables;
    const double rise = std::max(stride * tables.highestRise(), gap.grid);
    const double across = stride * tables.reach(tables.rule().topSpeed, tables.longestFlight(0));
    Level level = applied(gap.part, edits);
    const Terrain cleared(level);
    IdMaker ids(*gap.whole);
    Vec2 last = gap.from;
    bool due = !gap.link.from;
    for (std::size_t i = 0; i + 1 < way.size(); ++i) {
        const Vec2 feet = way[i];
        const auto ground = cleared.solidBelow(feet);
        if (ground && feet.y - cleared.solids()[*ground].box.top < 0.5 && cleared.solids()[*ground].canBeStoodOn()) {
            last = {feet.x, cleared.solids()[*ground].box.top};
            due = false;
            continue;
        }
        const Vec2 stretch = way[i + 1] - last;
        due = due || std::hypot(stretch.x / across, std::max(stretch.y, 0.0) / rise) > 1;
        for (const auto& [width, shift] : {std::pair(2.0, 0.0), {2, 0.5}, {2, -0.5}, {1, 0}}) {
            Platform stone = stoneAt(gap, {feet.x + shift, std::floor(feet.y / gap.grid) * gap.grid}, width, true);
            if (!due || !areSound(level, {{std::nullopt, stone}})) continue;
            stone.id = ids.fresh("step");
            edits.push_back({std::nullopt, stone});
            level.platforms.push_back(stone);
            last = {feet.x, stone.y};
            due = false;
        }
    }
    return edits;
}

}  // namespace foothold
