#include "playtest/validation.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <map>

#include "base/parallel.h"
#include "difficulty/motor/enemy_risk.h"
#include "playtest/box2d_game.h"

namespace foothold {
namespace {

Agreement agreementOf(const std::vector<std::vector<double>>& differences) {
    Agreement agreement;
    for (const std::vector<double>& legs : differences) {
        for (const double difference : legs) {
            agreement.meanDifference +=
                (difference - agreement.meanDifference) / static_cast<double>(++agreement.flights);
            agreement.largestDifference = std::max(agreement.largestDifference, difference);
        }
    }
    return agreement;
}

}  // namespace

Validation validate(const Analysis& analysis, const RandomPlaySettings& settings, const std::stop_token& stop,
                    const std::function<void(double)>& progress) {
    const Graph& graph = *analysis.graph;
    // Work is counted in seconds of play, and a witness takes about one.
    const double total = static_cast<double>(graph.edges.size()) +
                         static_cast<double>(graph.surfaces.size()) * settings.secondsPerSurface + 1;
    std::atomic<double> done = 0;
    const auto report = [&](double seconds) {
        if (progress) progress((done += seconds) / total);
    };
    Validation validation;
    validation.edges = graph.edges.size();
    Table<Edge, char> landed(graph.edges.size());
    forEachInParallel(landed.size(), stop, [&](std::size_t i) {
        const MoveIndex move = graph.edges[EdgeIndex(i)].move;
        Box2dGame game(*graph.terrain);
        landed[EdgeIndex(i)] = replay(game, graph.witnessOf(move), graph.targetOf(move)) ? 1 : 0;
        report(1);
    });
    for (const EdgeIndex edge : landed.indices()) {
        if (landed[edge] == 0) validation.unconfirmed.push_back(edge);
    }

    const std::vector<Passage> passages =
        playAtRandom(*graph.terrain, graph.surfaces, settings, stop, [&] { report(settings.secondsPerSurface); });
    validation.explored = passages.size();
    for (const Passage& passage : passages) {
        const bool known = passage.to ? graph.edgeBetween(passage.from, *passage.to).has_value()
                                      : graph.finishFrom(passage.from).has_value();
        if (!known) validation.missed.push_back(passage);
    }
    if (!analysis.route.empty()) validation.route = playRoute(graph, analysis.route);
    if (graph.isTooSlow()) validation.route = playRoute(graph, graph.quickest.value().route);
    return validation;
}

Agreement compareEngines(const Graph& graph, const Settings& settings, MotorMemo* memo) {
    const MotorModel model(graph, settings);
    std::vector<std::vector<double>> differences(graph.edges.size());
    forEachInParallel(differences.size(), {}, [&](std::size_t i) {
        const MoveIndex move = graph.edges[EdgeIndex(i)].move;
        Box2dGame game(*graph.terrain);
        for (const auto& [task, simulated] : model.triesAt(move, memo)) {
            const Scene& scene = task.site->scene;
            Flights& flights = freshFlights(scene);
            for (const auto& [launch, script] : simulated) flights.add(launch, script, task.motion());
            flights.run();
            int lead = 0;
            for (std::size_t k = 0; k < simulated.size(); ++k) {
                const Outcome end = fly(game, scene, simulated[k].launch, simulated[k].script, task.motion());
                const bool made = task.hold ? task.isMet(end)
                                            : end.fate == Fate::Landed &&
                                                  standsOn(game.state(), *graph.targetOf(move), *graph.terrain);
                lead += (made ? 1 : 0) - (task.isMet(flights.outcome(k)) ? 1 : 0);
            }
            differences[i].push_back(std::abs(static_cast<double>(lead)) / settings.samples);
        }
    });
    return agreementOf(differences);
}

Agreement compareEnemies(const Graph& graph, const Settings& settings) {
    const Terrain& terrain = *graph.terrain;
    const MotionRule& rule = terrain.rule();
    const Player& player = settings.player;
    const InputErrorTable errors(player, rule, settings.seed, settings.samples);
    const std::vector<Encounter> encounters = encountersOnFoot(graph);
    std::vector<std::vector<double>> differences(encounters.size());
    forEachInParallel(encounters.size(), {}, [&](std::size_t i) {
        const Dodge dodge = bestDodge(terrain, *graph.tables, encounters[i]);
        Box2dGame game(terrain);
        std::map<int, bool> played;
        const auto isHit = [&](double at) {
            const auto [known, fresh] = played.try_emplace(std::max(static_cast<int>(std::lround(at)), 0));
            if (fresh) known->second = !playDodge(game, *graph.tables, encounters[i], dodge.style, known->first);
            return known->second;
        };
        // One who pays no heed runs on.
        const bool heedlessIsHit = !playDodge(game, *graph.tables, encounters[i], DodgeStyle::LongHop, kNever);
        const InputErrorTable::Tries tries = errors.triesFor(i);
        double hits = 0;
        for (std::size_t k = 0; k < errors.samples(); ++k) {
            const double heedless =
                encounters[i].alert ? 0 : std::min(player.enemyLapse * clumsinessOf(player, k % kSkillBands), 1.0);
            const double error = tries[k].press + tries[k].start / rule.topSpeed;
            hits += (heedlessIsHit ? heedless : 0) + (isHit(dodge.middle + error) ? 1 - heedless : 0);
        }
        const Meeting meeting{encounters[i].enemy, encounters[i].cause, encounters[i].place,
                              dodge.window / rule.tickRate, encounters[i].alert};
        const Threat threat{.place = {}, .chances = chancesOfHit(player, rule, meeting)};
        differences[i] = {std::abs(hits / settings.samples - threat.chance())};
    });
    return agreementOf(differences);
}

}  // namespace foothold
