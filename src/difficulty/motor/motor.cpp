#include "difficulty/motor/motor.h"

#include <algorithm>

#include "difficulty/motor/technique.h"
#include "reach/parallel.h"

namespace foothold {
namespace {

/// Tries are played this many at a time, to stay in the processor's cache.
constexpr std::size_t kBatch = 256;

void countMiss(Tally& tally, const Site& site, const Outcome& outcome) {
    MissKind kind = outcome.fate == Fate::Finished ? MissKind::Finished : MissKind::Landed;
    std::optional<PadIndex> pad = site.padOf(outcome);
    if (!pad && outcome.fate != Fate::Died && outcome.footing != Footing::Air) pad = site.home;
    if (!pad) kind = MissKind::Died;
    auto ending =
        std::find_if(tally.misses.begin(), tally.misses.end(), [&](const Tally::Ending& e) { return e.pad == pad; });
    if (ending == tally.misses.end()) ending = tally.misses.insert(ending, {kind, pad, 0, {}});
    ++ending->count;
    ending->sum = ending->sum + Vec2{outcome.x, outcome.y};
}

}  // namespace

MotorModel::MotorModel(const Graph& graph, Settings settings)
    : graph_(&graph),
      settings_(std::move(settings)),
      slips_(settings_.player, graph.terrain->rule(), settings_.seed, settings_.samples) {}

Challenge MotorModel::challengeOf(MoveIndex index) const {
    const Move& move = graph_->moves[index];
    const Stance& from = graph_->stances[move.from];
    const Site& site = graph_->siteOf(move.from);
    return {&site, graph_->abilities.get(), &settings_.player, site.padFor(move.to), from.surface && !from.landing};
}

std::vector<Performance> MotorModel::performancesOf(MoveIndex move) const {
    const Challenge challenge = challengeOf(move);
    const Performer performer(challenge, chooseTechnique(challenge, graph_->moves[move].attempts, slips_.rehearsal()),
                              largestSlip(challenge));
    std::vector<Performance> performances;
    for (const Slips& slips : slips_.samplesFor(keyOf(*graph_, graph_->endsOf(move))))
        performances.push_back(performer.perform(slips));
    return performances;
}

Tally MotorModel::play(MoveIndex move) const {
    const Challenge challenge = challengeOf(move);
    const Technique technique = chooseTechnique(challenge, graph_->moves[move].attempts, slips_.rehearsal());
    const Performer performer(challenge, technique, largestSlip(challenge));
    Tally tally;
    tally.windowTicks = timingWindow(challenge, technique);
    const Scene& scene = challenge.site->scene;
    const Performance flawless = performer.perform({});
    Sweep sweep(*graph_->terrain, scene);
    const Outcome landing = fly(sweep, scene, flawless.launch, flawless.script, &tally.arc);
    tally.technique = kindOf({flawless.launch, technique.plan, landing}, *challenge.site);
    tally.arc.erase(tally.arc.begin(),
                    tally.arc.begin() + std::clamp(static_cast<int>(flawless.script.pressAt), 0, landing.ticks - 1));

    for (std::span<const Slips> rest = slips_.samplesFor(keyOf(*graph_, graph_->endsOf(move))); !rest.empty();) {
        Flights& flights = freshFlights();
        for (const Slips& slips : rest.first(std::min(kBatch, rest.size()))) {
            const Performance performance = performer.perform(slips);
            flights.add(performance.launch, performance.script);
        }
        flights.run(scene);
        for (std::size_t i = 0; i < flights.size(); ++i) {
            const Outcome outcome = flights.outcome(i);
            if (challenge.isMet(outcome)) {
                ++tally.successes;
            } else {
                countMiss(tally, *challenge.site, outcome);
            }
        }
        rest = rest.subspan(flights.size());
    }
    return tally;
}

Rating MotorModel::ratingOf(MoveIndex move, const Tally& tally) const {
    const Site& site = graph_->siteOf(graph_->moves[move].from);
    Rating rating;
    rating.probability = estimateOf(tally.successes, settings_.samples);
    rating.difficulty = 1 - rating.probability.value;
    rating.technique = tally.technique;
    rating.arc = tally.arc;
    if (tally.windowTicks) rating.window = *tally.windowTicks / static_cast<double>(site.scene.rule.tickRate);
    for (const auto& [kind, pad, count, sum] : tally.misses) {
        rating.misses.push_back({kind, pad ? site.pads[*pad].surface : std::nullopt,
                                 static_cast<double>(count) / settings_.samples,
                                 site.scene.origin + sum * (1.0 / count)});
    }
    std::stable_sort(rating.misses.begin(), rating.misses.end(),
                     [](const Miss& a, const Miss& b) { return a.share > b.share; });
    return rating;
}

Ratings MotorModel::rate(MotorMemo* memo, const std::stop_token& stop) const {
    const Player& player = settings_.player;
    const Digest common =
        Digest().with(player.timingError, player.reactionTime, player.aimError, settings_.samples, settings_.seed);
    Ratings ratings(graph_->moves.size());
    forEachInParallel(ratings.size(), stop, [&](std::size_t i) {
        const MoveIndex index(i);
        const Move& move = graph_->moves[index];
        if (move.formality) {
            ratings[index].probability = {1, 1, 1};
            return;
        }
        const Challenge challenge = challengeOf(index);
        Digest digest = common.with(challenge.site->digest, challenge.target.value(), challenge.fromRest,
                                    keyOf(*graph_, graph_->endsOf(index)));
        for (const Attempt& attempt : move.attempts)
            digest = digest.with(attempt.launch, attempt.plan, attempt.outcome.ticks);
        ratings[index] = ratingOf(index, recall(memo, digest, [&] { return play(index); }));
    });
    if (memo != nullptr) memo->endRound();
    return ratings;
}

}  // namespace foothold
