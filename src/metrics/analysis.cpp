#include "metrics/analysis.h"

#include <algorithm>

#include "metrics/finish_chance.h"

namespace foothold {

std::optional<MoveIndex> Analysis::hardestMove() const {
    const auto chance = [&](MoveIndex move) { return ratings[move].probability.value; };
    const auto hardest =
        std::min_element(route.begin(), route.end(), [&](MoveIndex a, MoveIndex b) { return chance(a) < chance(b); });
    return hardest == route.end() || chance(*hardest) >= 1 ? std::nullopt : std::optional(*hardest);
}

Analysis analyse(std::shared_ptr<const Graph> graph, const MotorSettings& settings, MotorMemo* memo,
                 const std::stop_token& stop) {
    Analysis analysis{std::move(graph), settings, {}, {}, 0};
    analysis.ratings = MotorModel(*analysis.graph, settings).rate(memo, stop);
    analysis.route = bestRoute(*analysis.graph, &analysis.ratings);
    analysis.finishChance = finishChance(*analysis.graph, analysis.ratings);
    return analysis;
}

Analysis analyse(const Level& level, const MotorSettings& settings) {
    return analyse(std::make_shared<const Graph>(buildGraph(level)), settings);
}

}  // namespace foothold
