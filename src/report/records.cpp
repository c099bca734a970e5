#include "report/records.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "formats/version.h"
#include "metrics/edge_metric.h"
#include "reach/graph/route_time.h"
#include "report/words.h"

namespace foothold {
namespace {

template <class Owner, class Member>
std::optional<Member> partOf(const std::optional<Owner>& owner, Member Owner::*member) {
    return owner ? std::optional((*owner).*member) : std::nullopt;
}

template <class Value>
std::optional<Value> onlyIf(bool condition, Value value) {
    return condition ? std::optional(value) : std::nullopt;
}

Record levelFields(const Verdict& verdict, const Settings& settings, const PlayOutcomes& outcomes, int unmodelled,
                   const PathCount& paths, const Structure& s) {
    constexpr std::array<std::string_view, 3> kCertainties{"exact", "estimate", "at_least"};
    return Record()
        .add("completable", verdict.completable)
        .add("traps", verdict.traps)
        .add("unreachable", verdict.unreachable)
        .add("lives", settings.lives)
        .add("give_up", settings.giveUpChance)
        .add("tries", settings.tries)
        .add("completion_probability", Precise{outcomes.finish})
        .add("death_probability", outcomes.die)
        .add("give_up_probability", outcomes.giveUp)
        .add("trapped_probability", outcomes.trapped)
        .add("expected_deaths", outcomes.totalDeaths)
        .add("route_unmodelled", unmodelled)
        .add("path_count", onlyIf(std::isfinite(paths.value()), Precise{paths.value()}))
        .add("path_count_log10", onlyIf(std::isfinite(paths.log10), paths.log10))
        .add("path_count_certainty", kCertainties.at(static_cast<std::size_t>(paths.certainty)))
        .add("path_count_log10_error", onlyIf(paths.certainty == Certainty::Estimate, paths.log10Error))
        .add("platforms", s.platforms)
        .add("spiked_platforms", s.spikedPlatforms)
        .add("overlaps", s.overlaps)
        .add("width", s.width)
        .add("gaps", s.gaps)
        .add("mean_gap_width", s.meanGapWidth)
        .add("gap_entropy", s.gapEntropy)
        .add("enemies", s.enemies)
        .add("enemies_at_gaps", s.enemiesAtGaps)
        .add("enemies_at_blocks", s.enemiesAtBlocks)
        .add("enemies_on_flat", s.enemiesOnFlat)
        .add("coins", s.coins)
        .add("checkpoints", s.checkpoints)
        .add("direction_switches", s.directionSwitches)
        .add("linearity", s.linearity)
        .add("leniency", s.leniency)
        .add("density", s.density)
        .add("power_ups", s.powerUps)
        .add("completion_low", Precise{outcomes.finishLow})
        .add("completion_high", Precise{outcomes.finishHigh});
}

/// What the route asks of the health and the time, and what lies off every route.
struct Demands {
    std::optional<int> hits;
    std::optional<double> seconds;
    std::optional<double> timeLimit;
    std::optional<int> lostCoins;
};

Record demandFields(const Demands& demands) {
    return Record()
        .add("route_hits", demands.hits)
        .add("route_seconds", demands.seconds)
        .add("time_limit", demands.timeLimit)
        .add("unreachable_coins", demands.lostCoins);
}

Record itemFields(const Entity& item, std::optional<bool> reachable) {
    const auto& kinds = std::get<Choices>(entityParameters().front().domain).names;
    return Record()
        .add("id", item.id.text)
        .add("kind", kinds.at(static_cast<std::size_t>(item.kind)))
        .add("x", item.x)
        .add("y", item.y)
        .add("reachable", reachable);
}

/// The means over a surface's edges, by the name of their field.
constexpr std::array<std::tuple<std::string_view, EdgeMetric, Direction>, 6> kSurfaceValues{{
    {"out_probability", EdgeMetric::Probability, Direction::Outgoing},
    {"in_probability", EdgeMetric::Probability, Direction::Incoming},
    {"out_difficulty", EdgeMetric::Difficulty, Direction::Outgoing},
    {"in_difficulty", EdgeMetric::Difficulty, Direction::Incoming},
    {"expected_deaths", EdgeMetric::ExpectedDeaths, Direction::Outgoing},
    {"traffic", EdgeMetric::Traffic, Direction::Incoming},
}};

Record surfaceFields(const Surface& surface, SurfaceStatus standing) {
    return Record()
        .add("id", surface.id.text)
        .add("x_min", surface.left)
        .add("x_max", surface.right)
        .add("y", surface.y)
        .add("reachable", standing.reachable)
        .add("trap", standing.trap)
        .add("within_goal", surface.withinGoal);
}

struct MoveFacts {
    std::optional<std::string> from;
    std::optional<std::string> to;
    EdgeKind kind = EdgeKind::Walk;
    bool chained = false;
    bool onRoute = false;
    double deaths = 0;
    int hits = 0;
    double damage = 0;
    double traffic = 0;
};

Record moveFields(const MoveFacts& move, const Rating& rating) {
    return Record()
        .add("from", move.from)
        .add("to", move.to)
        .add("kind", keyOf(move.kind))
        .add("chained", move.chained)
        .add("on_route", move.onRoute)
        .add("modelled", rating.modelled)
        .add("technique", keyOf(rating.technique))
        .add("difficulty", rating.difficulty)
        .add("probability", rating.probability.value)
        .add("probability_low", rating.probability.low)
        .add("probability_high", rating.probability.high)
        .add("death_probability", rating.deathShare())
        .add("expected_deaths", move.deaths)
        .add("window_ms", onlyIf(rating.window.has_value(), std::round(1e4 * rating.window.value_or(0)) / 10))
        .add("jump_shape", onlyIf(rating.arcs.has_value(), keyOf(rating.arcs.value_or(ArcCount{}).shape)))
        .add("arcs_generated", partOf(rating.arcs, &ArcCount::generated))
        .add("arcs_reaching", partOf(rating.arcs, &ArcCount::reaching))
        .add("coefficient", partOf(rating.arcs, &ArcCount::coefficient))
        .add("margin", rating.margin)
        .add("hits", move.hits)
        .add("enemy_risk", rating.enemyRisk)
        .add("expected_damage", move.damage)
        .add("traffic", move.traffic);
}

Record deathFields(const DeathSpot& spot) {
    return Record()
        .add("x", spot.place.x)
        .add("y", spot.place.y)
        .add("cause", keyOf(spot.cause))
        .add("probability", Precise{spot.share});
}

Record pathFields(PathMetric metric, const EasiestPath& path, double fatigue, const std::string& stops) {
    Record record;
    record.add("easiest_by", keyOf(metric)).add("exact", path.exact).add("jumps", path.jumps);
    for (const PathMetric each : kPathMetrics) record.add(keyOf(each), Precise{path.values[each]});
    return record.add("fatigue", fatigue).add("path", stops);
}

Record distributionFields(PathMetric metric, const Quantile& quantile, bool exact) {
    return Record()
        .add("metric", keyOf(metric))
        .add("share", quantile.share)
        .add("value", Precise{quantile.value})
        .add("exact", exact);
}

}  // namespace

Record provenanceOf(const Subject& subject, const Settings& settings) {
    const bool boundary = settings.model == Model::Boundary;
    return Record()
        .add("file", subject.file)
        .add("level", subject.level)
        .add("character", subject.character)
        .add("model", nameOf(settings.model))
        .add("player", settings.player.name)
        .add("noise", onlyIf(boundary, nameOf(settings.player.noise)))
        .add("ignore_obstacles", settings.asPublished())
        .add("ignore_harm", settings.ignoreHarm)
        .add("samples", settings.samples)
        .add("seed", settings.seed)
        .add("version", version());
}

Record levelRecord(const Analysis& analysis, const Paths& paths, const UnreachableItems& lost) {
    const Graph& graph = *analysis.graph;
    Demands demands;
    demands.timeLimit = graph.terrain->world().timeLimit();
    if (graph.isTooSlow()) demands.seconds = graph.quickest.value().seconds;
    if (graph.proved && !analysis.route.empty()) {
        demands.seconds = secondsFor(graph, analysis.route);
        for (const MoveIndex move : analysis.route) demands.hits = demands.hits.value_or(0) + graph.moves[move].hits();
    }
    if (lost) {
        demands.lostCoins = static_cast<int>(std::count_if(
            lost->begin(), lost->end(), [](const Entity* item) { return item->kind == EntityKind::Coin; }));
    }
    const auto unmodelled = std::count_if(analysis.route.begin(), analysis.route.end(),
                                          [&](MoveIndex move) { return !analysis.ratings.isModelled(move); });
    return levelFields(verdictOf(*analysis.graph), analysis.settings, analysis.outcomes, static_cast<int>(unmodelled),
                       paths.count, analysis.structure)
        .append(demandFields(demands));
}

void listItems(const Analysis& analysis, const UnreachableItems& lost, const RecordSink& sink) {
    std::set<const Entity*> unreachable;
    if (lost) unreachable.insert(lost->begin(), lost->end());
    for (const Entity& entity : analysis.graph->terrain->entities()) {
        if (!entity.isEnemy()) sink(itemFields(entity, onlyIf(lost.has_value(), !unreachable.contains(&entity))));
    }
}

void listSurfaces(const Analysis& analysis, const RecordSink& sink) {
    const Graph& graph = *analysis.graph;
    std::vector<std::pair<std::string_view, Table<Surface, std::optional<double>>>> columns;
    columns.reserve(kSurfaceValues.size());
    for (const auto& [key, metric, direction] : kSurfaceValues)
        columns.emplace_back(key, surfaceValues(analysis, metric, direction));
    for (const SurfaceIndex surface : graph.surfaces.indices()) {
        Record record = surfaceFields(graph.surfaces[surface], graph.statuses[surface]);
        for (const auto& [key, values] : columns) record.add(key, values[surface]);
        sink(record);
    }
}

MoveRecords::MoveRecords(const Analysis& analysis) : analysis_(&analysis) {
    for (const MoveIndex move : analysis.route) route_.insert(analysis.graph->endsOf(move));
}

Record MoveRecords::operator[](MoveIndex move) const {
    const Graph& graph = *analysis_->graph;
    const Ends ends = graph.endsOf(move);
    const auto idOf = [&](std::optional<SurfaceIndex> surface) {
        return surface ? std::optional(graph.surfaces[*surface].id.text) : std::nullopt;
    };
    const Rating rating = analysis_->ratings[move];
    return moveFields({idOf(ends.first), idOf(ends.second), graph.moves[move].kind, graph.isChained(move),
                       route_.contains(ends), analysis_->outcomes.deathsAt(ends), graph.moves[move].hits(),
                       expectedDamage(graph, move, rating), analysis_->outcomes.traffic.at(ends)},
                      rating);
}

void listEdges(const Analysis& analysis, const RecordSink& sink) {
    const MoveRecords records(analysis);
    for (const Edge& edge : analysis.graph->edges) sink(records[edge.move]);
}

void listRoute(const Analysis& analysis, const RecordSink& sink) {
    const MoveRecords records(analysis);
    int step = 0;
    for (const MoveIndex move : analysis.route) sink(Record().add("step", ++step).append(records[move]));
}

void listDeaths(const Analysis& analysis, const RecordSink& sink) {
    for (const DeathSpot& spot : analysis.outcomes.deathSpots) sink(deathFields(spot));
}

void listPaths(const Analysis& analysis, const Paths& paths, const RecordSink& sink) {
    for (const PathMetric metric : kPathMetrics) {
        const std::optional<EasiestPath>& path = paths.easiest[metric];
        if (!path) continue;
        std::string stops = "start";
        for (const MoveIndex move : path->moves) stops += " > " + targetName(*analysis.graph, move);
        sink(pathFields(metric, *path, analysis.settings.fatigue, stops));
    }
}

void listDistributions(const Paths& paths, const RecordSink& sink) {
    for (const PathMetric metric : kPathMetrics) {
        const std::vector<Quantile>& quantiles = paths.distribution[metric];
        for (std::size_t i = 0; i < quantiles.size(); i += 5)
            sink(distributionFields(metric, quantiles[i], paths.count.everyPathSeen));
    }
}

Record blankLevelRecord() {
    return levelFields({}, {}, {}, 0, {}, {}).append(demandFields({})).blanked();
}

Record blankItemRecord() {
    return itemFields({}, {}).blanked();
}

Record blankSurfaceRecord() {
    Record record = surfaceFields({}, {});
    for (const auto& [key, metric, direction] : kSurfaceValues) record.add(key, 0);
    return record.blanked();
}

Record blankEdgeRecord() {
    return moveFields({}, {}).blanked();
}

Record blankRouteRecord() {
    return Record().add("step", 0).append(moveFields({}, {})).blanked();
}

Record blankDeathRecord() {
    return deathFields({}).blanked();
}

Record blankPathRecord() {
    return pathFields({}, {}, 0, "").blanked();
}

Record blankDistributionRecord() {
    return distributionFields({}, {}, false).blanked();
}

}  // namespace foothold
