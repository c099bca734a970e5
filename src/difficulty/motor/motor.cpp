#include "difficulty/motor/motor.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/parallel.h"
#include "difficulty/motor/enemy_risk.h"

namespace foothold {
namespace {

constexpr std::size_t kPracticeTries = 192;

int sumOf(const Tally::ByBand& counts) {
    return std::accumulate(counts.begin(), counts.end(), 0);
}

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

Vec2 toFourPlaces(Vec2 point) {
    return {toFourPlaces(point.x), toFourPlaces(point.y)};
}

std::vector<BandShares> bandsOf(const Tally::ByBand& successes, const Tally::ByBand& deaths, std::size_t samples) {
    std::vector<BandShares> bands;
    for (std::size_t band = 0; band < kSkillBands && samples >= kSkillBands; ++band) {
        const std::size_t tries = (samples + kSkillBands - 1 - band) / kSkillBands;
        bands.push_back(
            {successes.at(band) / static_cast<double>(tries), deaths.at(band) / static_cast<double>(tries)});
    }
    return bands;
}

}  // namespace

MotorModel::MotorModel(const Graph& graph, Settings settings, int effort)
    : graph_(&graph),
      settings_(std::move(settings)),
      effort_(effort),
      errors_(settings_.player, graph.terrain->rule(), settings_.seed, settings_.samples),
      practice_(practiceTries(practiceCrowd(), graph.terrain->rule(), kPracticeTries * (effort > 1 ? 4 : 1))),
      ownPractice_(practiceTries(settings_.player, graph.terrain->rule(), practice_.size())),
      flawless_(flawlessTry(graph.terrain->rule(), settings_.player.reactionTime)) {
    const auto isCutShort = [&](const Site& site) { return site.region.bottom > graph.terrain->deathHeight(); };
    if (isCutShort(graph.startSite) || std::ranges::any_of(graph.sites, isCutShort))
        finder_.emplace(*graph.terrain, graph.surfaces);
}

LegTask MotorModel::taskOf(MoveIndex index) const {
    const Move& move = graph_->moves[index];
    const Stance& from = graph_->stances[move.from];
    const Site& site = graph_->siteOf(move.from);
    return {&site, graph_->tables.get(), site.padFor(move.to), from.surface && !from.landing};
}

TechniqueSearch MotorModel::searchWith(MotorMemo* memo) const {
    LegMemo* kept = memo != nullptr ? &memo->techniques : nullptr;
    return TechniqueSearch(
        {graph_->terrain.get(), practice_, ownPractice_, flawless_, effort_, kept != nullptr ? kept : &legs_, kept});
}

MoveTechnique MotorModel::techniqueFor(MoveIndex move, TechniqueSearch& search) const {
    return search.choose(taskOf(move), graph_->moves[move].attempts.all());
}

std::vector<MotorModel::Tries> MotorModel::triesAt(MoveIndex move, MotorMemo* memo) const {
    std::vector<Tries> legs;
    std::uint64_t key = keyOf(*graph_, graph_->endsOf(move));
    TechniqueSearch search = searchWith(memo);
    for (const auto& [task, technique] : techniqueFor(move, search).legs) {
        const TryBuilder builder(task, technique);
        const InputErrorTable::Tries tries = errors_.triesFor(key++);
        legs.push_back({task, {}});
        for (std::size_t i = 0; i < errors_.samples(); ++i) legs.back().simulated.push_back(builder.build(tries[i]));
    }
    return legs;
}

Rating MotorModel::ratingOf(MoveIndex move, const Tally& tally) const {
    const Site& site = graph_->siteOf(graph_->moves[move].from);
    Rating rating;
    rating.probability = estimateOf(sumOf(tally.successes), settings_.samples);
    rating.difficulty = 1 - rating.probability.value;
    rating.technique = tally.technique;
    rating.arc = tally.arc;
    rating.crossing = {toFourPlaces(tally.crossing.takeoffX), toFourPlaces(tally.crossing.landingX)};
    if (tally.spikeHits > 0)
        rating.harms.push_back({static_cast<double>(tally.spikeHits) / settings_.samples, site.scene.rule.spikeCost});
    if (tally.windowTicks) rating.window = *tally.windowTicks / static_cast<double>(site.scene.rule.tickRate);
    Tally::ByBand deaths{};
    for (const Tally::Ending& ending : tally.misses) {
        const double count = sumOf(ending.counts);
        Miss miss{ending.kind, ending.pad ? site.pads[*ending.pad].surface : std::nullopt, count / settings_.samples,
                  site.scene.origin + ending.sum * (1 / count)};
        // They are taken to drop straight on.
        if (ending.fellOut) miss.surface = finder_.value().below(miss.place);
        if (ending.fellOut && miss.surface) {
            miss.kind = MissKind::Landed;
            miss.place.y = graph_->surfaces[*miss.surface].y;
        }
        addMiss(rating.misses, miss);
        if (miss.kind != MissKind::Died) continue;
        DeathSpot spot{ending.cause, miss.place, miss.share};
        if (ending.cause == Death::Fall) spot = deathBelow(*graph_->terrain, miss.place, miss.share);
        spot.place = toFourPlaces(spot.place);
        rating.deaths.push_back(spot);
        std::ranges::transform(deaths, ending.counts, deaths.begin(), std::plus<>());
    }
    if (settings_.player.skillSpread > 0) rating.bands = bandsOf(tally.successes, deaths, errors_.samples());
    for (Miss& miss : rating.misses) miss.place = toFourPlaces(miss.place);
    std::stable_sort(rating.misses.begin(), rating.misses.end(),
                     [](const Miss& a, const Miss& b) { return a.share > b.share; });
    return rating;
}

Ratings MotorModel::rate(MotorMemo* memo, const std::stop_token& stop) const {
    if (std::ranges::none_of(graph_->terrain->entities(), &Entity::isEnemy))
        return rateJumps(memo, settings_.keepsArcs, stop);
    const Ratings jumps = rateJumps(memo, true, stop);
    return withEnemies(
        *graph_, [&](MoveIndex move) { return jumps[move]; }, findMeetings(*graph_, jumps, stop), settings_.player,
        settings_.keepsArcs, stop);
}

Ratings MotorModel::rateJumps(MotorMemo* memo, bool keepsArcs, const std::stop_token& stop,
                              std::optional<StanceIndex> only) const {
    const Player& player = settings_.player;
    const Digest common = Digest()
                              .with(player.timingError, player.reactionTime, player.aimError, player.skillSpread)
                              .with(player.lapseChance, player.lapseError, player.startDelay)
                              .with(settings_.samples, settings_.seed);

    // Moves that differ only in what follows them have the same tries, and with holds those are dear.
    MotorMemo own;
    if (memo == nullptr && graph_->terrain->hasExtras()) memo = &own;

    const auto tallyOf = [&](MoveIndex index, TechniqueSearch& search) {
        const LegTask task = taskOf(index);
        const std::uint64_t key = keyOf(*graph_, graph_->endsOf(index));
        Digest digest = common.with(task.site->digest, task.target.value(), task.fromRest, key);
        for (const Attempt& attempt : graph_->moves[index].attempts.all()) {
            digest = digest.with(attempt.launch, attempt.plan, attempt.outcome.ticks);
            for (const HoldLeg& leg : attempt.legs) digest = digest.with(leg.plan);
        }
        return recall(memo != nullptr && memo->keepsTallies ? &memo->tallies : nullptr, digest, [&] {
            return playTries(*graph_->terrain, techniqueFor(index, search), errors_, key, flawless_);
        });
    };

    // The moves from one stance share a search, and lie next to each other.
    std::vector<std::size_t> firsts;
    for (const MoveIndex move : graph_->moves.indices()) {
        if (firsts.empty() || graph_->moves[MoveIndex(firsts.back())].from != graph_->moves[move].from)
            firsts.push_back(move.value());
    }
    firsts.push_back(graph_->moves.size());
    Ratings ratings(graph_->moves.size(), keepsArcs);
    forEachInParallel(firsts.size() - 1, stop, [&](std::size_t group) {
        if (only && graph_->moves[MoveIndex(firsts[group])].from != *only) return;
        TechniqueSearch search = searchWith(memo);
        for (std::size_t i = firsts[group]; i < firsts[group + 1]; ++i) {
            if (stop.stop_requested()) throw Cancelled();
            const MoveIndex move(i);
            Rating rating;
            rating.probability = {1, 1, 1};
            if (!graph_->moves[move].automatic) rating = ratingOf(move, tallyOf(move, search));
            ratings.set(move, rating);
        }
    });
    return ratings;
}

}  // namespace foothold
