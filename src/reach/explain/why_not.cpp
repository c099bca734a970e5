#include "reach/explain/why_not.h"

#include <algorithm>
#include <cmath>
#include <functional>

#include "reach/graph/build_graph.h"
#include "reach/search/plan_evolution.h"

namespace foothold {
namespace {

/// Amounts are found to this many tiles, and rounded up.
constexpr double kGrain = 0.1;
constexpr double kLongRunUp = 60;
constexpr std::size_t kMostSuspects = 12;

/// The least multiple of the grain, up to `most`, that `works`.
std::optional<double> leastThatWorks(double most, const std::function<bool(double)>& works) {
    auto enough = static_cast<long>(std::ceil(most / kGrain));
    if (enough <= 0 || !works(static_cast<double>(enough) * kGrain)) return std::nullopt;
    for (long lacking = 0; enough - lacking > 1;) {
        const long middle = (lacking + enough) / 2;
        (works(static_cast<double>(middle) * kGrain) ? enough : lacking) = middle;
    }
    return static_cast<double>(enough) * kGrain;
}

class FailureAnalysis {
public:
    FailureAnalysis(const Level& level, const Graph& graph, SurfaceIndex from, SurfaceIndex to)
        : level_(level),
          graph_(graph),
          terrain_(*graph.terrain),
          fromIndex_(from),
          from_(graph.surfaces[from]),
          to_(graph.surfaces[to]),
          side_(signOf(toward(to_.swept.centre().x - from_.swept.centre().x))) {}

    WhyNot run() const {
        WhyNot why;
        why.place = {side_ > 0 ? to_.left : to_.right, to_.y};
        why.closest = closestAttempt();
        if (const std::optional<std::vector<Vec2>> free = pathBetween(alone(from_, "from"), alone(to_, "to"))) {
            blame(*free, why);
        } else if (const auto spikes = spikesAtTheEnds()) {
            why.failure = JumpFailure::Spikes;
            why.culprit = spikes;
            why.place = terrain_.solids()[*spikes].swept.nearestTo(why.place);
        } else {
            measure(why);
        }
        return why;
    }

private:
    /// The surface as one platform, with just as much room to stand.
    Platform alone(const Surface& surface, const std::string& id) const {
        Platform platform = level_.platforms.at(surface.ground.value());
        platform.id.text = id;
        if (surface.live) return platform;
        const double inset =
            std::min(terrain_.halfWidth() - kSkin, (surface.standRight - surface.standLeft) / 2 - 0.025);
        platform.x = surface.standLeft + inset;
        platform.width = surface.standRight - surface.standLeft - 2 * inset;
        if (surface.oneWay || platform.kind == PlatformKind::Grounded) {
            platform.height = surface.oneWay ? 0.5 : terrain_.solids()[surface.ground].box.height();
            platform.kind = surface.oneWay ? PlatformKind::OneWay : PlatformKind::Floating;
        }
        return platform;
    }

    /// The path between two platforms with nothing else in the level.
    std::optional<std::vector<Vec2>> pathBetween(const Platform& from, const Platform& to) const {
        Level bare;
        bare.character = level_.character;
        bare.world.deathHeight = std::min(level_.world.deathHeight, to.y - 1);
        bare.start = {from.x, from.y};
        bare.goal = {GoalKind::Zone, {}, kCoordinate.max, kCoordinate.max};
        bare.platforms = {from, to};
        for (Platform& platform : bare.platforms) platform.fadeSpeed = 0.02;
        const auto on = [](std::size_t platform) {
            return [=](const Surface* s) { return s != nullptr && s->ground.value() == platform; };
        };
        const Graph graph = probeGraph(bare, on(0), on(1));
        if (graph.surfaces.size() == 1) return std::vector<Vec2>{};  // They have become one floor.
        return graph.moves.empty() ? std::nullopt : std::optional(graph.arcOf(MoveIndex(0)));
    }

    bool worksWithout(SolidIndex solid) const {
        if (terrain_.solids()[solid].isSideWall() || terrain_.goalPlatform() == solid) return false;
        Level level = level_;
        level.platforms.erase(level.platforms.begin() + static_cast<std::ptrdiff_t>(solid.value()));
        const auto like = [](const Surface& old) {
            return [&](const Surface* s) { return s != nullptr && s->y == old.y && s->swept.touches(old.swept); };
        };
        const Graph graph = probeGraph(level, like(from_), like(to_));
        return !graph.moves.empty();
    }

    /// Spikes beside a surface take away the room to stand over its end.
    std::optional<SolidIndex> spikesAtTheEnds() const {
        for (const Vec2 endKind :
             {Vec2{side_ > 0 ? from_.right : from_.left, from_.y}, Vec2{side_ > 0 ? to_.left : to_.right, to_.y}}) {
            const Rect around = Rect::at(endKind).grown(2 * terrain_.halfWidth(), kGrain);
            for (const SolidIndex index : terrain_.near(around)) {
                const Solid& solid = terrain_.solids()[index];
                if (solid.solidity == Solidity::Deadly && solid.swept.touches(around) && worksWithout(index))
                    return index;
            }
        }
        return std::nullopt;
    }

    /// With nothing in the way it can be done, so something that is in the way is to blame.
    void blame(const std::vector<Vec2>& free, WhyNot& why) const {
        std::vector<std::pair<SolidIndex, Vec2>> suspects;
        bool finishes = false;
        for (const Vec2 feet : free) {
            finishes = finishes || (suspects.empty() && terrain_.isAtGoal(feet, false, 0));
            for (const SolidIndex index : terrain_.near(Rect::at(feet))) {
                const Solid& solid = terrain_.solids()[index];
                const bool known =
                    std::any_of(suspects.begin(), suspects.end(), [&](const auto& s) { return s.first == index; });
                const bool underfoot = solid.solidity != Solidity::Deadly && !terrain_.overlaps(feet, solid.swept);
                if (!known && !underfoot && index != from_.ground && index != to_.ground &&
                    suspects.size() < kMostSuspects)
                    suspects.emplace_back(index, feet);
            }
        }
        if (finishes || from_.withinGoal || suspects.empty()) {
            const bool hurried = from_.live && !finishes && !from_.withinGoal;
            why.failure =
                hurried ? JumpFailure::Timing
                        : (finishes || from_.withinGoal || to_.withinGoal ? JumpFailure::Goal : JumpFailure::Overhang);
            return;
        }
        const auto alone =
            std::find_if(suspects.begin(), suspects.end(), [&](const auto& s) { return worksWithout(s.first); });
        const auto [index, feet] = alone != suspects.end() ? *alone : suspects.front();
        const Solid& solid = terrain_.solids()[index];
        const bool overhead =
            solid.swept.bottom >= std::min(from_.y, to_.y) + terrain_.height() - kSkin && feet.y < solid.swept.bottom;
        why.failure = solid.solidity == Solidity::Deadly ? JumpFailure::Spikes
                                                         : (overhead ? JumpFailure::Ceiling : JumpFailure::Wall);
        why.culprit = index;
        why.place = solid.swept.nearestTo(bodyAt(level_.character, feet).centre());
    }

    /// It cannot be done even with nothing in the way.
    void measure(WhyNot& why) const {
        const Platform from = alone(from_, "from");
        const Platform to = alone(to_, "to");
        const auto shifted = [&](double dx, double dy) {
            Platform platform = to;
            platform.x += dx;
            platform.y += dy;
            return pathBetween(from, platform).has_value();
        };
        const double gap =
            std::max(to_.swept.left - from_.swept.right, from_.swept.left - to_.swept.right) + 2 * terrain_.halfWidth();
        const double rise = to_.swept.bottom - from_.swept.top;
        const double excess = rise - graph_.tables->highestRise();

        const auto longer = [&](double by) {
            Platform platform = from;
            platform.width += by;
            platform.x -= side_ > 0 ? by : 0;
            return pathBetween(platform, to).has_value();
        };
        if (const auto more = excess <= 0 && gap > 0 ? leastThatWorks(kLongRunUp, longer) : std::nullopt) {
            why.failure = JumpFailure::RunUp;
            why.has = from_.right - from_.left;
            why.amount = why.has + *more;
        } else if (const auto nearer = excess <= 0 ? leastThatWorks(gap - 2 * kGrain,
                                                                    [&](double by) { return shifted(-side_ * by, 0); })
                                                   : std::nullopt) {
            why.failure = JumpFailure::TooFar;
            why.amount = *nearer;
        } else if (const auto lower =
                       gap > 0 ? leastThatWorks(rise, [&](double by) { return shifted(0, -by); }) : std::nullopt;
                   lower || excess > 0) {
            why.failure = JumpFailure::TooHigh;
            why.amount = lower.value_or(std::ceil(excess / kGrain) * kGrain);
            const auto closer = [&](double by) { return shifted(-side_ * by, -why.amount); };
            if (!lower && gap > 0) why.further = leastThatWorks(gap - 2 * kGrain, closer).value_or(0);
        } else {
            why.failure = gap > 0 ? JumpFailure::TooFar : JumpFailure::Overhang;
            why.amount = std::max(gap, 0.0);
        }
    }

    std::vector<Vec2> closestAttempt() const {
        const Site& site = graph_.sites[fromIndex_];
        const MotionTables& tables = *graph_.tables;
        if (!graph_.rests[fromIndex_]) return {};
        const Pad& home = site.pads[site.home.value()];
        Pad target = regionPad(site, to_.swept);
        target.oneWay = to_.oneWay;
        target.setLongestFlight(tables.longestFlight(std::min(target.y - home.y, 0.0F)));
        const float reach = tables.reach(tables.rule().topSpeed, target.longestFlight);
        target.takeoffLeft = std::clamp(target.left - reach / 2, home.left, home.right);
        target.takeoffRight = std::clamp(target.right + reach / 2, home.left, home.right);

        const auto takeoffs = takeoffsFromRest(site, tables);
        const Search search{&terrain_, &graph_.surfaces, &tables, &site, &site.scene, takeoffs.get()};
        std::optional<std::pair<Approach, Plan>> best;
        float least = kInfinity;
        Evolution evolution(search, target);
        for (int generation = 0; generation < 8; ++generation) {
            evolution.advance([&](const Approach& approach, const Plan& flight, const Outcome&, float closest) {
                if (closest < least) std::tie(least, best) = std::pair(closest, std::pair(approach, flight));
                return closest;
            });
        }
        if (!best) return {};
        Sweep sweep(terrain_, site.scene);
        FlightLog log;
        fly(sweep, site.scene, best->first.lift, scriptOf(best->second), nullptr, &log);
        return log.path;
    }

    const Level& level_;
    const Graph& graph_;
    const Terrain& terrain_;
    SurfaceIndex fromIndex_;
    const Surface& from_;
    const Surface& to_;
    double side_;
};

}  // namespace

bool hasCoveredGoal(const Graph& graph) {
    return graph.terrain->goalPlatform() && std::none_of(graph.surfaces.begin(), graph.surfaces.end(),
                                                         [](const Surface& s) { return s.goalSpot.has_value(); });
}

WhyNot whyNot(const Level& level, const Graph& graph, SurfaceIndex from, SurfaceIndex to) {
    if (const auto edge = graph.edgeBetween(from, to)) return {.closest = graph.arcOf(graph.edges[*edge].move)};
    return FailureAnalysis(level, graph, from, to).run();
}

}  // namespace foothold
