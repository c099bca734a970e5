#include "calibrate/levels/level_forecast.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "difficulty/motor/enemy_risk.h"

namespace foothold {
namespace {

constexpr std::size_t kLapseRung = LevelForecaster::kRungs - 1;
/// The timing error of the first rung, in seconds, and how many times as large each next one is.
constexpr double kFirstRungError = 0.025;
constexpr double kRungRatio = 1.8;
/// The rung whose technique stands for all.
constexpr std::size_t kUsualRung = 2;
constexpr std::size_t kPlayersInBand = 4;

/// No outcome is taken to be surer than this is to 1.
constexpr double kLeastOutcome = 0.005;
/// The standard deviation, in tiles, of a logged place round the true one.
constexpr double kPlaceError = 2.5;
/// The share of attempts that are taken to end anywhere, for a reason that the model lacks.
constexpr double kUnexplained = 0.1;

Player playerAtRung(const Player& base, std::size_t rung) {
    Player player{.timingError = base.lapseError, .reactionTime = base.reactionTime, .aimError = base.aimError};
    if (rung == kLapseRung) return player;
    player.timingError = kFirstRungError * std::pow(kRungRatio, rung);
    const double scale = player.timingError / base.timingError;
    player.aimError *= scale;
    player.reactionTime *= std::sqrt(scale);
    return player;
}

template <class ByRung>
ByRung weightsOfBand(const Player& player, std::size_t band) {
    ByRung weights{};
    const auto add = [&](std::size_t rung, double weight) {
        weights.at(rung) += static_cast<float>(weight / kPlayersInBand);
    };
    for (std::size_t i = 0; i < kPlayersInBand; ++i) {
        const double scale = clumsinessOf(player, band * kPlayersInBand + i, kSkillBands * kPlayersInBand);
        const double error = player.timingError * scale;
        const double lapse = error < player.lapseError ? std::min(player.lapseChance * scale, 1.0) : 0;
        const double place =
            std::clamp(std::log(error / kFirstRungError) / std::log(kRungRatio), 0.0, kLapseRung - 1.001);
        const auto below = static_cast<std::size_t>(place);
        const double above = place - std::floor(place);
        add(kLapseRung, lapse);
        add(below, (1 - lapse) * (1 - above));
        add(below + 1, (1 - lapse) * above);
    }
    return weights;
}

/// Adds the share of each of `more` to the row of its like in `all`.
template <class Item, class Row, class IsLike>
void gatherShares(std::vector<Item>& all, std::vector<Row>& rows, const std::vector<Item>& more, std::size_t rung,
                  IsLike isLike) {
    for (const Item& item : more) {
        const auto at = static_cast<std::size_t>(
            std::ranges::find_if(all, [&](const Item& known) { return isLike(known, item); }) - all.begin());
        if (at == all.size()) {
            all.push_back(item);
            rows.emplace_back();
        }
        rows[at].at(rung) += static_cast<float>(item.share);
    }
}

}  // namespace

void LevelForecaster::Ladder::add(std::size_t rung, const Rating& rated) {
    success.at(rung) = static_cast<float>(rated.probability.value);
    gatherShares(rating.misses, misses, rated.misses, rung,
                 [](const Miss& a, const Miss& b) { return a.kind == b.kind && a.surface == b.surface; });
    gatherShares(rating.deaths, deaths, rated.deaths, rung, [](const DeathSpot& a, const DeathSpot& b) {
        return a.cause == b.cause && std::abs(a.place.x - b.place.x) < 1;
    });
    if (rung != kUsualRung) return;
    rating.technique = rated.technique;
    rating.crossing = rated.crossing;
    rating.harms = rated.harms;
}

Rating LevelForecaster::Ladder::mixed(const std::array<ByRung, kSkillBands>& weights, bool hasBands) const {
    const auto inBand = [&](const ByRung& shares, std::size_t band) {
        return std::inner_product(shares.begin(), shares.end(), weights.at(band).begin(), 0.0);
    };
    const auto overall = [&](const ByRung& shares) {
        double sum = 0;
        for (std::size_t band = 0; band < kSkillBands; ++band) sum += inBand(shares, band) / kSkillBands;
        return sum;
    };
    Rating mix = rating;
    mix.probability = estimateOfShare(std::min(overall(success), 1.0), Settings{}.samples);
    mix.difficulty = 1 - mix.probability.value;
    ByRung death{};
    for (std::size_t i = 0; i < misses.size(); ++i) {
        mix.misses[i].share = overall(misses[i]);
        if (mix.misses[i].kind == MissKind::Died) death = misses[i];
    }
    for (std::size_t i = 0; i < deaths.size(); ++i) mix.deaths[i].share = overall(deaths[i]);
    std::erase_if(mix.misses, [](const Miss& miss) { return miss.share <= 0; });
    std::erase_if(mix.deaths, [](const DeathSpot& spot) { return spot.share <= 0; });
    for (std::size_t band = 0; hasBands && band < kSkillBands; ++band)
        mix.bands.push_back({inBand(success, band), inBand(death, band)});
    return mix;
}

LevelForecaster::LevelForecaster(const Level& level, const Settings& settings, const std::stop_token& stop)
    : graph_(graphFor(level, settings, nullptr, stop)), settings_(settings), ladders_(graph_->moves.size()) {
    settings_.keepsArcs = false;
    settings_.deathsOnly = true;
    memo_->keepsTallies = false;
    Settings rough = settings_;
    rough.samples = roughSamples();
    for (std::size_t rung = 0; rung < kRungs; ++rung) {
        rough.player = playerAtRung(settings.player, rung);
        const Ratings jumps = MotorModel(*graph_, rough).rateJumps(memo_.get(), rung == kUsualRung, stop);
        for (const MoveIndex move : jumps.indices()) ladders_[move].add(rung, jumps.fromTakeoff(move));
        if (rung == kUsualRung) meetings_ = findMeetings(*graph_, jumps, stop);
    }
}

Forecast LevelForecaster::forecastOf(const Ratings& ratings, const Settings& settings) const {
    const PlayOutcomes outcomes = playOutcomesOf(*graph_, ratings, settings);
    Forecast forecast{outcomes.finish, outcomes.stuckSpots};
    for (const DeathSpot& spot : outcomes.deathSpots) forecast.ends.push_back({spot.place, spot.share});
    return forecast;
}

Forecast LevelForecaster::estimate(const Player& player, bool withEnemies) const {
    Settings settings = settings_;
    settings.player = player;
    std::array<ByRung, kSkillBands> weights{};
    for (std::size_t band = 0; band < kSkillBands; ++band) weights.at(band) = weightsOfBand<ByRung>(player, band);
    // A fall at the start depends on the start delay too, so it is played anew.
    std::optional<std::vector<Rating>> opening;
    const std::vector<MoveIndex>& firstMoves = graph_->stances[Graph::kStart].moves;
    if (std::ranges::any_of(firstMoves, [&](MoveIndex move) { return !graph_->moves[move].automatic; })) {
        opening = openings_->get(
            Digest().with(player.timingError, player.skillSpread, player.lapseChance, player.startDelay), [&] {
                settings.samples = roughSamples();
                const Ratings rated = MotorModel(*graph_, settings).rateJumps(memo_.get(), false, {}, Graph::kStart);
                std::vector<Rating> ratings;
                std::ranges::transform(firstMoves, std::back_inserter(ratings),
                                       [&](MoveIndex move) { return rated[move]; });
                return ratings;
            });
        openings_->endRound();
    }
    const auto jumpOf = [&](MoveIndex move) {
        return opening && graph_->moves[move].from == Graph::kStart
                   ? opening->at(static_cast<std::size_t>(std::ranges::find(firstMoves, move) - firstMoves.begin()))
                   : ladders_[move].mixed(weights, player.skillSpread > 0);
    };
    if (withEnemies) return forecastOf(foothold::withEnemies(*graph_, jumpOf, meetings_, player, false), settings);
    Ratings ratings(graph_->moves.size(), false);
    for (const MoveIndex move : ratings.indices()) ratings.set(move, jumpOf(move));
    return forecastOf(ratings, settings);
}

Forecast LevelForecaster::analysed(const Player& player, const std::stop_token& stop) const {
    Settings settings = settings_;
    settings.player = player;
    return forecastOf(MotorModel(*graph_, settings).rate(memo_.get(), stop), settings);
}

double logLikelihoodOf(const LevelAttempt& attempt, const Forecast& forecast, double levelWidth) {
    const double finish = std::lerp(kLeastOutcome, 1 - kLeastOutcome, forecast.finish);
    if (attempt.finished) return std::log(finish);
    if (!attempt.x) return std::log1p(-finish);
    double placed = 0;
    double density = 0;
    for (const EndSpot& spot : forecast.ends) {
        const double share = (1 - kUnexplained) * (1 - 2 * kLeastOutcome) * spot.share;
        placed += share;
        density += share * std::exp(-std::pow((*attempt.x - spot.place.x) / kPlaceError, 2) / 2) /
                   (kPlaceError * std::sqrt(2 * std::numbers::pi));
    }
    return std::log(density + (1 - finish - placed) / levelWidth);
}

}  // namespace foothold
