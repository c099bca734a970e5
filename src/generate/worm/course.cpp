#include "generate/worm/course.h"

#include <fmt/core.h>

#include "generate/grid.h"
#include "generate/jump_limits.h"
#include "generate/level_proof.h"
#include "generate/worm/path.h"

namespace foothold {
namespace {

/// A slope is a flight of steps, each at least this many tiles long.
constexpr double kTerrace = 3;
/// A gap that is made less often than this gets a moving platform.
constexpr double kLeastCourseChance = 0.7;

class CourseBuilder {
public:
    CourseBuilder(const GenerationRequest& request, Strand main, JumpRiskCache& risks, int attempt)
        : recipe_(&request.recipe),
          limits_(request.base.character),
          risks_(&risks),
          random_(recipe_->seed, attempt),
          boldness_(1 - static_cast<double>(attempt) / (kMostAttempts - 1)),
          spine_{{std::move(main)}} {
        level_.character = request.base.character;
    }

    Level build(bool branches) {
        addSegments();
        track_ = level_.platforms;
        std::erase_if(track_, [](const Platform& p) { return p.kind == PlatformKind::Moving; });
        if (branches && limits_.jumps()) addBranch();
        follow(spine_.strands.front(), track_);
        if (limits_.jumps()) addObstacles();
        addLandmarks(level_, track_.back());
        level_.origin.spine = std::make_shared<const Spine>(spine_);
        return level_;
    }

private:
    double pathAt(double x) const { return onGrid(spine_.strands.front().at(x).y); }

    Platform& add(std::string_view stem, PlatformKind kind, const Rect& box) {
        return level_.platforms.emplace_back(Platform{
            {fmt::format("{}-{}", stem, ++counts_[stem])}, kind, box.left, box.top, box.width(), box.height()});
    }

    /// Fisher 3.3.3: equal shares of the spline, each less a gap of 3% to 12% of it. A long course is cut as several
    /// of 200 tiles would be.
    void addSegments() {
        const double length = recipe_->length;
        const double unit = std::min(length, 200.0);
        const int count =
            std::max(2, static_cast<int>(std::min(random_.whole(5, 8) * length / unit, length / (12 * limits_.body))));
        double y = 0;
        for (int i = 0; i < count; ++i) {
            const double left = std::round(length * i / count);
            const double next = std::round(length * (i + 1) / count);
            const double gap =
                i + 1 == count ? 0
                               : std::round(std::clamp(random_.between(0.03, 0.12) * unit, 2.0, 0.55 * (next - left)));
            y = addTerraces(left, next - gap, y);
            if (gap > 0) y = cross(next - gap, next, y);
        }
    }

    /// Returns the height at which they end.
    double addTerraces(double left, double right, double y) {
        const double least = kTerrace * limits_.body;
        for (double from = left; from < right;) {
            double to = from + least;
            while (to < right && pathAt(to) == y) to += 1;
            if (to > right - least) to = right;
            add("track", PlatformKind::Step, {from, y - 1, to, y});
            if (to < right) y += std::clamp(pathAt(to) - y, -kStepHeight, kStepHeight);
            from = to;
        }
        return y;
    }

    /// Fisher 3.3.4. Returns the height at which the far side begins.
    double cross(double left, double right, double y) {
        const double gap = right - left;
        const double step = limits_.step();
        const double need = pathAt(right + 2 * kTerrace) - y;
        const double rise = limits_.jumps() ? std::clamp(need, -3 * step, step) : std::min(need, -1.0);
        const double width = 3 * limits_.body;
        if (limits_.jumps() && need > 2 * step && gap > width && gap <= width + 3 * limits_.hop()) {
            const double x = left + downToGrid((gap - width) / 2);
            Platform& lift = add("lift", PlatformKind::Moving, {x, y - 1, x + width, y});
            lift.axis = Axis::Vertical;
            lift.forward = need;
            lift.speed = 3;
            return y + need;
        }
        if (gap <= 1.3 * limits_.leap &&
            risks_->of(2 * kTerrace, gap, rise, 2 * kTerrace, false) <= riskOf(kLeastCourseChance) * boldness_)
            return y + rise;
        const double margin = limits_.jumps() ? kGeneratedGrid : 0;
        const double top = y + (limits_.jumps() ? std::clamp(onGrid(need / 2), -2 * step, step) : -kGeneratedGrid);
        const double size = std::max(kGeneratedGrid, std::min(width, gap - 2 * margin - 1));
        Platform& ferry = add("ferry", PlatformKind::Moving, {left + margin, top - 1, left + margin + size, top});
        ferry.forward = std::max(gap - 2 * margin - size, kGeneratedGrid);
        ferry.speed = std::clamp(onGrid(ferry.forward / 3), 1.0, 4.0);
        return top + (limits_.jumps() ? std::clamp(y + need - top, -2 * step, step) : -kGeneratedGrid);
    }

    /// The highest of the track and its movers between two places.
    double groundBetween(double left, double right) const {
        double top = std::min(nearestIn(track_, left).y, nearestIn(track_, right).y);
        for (const Platform& platform : level_.platforms) {
            const Rect box = sweptBoundsOf(platform, 0);
            if (platform.kind != PlatformKind::OneWay && box.right > left && box.left < right)
                top = std::max(top, box.top);
        }
        return top;
    }

    static const Platform& nearestIn(const std::vector<Platform>& platforms, double x) {
        return *std::ranges::min_element(platforms, {},
                                         [x](const Platform& p) { return std::max(p.x - x, x - p.x - p.width); });
    }

    /// So that each platform is found to belong to its own strand.
    static void follow(Strand& strand, const std::vector<Platform>& platforms) {
        for (std::size_t i = 0; i < strand.knots.size(); ++i)
            strand.knots[i].y = nearestIn(platforms, strand.from + kKnotSpacing * static_cast<double>(i)).y;
    }

    /// A second worm that leaves the track and joins it again. Unrolled, it is a row of ledges above.
    void addBranch() {
        const Platform& fork = nearestIn(track_, random_.between(0.15, 0.3) * recipe_->length);
        const double join = std::min(random_.between(0.7, 0.85) * recipe_->length, spine_.strands.front().to());
        const double step = limits_.step();
        const double lift = 2 * step + limits_.headroom;
        std::vector<Platform> lane;
        double y = fork.y;
        for (double x = fork.x + 1; x + 4 < join; x = lane.back().x + lane.back().width + limits_.hop()) {
            const double right = std::min(x + random_.whole(4, 9) * limits_.body, std::floor(join));
            const double ground = groundBetween(x, right);
            y = std::max(
                ground + (lane.empty() ? step : 1),
                std::clamp(ground + (right > join - 12 ? step : lift + random_.whole(0, 2)), y - 2 * step, y + step));
            lane.push_back(add("branch", PlatformKind::OneWay, {x, y - kGeneratedGrid, right, y}));
        }
        if (lane.empty()) return;
        Strand branch = branchOf(spine_.strands.front(), static_cast<std::size_t>(fork.x / kKnotSpacing),
                                 static_cast<std::size_t>(join / kKnotSpacing));
        follow(branch, lane);
        spine_.strands.push_back(std::move(branch));
    }

    bool isClear(const Rect& box) const {
        return std::ranges::none_of(level_.platforms,
                                    [&](const Platform& p) { return sweptBoundsOf(p, 0).overlaps(box); });
    }

    /// Floating blocks and spike balls, at random intervals.
    void addObstacles() {
        for (double x = 8 * limits_.body; x < recipe_->length - 10 * limits_.body;
             x += random_.whole(7, 16) * limits_.body) {
            const Platform& under = nearestIn(track_, x);
            const bool spiked = random_.chance(std::min(1.0, 1.6 * recipe_->spikes));
            const double size = spiked ? 1 : onGrid(random_.between(1.5, 3)) * limits_.body;
            const double ground = groundBetween(x - 1, x + size + 1);
            if (!random_.chance(boldness_)) continue;
            if (spiked) {
                const auto firm = [&](double at) {
                    const Platform& p = nearestIn(track_, at);
                    return at >= p.x && at <= p.x + p.width;
                };
                const Rect ball{x, ground, x + 1, ground + 1};
                if (limits_.height > 1.6 && firm(x - 4) && firm(x + 5) && under.y == ground &&
                    isClear(ball.moved({0, 1.5}).grown(2, 1.5)))
                    add("spike-ball", PlatformKind::Spiked, ball);
                continue;
            }
            const double top = ground + std::max(limits_.step(), limits_.headroom + 1);
            const Rect block{x, top - 1, x + size, top};
            const bool onMain = &spine_.strandAt(block.centre()) == &spine_.strands.front();
            if (onMain && isClear(block.moved({0, 1}).grown(1, 1)))
                add("block", PlatformKind::Floating, block).look = Look::Brick;
        }
    }

    const Recipe* recipe_;
    JumpLimits limits_;
    JumpRiskCache* risks_;
    SeededRandom random_;
    double boldness_;
    Spine spine_;
    Level level_;
    std::vector<Platform> track_;
    std::map<std::string_view, int> counts_;
};

}  // namespace

Generated wormLevel(const GenerationRequest& request, const GenerationObserver& observer) {
    const Recipe& recipe = request.recipe;
    SeededRandom random(recipe.seed);
    const WormShape drawn = static_cast<WormShape>(random.whole(1, 4));
    const WormShape shape = recipe.shape == WormShape::Any ? drawn : recipe.shape;
    // A steep worm gains less than a unit a step from above.
    const int steps = recipe.length * 2 / 5 + 8;
    Strand main = strandThrough(scaled(crawl(shape, steps, random), recipe.mostHeight), recipe.length);
    JumpRiskCache risks(request.base.character, recipe.settings);
    Generated result = firstProved(request, observer, [&](int attempt) {
        return CourseBuilder(request, main, risks, attempt).build(shape == WormShape::Branching);
    });
    const double climb = result.level.goal.zone().bottom - result.level.start.y;
    if (result.isProved() && recipe.shape == WormShape::Climbing && !JumpLimits(request.base.character).jumps() &&
        climb < 0.8 * main.at(recipe.length).y) {
        result.shortfall = fmt::format(
            "this character cannot jump, so it loses height at every gap; the nearest course gains {:.0f} of the "
            "path's {:.0f} tiles",
            climb, main.at(recipe.length).y);
    }
    return result;
}

}  // namespace foothold
