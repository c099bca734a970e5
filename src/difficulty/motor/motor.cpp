#include "difficulty/motor/motor.h"

#include <algorithm>
#include <cmath>

#include "base/parallel.h"
#include "difficulty/motor/enemy_risk.h"

namespace foothold {
namespace {

void addMiss(std::vector<Miss>& misses, const Miss& miss) {
    const auto like =
        std::ranges::find_if(misses, [&](const Miss& m) { return m.kind == miss.kind && m.surface == miss.surface; });
    if (like == misses.end()) return misses.push_back(miss);
    like->share += miss.share;
    like->place = like->place + (miss.place - like->place) * (miss.share / like->share);
}

/// More would say nothing of a mean of samples, and these pack small.
double toFourPlaces(double value) {
    return std::round(value * 1e4) / 1e4;
}

}  // namespace

MotorModel::MotorModel(const Graph& graph, Settings settings)
    : graph_(&graph),
      settings_(std::move(settings)),
      errors_(settings_.player, graph.terrain->rule(), settings_.seed, settings_.samples) {
    const auto isCutShort = [&](const Site& site) { return site.region.bottom > graph.terrain->deathHeight(); };
    if (isCutShort(graph.startSite) || std::ranges::any_of(graph.sites, isCutShort))
        finder_.emplace(*graph.terrain, graph.surfaces);
}

LegTask MotorModel::taskOf(MoveIndex index) const {
    const Move& move = graph_->moves[index];
    const Stance& from = graph_->stances[move.from];
    const Site& site = graph_->siteOf(move.from);
    return {&site, graph_->tables.get(), &settings_.player, site.padFor(move.to), from.surface && !from.landing};
}

MoveTechnique MotorModel::techniqueFor(MoveIndex move) const {
    return TechniqueSearch{graph_->terrain.get(), errors_.practice(), &legs_}.choose(
        taskOf(move), graph_->moves[move].attempts.all());
}

std::vector<MotorModel::Tries> MotorModel::triesAt(MoveIndex move) const {
    std::vector<Tries> legs;
    std::uint64_t key = keyOf(*graph_, graph_->endsOf(move));
    for (const auto& [task, technique] : techniqueFor(move).legs) {
        const TryBuilder builder(task, technique, largestTimingError(task));
        legs.push_back({task, {}});
        for (const InputErrors& errors : errors_.samplesFor(key++))
            legs.back().simulated.push_back(builder.build(errors));
    }
    return legs;
}

Rating MotorModel::ratingOf(MoveIndex move, const Tally& tally) const {
    const Site& site = graph_->siteOf(graph_->moves[move].from);
    Rating rating;
    rating.probability = estimateOf(tally.successes, settings_.samples);
    rating.difficulty = 1 - rating.probability.value;
    rating.technique = tally.technique;
    rating.arc = tally.arc;
    if (tally.spikeHits > 0)
        rating.harms.push_back({static_cast<double>(tally.spikeHits) / settings_.samples, site.scene.rule.spikeCost});
    if (tally.windowTicks) rating.window = *tally.windowTicks / static_cast<double>(site.scene.rule.tickRate);
    rating.misses.reserve(tally.misses.size());
    for (const auto& [kind, pad, column, count, sum] : tally.misses) {
        Miss miss{kind, pad ? site.pads[*pad].surface : std::nullopt, static_cast<double>(count) / settings_.samples,
                  site.scene.origin + sum * (1.0 / count)};
        // They are taken to drop straight on.
        if (column) miss.surface = finder_.value().below(miss.place);
        if (column && miss.surface) {
            miss.kind = MissKind::Landed;
            miss.place.y = graph_->surfaces[*miss.surface].y;
        }
        addMiss(rating.misses, miss);
    }
    for (Miss& miss : rating.misses) miss.place = {toFourPlaces(miss.place.x), toFourPlaces(miss.place.y)};
    std::stable_sort(rating.misses.begin(), rating.misses.end(),
                     [](const Miss& a, const Miss& b) { return a.share > b.share; });
    return rating;
}

Ratings MotorModel::rate(MotorMemo* memo, const std::stop_token& stop) const {
    const Player& player = settings_.player;
    const Digest common =
        Digest().with(player.timingError, player.reactionTime, player.aimError, settings_.samples, settings_.seed);
    // Moves that differ only in what follows them have the same tries, and with holds those are dear.
    MotorMemo own;
    if (memo == nullptr && graph_->terrain->hasExtras()) memo = &own;
    const EnemyRisk enemies(*graph_, player);
    const auto tallyOf = [&](MoveIndex index) {
        const LegTask task = taskOf(index);
        const std::uint64_t key = keyOf(*graph_, graph_->endsOf(index));
        Digest digest = common.with(task.site->digest, task.target.value(), task.fromRest, key);
        for (const Attempt& attempt : graph_->moves[index].attempts.all()) {
            digest = digest.with(attempt.launch, attempt.plan, attempt.outcome.ticks);
            for (const HoldLeg& leg : attempt.legs) digest = digest.with(leg.plan);
        }
        return recall(memo, digest, [&] { return playTries(*graph_->terrain, techniqueFor(index), errors_, key); });
    };
    Ratings ratings(graph_->moves.size(), settings_.keepsArcs);
    forEachInParallel(ratings.size(), stop, [&](std::size_t i) {
        const MoveIndex move(i);
        Rating rating;
        rating.probability = {1, 1, 1};
        if (!graph_->moves[move].automatic) rating = ratingOf(move, tallyOf(move));
        enemies.addTo(move, rating);
        ratings.set(move, rating);
    });
    return ratings;
}

}  // namespace foothold
