#include "difficulty/margin/margin.h"

#include <algorithm>
#include <cmath>

#include "base/parallel.h"
#include "difficulty/ledge.h"

namespace foothold {
namespace {

class MarginModel {
public:
    MarginModel(const Graph& graph, const Player& player)
        : graph_(graph),
          player_(player),
          jump_(biggestJump(graph)),
          finder_(*graph.terrain, graph.surfaces),
          enemies_(graph.surfaces.size()) {
        for (const Entity& entity : graph.terrain->entities()) {
            const bool inTheWay = entity.isEnemy() && entity.kind != EntityKind::Cannon;
            const auto surface = inTheWay ? finder_.below({entity.x, entity.y}) : std::nullopt;
            if (surface) enemies_[*surface].push_back(&entity);
        }
        const Terrain& terrain = *graph.terrain;
        const Rect goal = terrain.goalPlatform() ? terrain.solids()[*terrain.goalPlatform()].box
                                                 : terrain.goalRegion().value_or(Rect{});
        onward_ = signOf(toward(goal.centre().x - terrain.start().x));
        startSurface_ = finder_.below(terrain.start());
    }

    Rating rate(MoveIndex move) const {
        Rating rating;
        rating.technique = graph_.moves[move].kind;
        rating.margin = isGiven(graph_, move) ? 1 : marginOf(move);
        rating.modelled = rating.margin > 0;
        const double success = successOf(rating.margin.value_or(0), player_);
        rating.probability = {success, success, success};
        rating.difficulty = 1 - success;
        if (!rating.modelled) return rating;

        if (success < 1) {
            rating.misses = missesOf(graph_, finder_, move, 1 - success,
                                     [&](MoveIndex other) { return successOf(marginOf(other), player_); });
        }
        passEnemies(move, rating);
        return rating;
    }

private:
    /// Moving platforms count at their nearest, with a gap wider in proportion to their speed.
    double marginOf(MoveIndex move) const {
        const auto [source, target] = ledgesOf(graph_, move);
        const Rect from = source.swept();
        const Rect to = target.swept();
        const double rise = std::max(to.bottom - from.top, std::min(to.top - from.bottom, 0.0));
        double gap = std::max({to.left - from.right, from.left - to.right, 0.0});
        // To a ledge that lies wholly under or over the other, the way is round the nearer end.
        const double inset = std::min(to.left - from.left, from.right - to.right);
        const double overhang = std::min(from.left - to.left, to.right - from.right);
        if (rise < 0 && inset > 0) gap = inset;
        if (rise > 0 && overhang > 0 && !target.oneWay) gap = 2 * overhang;
        return errorMargin(jump_, gap + player_.movingAllowance * (source.speed + target.speed), rise);
    }

    /// Adds the enemies between the far end of the move's surface, or the start, and its take-off.
    void passEnemies(MoveIndex move, Rating& rating) const {
        const auto& surface = graph_.stances[graph_.moves[move].from].surface;
        if (!surface || enemies_[*surface].empty() || graph_.surfaces[*surface].withinGoal) return;
        auto [source, target] = ledgesOf(graph_, move);
        if (const auto& spot = graph_.surfaces[*surface].goalSpot; spot && graph_.moves[move].automatic)
            target.left = target.right = *spot;
        const double side = target.left >= source.right ? 1 : (target.right <= source.left ? -1 : onward_);
        const double entry = surface == startSurface_ ? graph_.terrain->start().x : source.end(-side);
        const double takeoff = std::clamp(target.end(target.y < source.y ? side : -side), source.left, source.right);

        for (const Entity* enemy : enemies_[*surface]) {
            if (enemy->x < std::min(entry, takeoff) || enemy->x > std::max(entry, takeoff)) continue;
            const double gap = enemy->kind == EntityKind::Enemy ? player_.enemyGap : player_.spikyEnemyGap;
            // Enemies lower a chance; they never close a way.
            const double passed = successOf(std::max(errorMargin(jump_, gap, 0), 1e-6), player_);
            Threat threat{enemy->shoots() ? Death::Shot : Death::Enemy,
                          {enemy->x, source.y},
                          costOfHit(graph_.terrain->character(), enemy->damage)};
            threat.chances.fill(1 - passed);
            rating.addThreat(*graph_.terrain, threat);
        }
    }

    const Graph& graph_;
    const Player& player_;
    Parabola jump_;
    SurfaceFinder finder_;
    Table<Surface, std::vector<const Entity*>> enemies_;
    double onward_ = 1;  ///< The side of the start on which the goal lies.
    std::optional<SurfaceIndex> startSurface_;
};

}  // namespace

Parabola biggestJump(const Graph& graph) {
    const MotionTables& tables = *graph.tables;
    return {tables.highestRise(),
            tables.reach(tables.rule().topSpeed, tables.longestFlight(0)) + 2 * graph.terrain->halfWidth()};
}

double errorMargin(const Parabola& jump, double gap, double rise) {
    if (gap <= 0 && rise <= 0) return 1;
    if (jump.height <= 0 || rise >= jump.height) return 0;
    const double length = jump.range / 2 * (1 + std::sqrt(1 - rise / jump.height));
    if (gap >= length) return 0;
    if (rise <= 0) return 1 - gap / length;

    const auto marginAt = [&](double x) { return (1 - x / length) * (1 - rise / jump.at(x)); };
    // From where the jump first clears the ledge, the margin rises to one peak and falls.
    double near = std::max(gap, jump.range - length);
    double far = length;
    for (int step = 0; step < 60; ++step) {
        const double third = (far - near) / 3;
        if (marginAt(near + third) < marginAt(far - third)) {
            near += third;
        } else {
            far -= third;
        }
    }
    return std::max(marginAt(near), 0.0);
}

double successOf(double margin, const Player& player) {
    return margin > 0 ? std::pow(margin, player.marginExponent) : 0;
}

Ratings rateByMargin(const Graph& graph, const Player& player, const std::stop_token& stop) {
    const MarginModel model(graph, player);
    Ratings ratings(graph.moves.size());
    forEachInParallel(ratings.size(), stop,
                      [&](std::size_t i) { ratings.set(MoveIndex(i), model.rate(MoveIndex(i))); });
    return ratings;
}

}  // namespace foothold
