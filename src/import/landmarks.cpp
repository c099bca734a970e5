#include "import/landmarks.h"

#include <algorithm>

#include "reach/terrain/surface.h"

namespace foothold {
namespace {

constexpr double kMostCells = 1'000'000;
/// A room of fewer tiles than this is a nook, unless all are.
constexpr double kSmallestRoom = 24;
constexpr double kBesideWall = 3;

/// The open space of a level, on a grid.
class Rooms {
public:
    Rooms(const Level& level, const Rect& frame)
        : frame_(frame),
          cell_(std::max({1.0, std::sqrt(frame.width() * frame.height() / kMostCells), frame.width() / kMostCells,
                          frame.height() / kMostCells})),
          columns_(static_cast<std::size_t>(std::ceil(frame.width() / cell_))),
          open_(columns_ * static_cast<std::size_t>(std::ceil(frame.height() / cell_)), 1) {
        for (const Platform& platform : level.platforms) {
            const Rect box =
                boundsOf(platform, level.world.deathHeight).clipped(frame).grown(-0.49 * cell_, -0.49 * cell_);
            if (isOneWay(platform) || box.width() < 0 || box.height() < 0) continue;
            const std::size_t first = cellAt({box.left, box.bottom});
            const std::size_t last = cellAt({box.right, box.top});
            for (std::size_t row = first / columns_; row <= last / columns_; ++row)
                std::fill_n(open_.begin() + static_cast<std::ptrdiff_t>(row * columns_ + first % columns_),
                            last % columns_ - first % columns_ + 1, 0);
        }
        const Terrain terrain(level);
        for (const Surface& surface : findSurfaces(terrain, MotionTables(terrain.rule(), 1))) {
            const double inset = std::min(0.5, (surface.right - surface.left) / 2);
            for (const double x : {surface.left + inset, surface.right - inset})
                spots_.push_back({std::clamp(x, surface.standLeft, surface.standRight), surface.y});
        }
        keepIfAny([&](Vec2 spot) { return spot.y < frame.top - 0.5; });
        std::vector<int> steps(open_.size(), -1);
        std::vector<double> rooms(open_.size());
        for (const Vec2 spot : spots_) {
            const std::vector<std::size_t> room = flood(spot, steps);
            for (const std::size_t cell : room) rooms[cell] = static_cast<double>(room.size()) * cell_ * cell_;
        }
        keepIfAny([&](Vec2 spot) { return rooms[cellOver(spot)] >= kSmallestRoom; });
    }

    const std::vector<Vec2>& spots() const { return spots_; }

    /// The tiles from `from` to each spot; negative where there is no way.
    std::vector<double> distancesFrom(Vec2 from) const {
        std::vector<int> steps(open_.size(), -1);
        flood(from, steps);
        std::vector<double> distances;
        distances.reserve(spots_.size());
        for (const Vec2 spot : spots_) distances.push_back(steps[cellOver(spot)] * cell_);
        return distances;
    }

private:
    std::size_t cellAt(Vec2 point) const {
        const auto index = [&](double offset, std::size_t count) {
            return std::min(static_cast<std::size_t>(std::max(offset / cell_, 0.0)), count - 1);
        };
        return index(point.y - frame_.bottom, open_.size() / columns_) * columns_ +
               index(point.x - frame_.left, columns_);
    }
    std::size_t cellOver(Vec2 spot) const { return cellAt(spot + Vec2{0, cell_ / 2}); }

    template <class Test>
    void keepIfAny(Test test) {
        if (std::ranges::any_of(spots_, test)) std::erase_if(spots_, std::not_fn(test));
    }

    /// Breadth first, over cells that have no steps yet.
    std::vector<std::size_t> flood(Vec2 from, std::vector<int>& steps) const {
        if (steps[cellOver(from)] >= 0) return {};
        std::vector<std::size_t> cells{cellOver(from)};
        steps[cells.front()] = 0;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const std::size_t at = cells[i];
            for (const std::size_t next : {at % columns_ > 0 ? at - 1 : at, (at + 1) % columns_ > 0 ? at + 1 : at,
                                           at - columns_, at + columns_}) {
                if (next >= open_.size() || open_[next] == 0 || steps[next] >= 0) continue;
                steps[next] = steps[at] + 1;
                cells.push_back(next);
            }
        }
        return cells;
    }

    Rect frame_;
    double cell_;
    std::size_t columns_;
    std::vector<char> open_;
    std::vector<Vec2> spots_;
};

bool isTall(const Rect& frame) {
    return frame.height() > 1.5 * frame.width();
}

/// How far along the level a place is.
std::pair<double, double> progressOf(Vec2 spot, const Rect& frame) {
    return isTall(frame) ? std::pair(spot.y, spot.x) : std::pair(spot.x, spot.y);
}

}  // namespace

Start chooseStart(const Level& level, const Rect& frame) {
    const Rooms rooms(level, frame);
    if (rooms.spots().empty()) return {frame.left + 0.5, frame.top};
    const Vec2 first = std::ranges::min(rooms.spots(), {}, [&](Vec2 s) { return progressOf(s, frame); });
    // The floor beside a wall, and not the top of the wall.
    const Vec2 spot = std::ranges::min(
        rooms.spots(), {}, [&](Vec2 s) { return std::tuple(std::abs(s.x - first.x) > kBesideWall, s.y, s.x); });
    return {tidy(spot.x), spot.y};
}

Goal chooseGoal(const Level& level, const Rect& frame) {
    const Rooms rooms(level, frame);
    const std::vector<Vec2>& spots = rooms.spots();
    if (spots.empty()) return {GoalKind::Line, {}, frame.right - 0.5};
    const Vec2 start = level.start.position();
    const auto along = [&](Vec2 spot) {
        return std::abs(progressOf(spot, frame).first - progressOf(start, frame).first);
    };
    const std::vector<double> distances = rooms.distancesFrom(start);
    const auto furthest = static_cast<std::size_t>(std::ranges::max_element(distances) - distances.begin());
    const Vec2 end = std::ranges::max(spots, {}, along);
    // If the open space ends early, the level is still meant to be played to its end.
    const bool winds = distances[furthest] >= along(end) && along(spots[furthest]) < 0.9 * along(end);
    const Vec2 spot = winds || (distances[furthest] >= along(end) && isTall(frame)) ? spots[furthest] : end;
    if (!winds && frame.width() > 4 * frame.height() && spot.x > start.x)
        return {GoalKind::Line, {}, tidy(spot.x - 0.5)};
    return {GoalKind::Zone, {}, tidy(spot.x - 0.5), tidy(spot.y + 1), 1, 1};
}

}  // namespace foothold
