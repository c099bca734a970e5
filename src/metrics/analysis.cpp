#include "metrics/analysis.h"

#include <algorithm>
#include <stdexcept>

#include "coop/verdict.h"
#include "difficulty/boundary/boundary.h"
#include "difficulty/boundary/published_graph.h"
#include "difficulty/margin/margin.h"
#include "reach/explain/unreachable_items.h"

namespace foothold {

std::optional<MoveIndex> Analysis::hardestMove() const {
    const auto chance = [&](MoveIndex move) { return ratings.chanceOf(move); };
    const auto hardest =
        std::min_element(route.begin(), route.end(), [&](MoveIndex a, MoveIndex b) { return chance(a) < chance(b); });
    return hardest == route.end() || chance(*hardest) >= 1 ? std::nullopt : std::optional(*hardest);
}

std::shared_ptr<const Graph> graphFor(const Level& level, const Settings& settings, SearchMemo* memo,
                                      const std::stop_token& stop) {
    if (level.isCoop()) throw std::invalid_argument("this is a co-op level, which only `foothold coop` judges");
    const auto build = [&](const Level& from) {
        return std::make_shared<const Graph>(settings.asPublished() ? publishedGraph(from, stop)
                                                                    : buildGraph(from, memo, stop));
    };
    return settings.ignoreHarm ? build(withoutHarm(level)) : build(level);
}

Verdict verdictFor(const Level& level, const Settings& settings) {
    if (level.isCoop()) return {coop::judge(level).score.playable, 0, 0, {}};
    if (settings.asPublished()) return verdictOf(*graphFor(level, settings));
    return settings.ignoreHarm ? checkLevel(withoutHarm(level)) : checkLevel(level);
}

Ratings rate(const Graph& graph, const Settings& settings, MotorMemo* memo, const std::stop_token& stop) {
    if (settings.model == Model::Boundary) return BoundaryModel(*graph.terrain, settings).rate(graph, stop);
    if (settings.model == Model::Margin) return rateByMargin(graph, settings.player, stop);
    return MotorModel(graph, settings).rate(memo, stop);
}

Analysis analyse(std::shared_ptr<const Graph> graph, const Settings& settings, MotorMemo* memo,
                 const std::stop_token& stop) {
    Analysis analysis{std::move(graph), settings, {}, {}, {}, {}};
    const Graph& rated = *analysis.graph;
    analysis.ratings = rate(rated, settings, memo, stop);
    analysis.route = bestRoute(rated, &analysis.ratings);
    analysis.outcomes = playOutcomesOf(rated, analysis.ratings, settings, stop);
    analysis.structure = structureOf(rated, analysis.route);
    return analysis;
}

Analysis analyse(const Level& level, const Settings& settings) {
    return analyse(graphFor(level, settings), settings);
}

Paths pathsOf(const Analysis& analysis, const std::stop_token& stop) {
    return pathsOf(networkOf(*analysis.graph, analysis.ratings), analysis.settings, kMostListedPaths, stop);
}

UnreachableItems unreachableItemsOf(const Analysis& analysis, const std::stop_token& stop) {
    return analysis.graph->proved ? UnreachableItems(unreachableItems(*analysis.graph, stop)) : std::nullopt;
}

}  // namespace foothold
