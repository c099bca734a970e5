#include "playtest/validation.h"

#include <algorithm>
#include <cmath>

#include "playtest/game.h"
#include "reach/parallel.h"

namespace foothold {

Validation validate(const Analysis& analysis, const RandomPlaySettings& settings, const std::stop_token& stop) {
    const Graph& graph = *analysis.graph;
    Validation validation;
    validation.edges = graph.edges.size();
    Table<Edge, char> landed(graph.edges.size());
    forEachInParallel(landed.size(), stop, [&](std::size_t i) {
        const MoveIndex move = graph.edges[EdgeIndex(i)].move;
        Game game(*graph.terrain);
        landed[EdgeIndex(i)] = replay(game, graph.witnessOf(move), graph.targetOf(move)) ? 1 : 0;
    });
    for (const EdgeIndex edge : landed.indices()) {
        if (landed[edge] == 0) validation.unconfirmed.push_back(edge);
    }

    const std::vector<Passage> passages = playAtRandom(*graph.terrain, graph.surfaces, settings, stop);
    validation.explored = passages.size();
    for (const Passage& passage : passages) {
        const bool known = passage.to ? graph.edgeBetween(passage.from, *passage.to).has_value()
                                      : graph.finishFrom(passage.from).has_value();
        if (!known) validation.missed.push_back(passage);
    }
    if (!analysis.route.empty()) validation.route = playRoute(graph, analysis.route);
    return validation;
}

Agreement compareEngines(const Graph& graph, const Settings& settings) {
    const MotorModel model(graph, settings);
    const Ratings ratings = model.rate();
    std::vector<double> differences(graph.edges.size());
    forEachInParallel(differences.size(), {}, [&](std::size_t i) {
        const MoveIndex move = graph.edges[EdgeIndex(i)].move;
        const Challenge challenge = model.challengeOf(move);
        Game game(*graph.terrain);
        int successes = 0;
        for (const auto& [launch, script] : model.performancesOf(move)) {
            const bool landed = fly(game, challenge.site->scene, launch, script).fate == Fate::Landed;
            successes += landed && standsOn(game.state(), *graph.targetOf(move), *graph.terrain) ? 1 : 0;
        }
        differences[i] = std::abs(static_cast<double>(successes) / settings.samples - ratings[move].probability.value);
    });
    Agreement agreement{differences.size()};
    for (const double difference : differences) {
        agreement.meanDifference += difference / static_cast<double>(differences.size());
        agreement.largestDifference = std::max(agreement.largestDifference, difference);
    }
    return agreement;
}

}  // namespace foothold
