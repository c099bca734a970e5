#include "difficulty/motor/enemy_risk.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

#include "base/parallel.h"
#include "difficulty/motor/input_errors.h"

namespace foothold {
namespace {

/// Enemies lower a chance; they never close a way.
constexpr double kWorstChance = 0.9;

/// Merges the meetings with one enemy on one tile. The arrivals exclude each other, so each threat is the chance for
/// those whom that enemy has not hit before.
std::vector<Threat> threatsOf(const Meetings& meetings, const Terrain& terrain, const Player& player) {
    std::vector<Threat> threats;
    std::map<std::tuple<const Entity*, Death, double>, std::size_t> positions;
    std::vector<const Entity*> enemies;
    for (const Meeting& meeting : meetings) {
        const auto [at, fresh] =
            positions.try_emplace({meeting.enemy, meeting.cause, std::floor(meeting.place.x)}, threats.size());
        if (fresh) {
            threats.push_back({meeting.cause, meeting.place, costOfHit(terrain.character(), meeting.enemy->damage)});
            enemies.push_back(meeting.enemy);
        }
        const auto chances = chancesOfHit(player, terrain.rule(), meeting);
        for (std::size_t band = 0; band < kSkillBands; ++band)
            threats[at->second].chances.at(band) += chances.at(band) / kArrivals;
    }
    std::map<const Entity*, std::array<double, kSkillBands>> hitBefore;
    for (std::size_t i = 0; i < threats.size(); ++i) {
        for (std::size_t band = 0; band < kSkillBands; ++band) {
            double& chance = threats[i].chances.at(band);
            double& before = hitBefore[enemies[i]].at(band);
            const double spared = std::max(1 - before, 1 - kWorstChance);
            if (threats[i].cause == Death::Enemy) before += chance;
            chance = std::min(chance / spared, kWorstChance);
        }
    }
    return threats;
}

/// From the landing before, or else from the end of the surface that is nearer to the level's start.
std::span<const Threat> threatsBefore(const Graph& graph, const Ratings& ratings, MoveIndex move,
                                      const Rating& rating) {
    const Stance& from = graph.stances[graph.moves[move].from];
    if (!from.surface) return {};
    const Surface& surface = graph.surfaces[*from.surface];
    const double entry =
        from.landing ? graph.siteOf(graph.moves[move].from).scene.toWorld(graph.moves[move].witness().launch.x, 0).x
                     : std::clamp(graph.terrain->start().x, surface.standLeft, surface.standRight);
    return ratings.threatsOnWalk(*from.surface, entry,
                                 rating.crossing ? rating.crossing->takeoffX : surface.goalSpot.value_or(entry));
}

}  // namespace

std::array<double, kSkillBands> chancesOfHit(const Player& player, const MotionRule& rule, const Meeting& meeting) {
    const auto missOf = [&](double error) {
        if (meeting.window <= 0) return 1.0;
        return error > 0 ? std::erfc(meeting.window / 2 / error / std::numbers::sqrt2) : 0;
    };
    std::array<double, kSkillBands> chances{};
    for (std::size_t band = 0; band < kSkillBands; ++band) {
        const double scale = clumsinessOf(player, band);
        const double error = std::hypot(player.timingError, player.aimError / (rule.topSpeed * rule.tickRate)) * scale;
        const double mistimed = std::lerp(missOf(error), missOf(std::max(error, player.lapseError)),
                                          std::min(player.lapseChance * scale, 1.0));
        const double heedless = meeting.alert ? 0 : std::min(player.enemyLapse * scale, 1.0);
        chances.at(band) = std::min(std::lerp(mistimed, 1.0, heedless), kWorstChance);
    }
    return chances;
}

Ratings withEnemies(const Graph& graph, const std::function<Rating(MoveIndex)>& jumpOf, const LevelMeetings& meetings,
                    const Player& player, bool keepsArcs, const std::stop_token& stop) {
    const Terrain& terrain = *graph.terrain;
    Ratings ratings(graph.moves.size(), keepsArcs);
    Table<Surface, BothWays<std::vector<Threat>>> walks(graph.surfaces.size());
    for (const SurfaceIndex surface : walks.indices()) {
        for (const Steer way : {Steer::Left, Steer::Right})
            walks[surface][way] = threatsOf(meetings.walks[surface][way], terrain, player);
    }
    ratings.setWalks(std::move(walks));
    forEachInParallel(graph.moves.size(), stop, [&](std::size_t i) {
        const MoveIndex move(i);
        Rating rating = jumpOf(move);
        for (const Threat& threat : threatsOf(meetings.flights[move], terrain, player))
            rating.addThreat(terrain, threat);
        const std::span<const Threat> walk = threatsBefore(graph, ratings, move, rating);
        if (!walk.empty()) ratings.setFromTakeoff(move, rating);
        for (auto threat = walk.rbegin(); threat != walk.rend(); ++threat) rating.addThreat(terrain, *threat);
        ratings.set(move, rating);
    });
    return ratings;
}

}  // namespace foothold
