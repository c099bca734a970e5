#include "metrics/edge_metric.h"

namespace foothold {

std::optional<double> valueOf(const Analysis& analysis, MoveIndex move, EdgeMetric metric) {
    switch (metric) {
        case EdgeMetric::Probability: return analysis.ratings.chanceOf(move);
        case EdgeMetric::Difficulty: return analysis.ratings[move].difficulty;
        case EdgeMetric::DeathProbability: return analysis.ratings[move].deathShare();
        case EdgeMetric::Window: return analysis.ratings[move].window;
        case EdgeMetric::ExpectedDeaths: return analysis.outcomes.deathsAt(analysis.graph->endsOf(move));
        case EdgeMetric::Traffic: return analysis.outcomes.traffic.at(analysis.graph->endsOf(move));
    }
    return std::nullopt;
}

Table<Surface, std::optional<double>> surfaceValues(const Analysis& analysis, EdgeMetric metric, Direction direction) {
    const Graph& graph = *analysis.graph;
    Table<Surface, std::optional<double>> values(graph.surfaces.size());
    if (metric == EdgeMetric::Traffic) {
        for (const SurfaceIndex surface : values.indices()) values[surface] = analysis.outcomes.traffic.on(surface);
        return values;
    }
    Table<Surface, int> counts(graph.surfaces.size());
    for (const Edge& edge : graph.edges) {
        const std::optional<double> value = valueOf(analysis, edge.move, metric);
        if (!value || !analysis.ratings.isModelled(edge.move)) continue;
        const SurfaceIndex surface = direction == Direction::Outgoing ? edge.from : edge.to;
        values[surface] = values[surface].value_or(0) + *value;
        ++counts[surface];
    }
    if (metric == EdgeMetric::ExpectedDeaths && direction == Direction::Outgoing) {
        for (const auto& [ends, deaths] : analysis.outcomes.deaths) {
            const bool intoGoal = ends.first && !ends.second;
            if (intoGoal) values[*ends.first] = values[*ends.first].value_or(0) + deaths;
        }
    }
    for (const SurfaceIndex surface : values.indices()) {
        if (values[surface] && metric != EdgeMetric::ExpectedDeaths) *values[surface] /= counts[surface];
    }
    return values;
}

}  // namespace foothold
