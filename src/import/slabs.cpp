#include "import/slabs.h"

#include <algorithm>

#include "level/platform.h"

namespace foothold {
namespace {

/// A slope of more than this, about 60°, is a wall.
constexpr double kSteepest = 1.75;
constexpr double kNarrowest = 0.125;
/// A side that leans by less than this many tiles is straight.
constexpr double kSlack = 0.03;
constexpr double kBand = 0.25;

/// A side's heights at the two ends of a stretch.
using Side = std::pair<double, double>;

void addColumns(double left, double right, Side bottom, Side top, std::size_t most, Slabs& slabs) {
    const double rise = std::abs(top.second - top.first);
    const double change = std::max(rise, std::abs(bottom.second - bottom.first));
    slabs.exact = slabs.exact && change < kSlack;
    const double count =
        std::max(std::min(std::ceil(change / kStepHeight - 1e-6), std::floor((right - left) / kNarrowest)), 1.0);
    for (int i = 0; i < count && slabs.all.size() <= most; ++i) {
        const double from = i / count;
        const double to = (i + 1) / count;
        const auto ends = [&](Side side) {
            return std::minmax({std::lerp(side.first, side.second, from), std::lerp(side.first, side.second, to)});
        };
        slabs.all.push_back(
            {{std::lerp(left, right, from), ends(bottom).first, std::lerp(left, right, to), ends(top).second},
             rise >= kSlack && rise <= kSteepest * (right - left)});
    }
}

}  // namespace

Slabs slabsOf(const Polygon& polygon, std::size_t most) {
    std::vector<double> cuts;
    cuts.reserve(polygon.size());
    for (const Vec2 point : polygon) cuts.push_back(point.x);
    std::sort(cuts.begin(), cuts.end());
    cuts.erase(std::unique(cuts.begin(), cuts.end(), [](double a, double b) { return b - a < kExtent.min; }),
               cuts.end());
    Slabs slabs;
    for (std::size_t cut = 1; cut < cuts.size() && slabs.all.size() <= most; ++cut) {
        const double left = cuts[cut - 1];
        const double right = cuts[cut];
        const double middle = std::max((left + right) / 2, std::min(left + kExtent.min, right - 1e-6));
        std::vector<Side> sides;
        for (std::size_t i = 0; i < polygon.size(); ++i) {
            const Vec2 a = polygon[i];
            const Vec2 b = polygon[(i + 1) % polygon.size()];
            const auto heightAt = [&](double x) {
                return std::lerp(a.y, b.y, std::clamp((x - a.x) / (b.x - a.x), 0.0, 1.0));
            };
            if ((a.x < middle) != (b.x < middle)) sides.emplace_back(heightAt(left), heightAt(right));
        }
        std::ranges::sort(sides, {}, [](Side side) { return side.first + side.second; });
        for (std::size_t i = 1; i < sides.size(); i += 2) addColumns(left, right, sides[i - 1], sides[i], most, slabs);
    }
    return slabs;
}

std::vector<Polygon> bandsAlong(const Polygon& line) {
    std::vector<Polygon> bands;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Vec2 a = line[i - 1];
        const Vec2 b = line[i];
        const bool upright = std::abs(a.x - b.x) < kExtent.min;
        const Vec2 near = upright ? Vec2{-kExtent.min, 0} : Vec2{};
        const Vec2 far = upright ? Vec2{kExtent.min, 0} : Vec2{0, -kBand};
        bands.push_back({a + near, b + near, b + far, a + far});
    }
    return bands;
}

}  // namespace foothold
