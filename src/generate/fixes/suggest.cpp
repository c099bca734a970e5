#include "generate/fixes/suggest.h"

#include <algorithm>

#include "base/parallel.h"
#include "generate/fixes/bridge.h"
#include "playtest/route_bot.h"
#include "reach/explain/why_not.h"

namespace foothold {
namespace {

constexpr std::size_t kMostFixes = 3;
/// One fix closes at most this many gaps.
constexpr int kMostGaps = 40;
/// For each gap this many links are compared, and up to this many tried if none of those can be closed.
constexpr std::size_t kLinksCompared = 3;
constexpr std::size_t kMostLinks = 10;
constexpr double kLongestPull = 8;

class FixSearch {
public:
    FixSearch(const Level& level, Settings settings, double wanted, const std::stop_token& stop)
        : original_(level), settings_(std::move(settings)), wanted_(wanted), stop_(stop), grid_(gridOf(level)) {
        settings_.ignoreObstacles = false;
    }

    std::vector<Fix> operator()(const FixLevel& /*fixRequest*/) {
        return closeGaps(
            [](const Graph& graph) { return graph.stances[Graph::kStart].reachesGoal ? Need{} : Need{Graph::kStart}; });
    }

    std::vector<Fix> operator()(const FixTrap& fixRequest) {
        return closeGaps([&](const Graph& graph) {
            if (!graph.completable()) return Need{Graph::kStart};
            for (const SurfaceIndex surface : graph.surfaces.indices()) {
                if (graph.statuses[surface].trap && graph.rests[surface] &&
                    fixRequest.trap.value_or(graph.surfaces[surface].id) == graph.surfaces[surface].id)
                    return Need{graph.rests[surface]};
            }
            return Need{};
        });
    }

    std::vector<Fix> operator()(const ConnectSurface& fixRequest) {
        const int traps = graphOf(original_)->trapCount();
        std::vector<Fix> fixes = closeGaps([&](const Graph& graph) {
            const auto surface = graph.surfaceNamed(fixRequest.surface.text);
            if (!surface || !graph.completable()) return Need{Graph::kStart, std::nullopt, true};
            return graph.statuses[*surface].reachable ? Need{} : Need{Graph::kStart, surface};
        });
        std::stable_partition(fixes.begin(), fixes.end(), [&](const Fix& fix) { return fix.verdict.traps <= traps; });
        return fixes;
    }

    std::vector<Fix> operator()(const TunedEdge& fixRequest) {
        const auto graph = graphOf(original_);
        std::vector<std::pair<const Platform*, Adjustment>> pulls;
        const auto from = graph->surfaceNamed(fixRequest.from.text);
        const auto to = graph->surfaceNamed(fixRequest.to.text);
        for (const auto& [end, other] : {std::pair(to, from), {from, to}}) {
            if (!end || !other) return {};
            const Surface& surface = graph->surfaces[*end];
            const bool left = graph->surfaces[*other].swept.centre().x < surface.swept.centre().x;
            for (const Platform& platform : original_.platforms) {
                const double x = left ? surface.left : surface.right;
                if (platform.y != surface.y || x < platform.x || x > platform.x + platform.width) continue;
                for (const Adjustment adjustment :
                     {left ? Adjustment::LeftEnd : Adjustment::RightEnd, Adjustment::Sideways, Adjustment::Upright})
                    pulls.emplace_back(&platform, adjustment);
                break;
            }
        }
        std::vector<std::optional<Edit>> edits(pulls.size());
        forEachInParallel(pulls.size(), stop_, [&](std::size_t i) {
            edits[i] = tune(original_, settings_, fixRequest, *pulls[i].first, pulls[i].second, kLongestPull, stop_);
        });
        std::erase_if(edits, [](const auto& edit) { return !edit || edit->before == edit->after; });
        std::stable_sort(edits.begin(), edits.end(),
                         [](const auto& a, const auto& b) { return a->size() < b->size(); });

        std::vector<Fix> fixes;
        for (std::size_t i = 0; i < edits.size() && fixes.size() < kMostFixes; ++i) {
            const Level level = applied(original_, {*edits[i]});
            const Analysis analysis = analyse(graphOf(level), settings_, &ratings_, stop_);
            const Graph& after = *analysis.graph;
            const auto first = after.surfaceNamed(fixRequest.from.text);
            const auto second = after.surfaceNamed(fixRequest.to.text);
            const auto edge = first && second ? after.edgeBetween(*first, *second) : std::nullopt;
            const double chance = edge ? analysis.ratingOf(after.edges[*edge]).probability.value : -1;
            if (std::abs(chance - fixRequest.chance) <= kChanceTolerance &&
                after.completable() >= graph->completable() &&
                (!graph->completable() || after.trapCount() <= graph->trapCount()))
                fixes.push_back(fixOf(level, analysis, chance));
        }
        return fixes;
    }

private:
    /// What is still to be done: a way from `origin`, if there is one, to `destination` or the goal.
    struct Need {
        std::optional<StanceIndex> origin{};
        std::optional<SurfaceIndex> destination{};
        bool hopeless = false;
    };
    using Judge = std::function<Need(const Graph&)>;

    struct Option {
        Bridge bridge;
        double cost;
    };

    std::shared_ptr<const Graph> graphOf(const Level& level) { return graphFor(level, settings_, &searches_, stop_); }

    Fix fixOf(const Level& level, const Analysis& analysis, double chance) const {
        const RouteRun run = analysis.route.empty() ? RouteRun{} : playRoute(*analysis.graph, analysis.route);
        return {editsBetween(original_, level), level, chance, verdictOf(*analysis.graph), analysis.outcomes.finish,
                run.finished && !run.late};
    }

    /// The ways to free a start that is inside a platform.
    std::vector<Option> unbury(const Level& level, const Graph& graph) const {
        if (graph.terrain->solids()[graph.startBlockedBy.value()].isSideWall()) return {};
        const Platform& platform = level.platforms.at(graph.startBlockedBy->value());
        const Rect body = bodyAt(level.character, level.start.position());
        const Edits edits{{platform, trimmedClearOf(platform, body, level.world.deathHeight, grid_)}};
        return areSound(level, edits) ? std::vector<Option>{{{edits, 1}, 0}} : std::vector<Option>{};
    }

    /// The same for a goal platform with no room on it.
    std::vector<Option> uncover(const Level& level, const Graph& graph) const {
        const Rect goal = graph.terrain->solids()[graph.terrain->goalPlatform().value()].box;
        const Rect room{goal.left, goal.top, goal.right, goal.top + level.character.height + grid_};
        Edits edits;
        for (const Platform& platform : level.platforms) {
            if (boundsOf(platform, level.world.deathHeight).overlaps(room))
                edits.push_back({platform, trimmedClearOf(platform, room, level.world.deathHeight, grid_)});
        }
        return !edits.empty() && areSound(level, edits) ? std::vector<Option>{{{edits, 1}, 0}} : std::vector<Option>{};
    }

    std::vector<Option> optionsFor(const Level& level, const Graph& graph, const Need& need) const {
        if (graph.startBlockedBy) return unbury(level, graph);
        if (hasCoveredGoal(graph)) return uncover(level, graph);
        const Level seen = settings_.ignoreHarm ? withoutHarm(level) : level;
        const std::vector<Link> links = linksFrom(graph, need.origin.value(), need.destination);
        std::vector<Option> options;
        double least = kFar;
        for (std::size_t i = 0; i < std::min(links.size(), options.empty() ? kMostLinks : kLinksCompared); ++i) {
            const double rest = 1.5 * links[i].rest;
            for (Bridge& bridge :
                 bridgesFor(gapOf(seen, graph, links[i], grid_), settings_, wanted_, least - rest, stop_)) {
                const double cost = bridge.costFor(wanted_) + rest;
                least = std::min(least, cost);
                if (std::none_of(options.begin(), options.end(),
                                 [&](const Option& o) { return o.bridge.edits == bridge.edits; }))
                    options.push_back({std::move(bridge), cost});
            }
        }
        std::stable_sort(options.begin(), options.end(),
                         [](const Option& a, const Option& b) { return a.cost < b.cost; });
        return options;
    }

    /// Closes one gap after another. The fixes differ in how they close the last.
    std::vector<Fix> closeGaps(const Judge& judge) {
        Level level = original_;
        std::shared_ptr<const Graph> graph = graphOf(level);
        double chance = 1;
        std::vector<Level> seen{level};
        for (int gaps = 0; gaps < kMostGaps && judge(*graph).origin && !judge(*graph).hopeless; ++gaps) {
            std::vector<Fix> fixes;
            std::optional<std::pair<Level, double>> onward;
            std::shared_ptr<const Graph> onwardGraph;
            for (const auto& [bridge, cost] : optionsFor(level, *graph, judge(*graph))) {
                Level next = applied(level, bridge.edits);
                if (std::find(seen.begin(), seen.end(), next) != seen.end()) continue;
                const auto nextGraph = graphOf(next);
                const Need left = judge(*nextGraph);
                if (!left.origin) {
                    fixes.push_back(
                        fixOf(next, analyse(nextGraph, settings_, &ratings_, stop_), std::min(chance, bridge.chance)));
                } else if (fixes.empty() && !left.hopeless && !losesGround(*graph, *nextGraph)) {
                    onward = {std::move(next), std::min(chance, bridge.chance)};
                    onwardGraph = nextGraph;
                }
                if (onward || fixes.size() == kMostFixes) break;
            }
            std::stable_partition(fixes.begin(), fixes.end(),
                                  [&](const Fix& fix) { return fix.chance >= wanted_ - kChanceTolerance; });
            std::stable_partition(fixes.begin(), fixes.end(), [](const Fix& fix) { return fix.routeConfirmed; });
            if (!onward) return fixes;
            std::tie(level, chance) = std::move(*onward);
            graph = onwardGraph;
            seen.push_back(level);
        }
        return {};
    }

    /// True if an edit has broken more than it has fixed.
    static bool losesGround(const Graph& before, const Graph& after) {
        const auto reached = [](const Graph& graph) { return std::ssize(graph.surfaces) - graph.unreachableCount(); };
        return before.completable() ? !after.completable() : reached(after) < reached(before) - 1;
    }

    const Level& original_;
    Settings settings_;
    double wanted_;
    const std::stop_token& stop_;
    double grid_;
    SearchMemo searches_;
    MotorMemo ratings_;
};

}  // namespace

std::vector<Fix> suggest(const Level& level, const Settings& settings, const FixRequest& fixRequest, double wanted,
                         const std::stop_token& stop) {
    FixSearch adviser(level, settings, wanted, stop);
    return std::visit(adviser, fixRequest);
}

}  // namespace foothold
