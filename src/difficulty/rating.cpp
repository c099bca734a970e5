#include "difficulty/rating.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace foothold {

Estimate estimateOf(int successes, int trials) {
    return estimateOfShare(static_cast<double>(successes) / trials, trials);
}

Estimate estimateOfShare(double share, double trials) {
    constexpr double kZ = 1.959963984540054;
    const double n = trials;
    const double p = share;
    const double shrink = 1 / (1 + kZ * kZ / n);
    const double centre = (p + kZ * kZ / (2 * n)) * shrink;
    const double half = kZ * std::sqrt(p * (1 - p) / n + kZ * kZ / (4 * n * n)) * shrink;
    return {p, p <= 0 ? 0 : centre - half, p >= 1 ? 1 : centre + half};
}

std::vector<Vec2> arcOf(const Graph& graph, MoveIndex move, const Rating& rating) {
    return rating.arc.empty() && graph.proved ? graph.arcOf(move) : rating.arc.points();
}

std::uint64_t keyOf(const Graph& graph, const Ends& ends) {
    const auto nameOf = [&](std::optional<SurfaceIndex> surface) {
        return surface ? std::string_view(graph.surfaces[*surface].id.text) : "";
    };
    return Digest().with(nameOf(ends.first), nameOf(ends.second)).value();
}

double Rating::deathShare() const {
    for (const Miss& miss : misses) {
        if (miss.kind == MissKind::Died) return miss.share;
    }
    return 0;
}

Rating Rating::inBand(std::size_t band) const {
    Rating rating = *this;
    if (band >= bands.size()) return rating;
    const auto [success, death] = bands[band];
    const double allDeaths = deathShare();
    double allOthers = -allDeaths;
    for (const Miss& miss : misses) allOthers += miss.share;
    rating.probability.value = success;
    for (Miss& miss : rating.misses)
        miss.share *= miss.kind == MissKind::Died ? death / allDeaths : std::max(1 - success - death, 0.0) / allOthers;
    for (DeathSpot& spot : rating.deaths) spot.share *= death / allDeaths;
    return rating;
}

std::vector<DeathSpot> Rating::deathSpots(const Terrain& terrain) const {
    const auto death = std::ranges::find(misses, MissKind::Died, &Miss::kind);
    if (!deaths.empty() || death == misses.end()) return deaths;
    return {deathBelow(terrain, death->place, death->share)};
}

double Threat::chance() const {
    return std::accumulate(chances.begin(), chances.end(), 0.0) / kSkillBands;
}

void Rating::addThreat(const Terrain& terrain, const Threat& threat) {
    const double chance = threat.chance();
    if (chance <= 0) return;
    enemyRisk += (1 - enemyRisk) * chance;
    if (threat.cost < terrain.rule().fullHealth) return harms.push_back({chance, threat.cost});

    if (bands.empty() && threat.chances.front() != threat.chances.back())
        bands.assign(kSkillBands, {probability.value, deathShare()});
    for (std::size_t band = 0; band < bands.size(); ++band) {
        const double hit = threat.chances.at(band);
        bands[band] = {bands[band].success * (1 - hit), bands[band].death * (1 - hit) + hit};
    }
    probability = {probability.value * (1 - chance), probability.low * (1 - chance), probability.high * (1 - chance)};
    difficulty = 1 - probability.value;
    if (deaths.empty()) deaths = deathSpots(terrain);
    for (Miss& miss : misses) miss.share *= 1 - chance;
    for (DeathSpot& spot : deaths) spot.share *= 1 - chance;
    deaths.push_back({threat.cause, threat.place, chance});
    auto death =
        std::find_if(misses.begin(), misses.end(), [](const Miss& miss) { return miss.kind == MissKind::Died; });
    if (death == misses.end()) death = misses.insert(death, Miss{});
    if (chance > death->share) death->place = threat.place;
    death->share += chance;
    std::stable_sort(misses.begin(), misses.end(), [](const Miss& a, const Miss& b) { return a.share > b.share; });
}

DeathSpot deathBelow(const Terrain& terrain, Vec2 point, double share) {
    const std::optional<SolidIndex> below = terrain.solidBelow(point);
    if (below && terrain.solids()[*below].solidity == Solidity::Deadly)
        return {Death::Spikes, {point.x, terrain.solids()[*below].box.top}, share};
    return {Death::Fall, {point.x, terrain.deathHeight()}, share};
}

double expectedDamage(const Graph& graph, MoveIndex move, const Rating& rating) {
    double damage = graph.moves[move].hits() * graph.terrain->rule().spikeCost;
    for (const auto& [share, cost] : rating.harms) damage += share * cost;
    return damage;
}

}  // namespace foothold
