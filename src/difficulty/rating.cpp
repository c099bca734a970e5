#include "difficulty/rating.h"

#include <algorithm>
#include <cmath>

namespace foothold {

Estimate estimateOf(int successes, int trials) {
    constexpr double kZ = 1.959963984540054;
    const double n = trials;
    const double p = successes / n;
    const double shrink = 1 / (1 + kZ * kZ / n);
    const double centre = (p + kZ * kZ / (2 * n)) * shrink;
    const double half = kZ * std::sqrt(p * (1 - p) / n + kZ * kZ / (4 * n * n)) * shrink;
    return {p, successes == 0 ? 0 : centre - half, successes == trials ? 1 : centre + half};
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

void Rating::addThreat(const Character& character, const Entity& enemy, double chance, Vec2 place) {
    if (chance <= 0) return;
    enemyRisk += (1 - enemyRisk) * chance;
    const int cost = costOfHit(character, enemy.damage);
    if (cost < fullHealth(character)) return harms.push_back({chance, cost});

    probability = {probability.value * (1 - chance), probability.low * (1 - chance), probability.high * (1 - chance)};
    difficulty = 1 - probability.value;
    for (Miss& miss : misses) miss.share *= 1 - chance;
    auto death =
        std::find_if(misses.begin(), misses.end(), [](const Miss& miss) { return miss.kind == MissKind::Died; });
    if (death == misses.end()) death = misses.insert(death, Miss{});
    if (chance > death->share) death->place = place;
    death->share += chance;
    std::stable_sort(misses.begin(), misses.end(), [](const Miss& a, const Miss& b) { return a.share > b.share; });
}

double expectedDamage(const Graph& graph, MoveIndex move, const Rating& rating) {
    double damage = graph.moves[move].hits() * graph.terrain->rule().spikeCost;
    for (const auto& [share, cost] : rating.harms) damage += share * cost;
    return damage;
}

}  // namespace foothold
