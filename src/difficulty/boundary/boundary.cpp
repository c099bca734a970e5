#include "difficulty/boundary/boundary.h"

#include <algorithm>
#include <cmath>

#include "base/parallel.h"
#include "difficulty/boundary/factors.h"
#include "difficulty/boundary/takeoff_noise.h"

namespace foothold {
namespace {

EdgeKind kindOf(const ArcSet& set, const Ledge& target, const Ballistics& ballistics) {
    const Character& character = ballistics.character();
    const double rise = target.y - set.source().y;
    if (set.shape() == JumpShape::Trivial) {
        const Curve once = ballistics.upright(std::max(ballistics.takeoffSpeed(0), ballistics.takeoffSpeed(kFar)));
        if (rise > once.at(once.apexTime()) + kSkin) return EdgeKind::DoubleJump;
        return rise > 0 ? EdgeKind::Jump : (rise < 0 ? EdgeKind::Drop : EdgeKind::Walk);
    }
    if (set.shape() == JumpShape::Falling)
        return character.jumpType == JumpType::Double ? EdgeKind::DoubleJump : EdgeKind::Drop;
    const bool once = std::any_of(set.arcs().begin(), set.arcs().end(),
                                  [](const BoundaryArc& arc) { return arc.reaches && !arc.second; });
    return once ? (character.jumpType == JumpType::None ? EdgeKind::Drop : EdgeKind::Jump) : EdgeKind::DoubleJump;
}

/// The share of samples that reach, over DC. Each boundary arc has as many; those of one that fails count as failed.
Estimate probabilityOf(const ArcSet& set, const ArcCount& count, TakeoffNoise& takeoffNoise, int samples) {
    if (count.reaching == 0) return {};
    if (set.shape() == JumpShape::Trivial) return {1 / weightOf(count), 1 / weightOf(count), 1 / weightOf(count)};
    const int each = (samples + count.reaching - 1) / count.reaching;
    int successes = 0;
    for (const BoundaryArc& arc : set.arcs()) {
        for (int i = 0; arc.reaches && i < each; ++i) {
            const std::optional<BoundaryArc> sample = takeoffNoise.sample(set, arc);
            successes += sample && sample->reaches ? 1 : 0;
        }
    }
    const auto [value, low, high] = estimateOf(successes, each * count.reaching);
    const double scale = count.reaching / (count.generated * count.coefficient);
    return {std::min(value * scale, 1.0), std::min(low * scale, 1.0), std::min(high * scale, 1.0)};
}

}  // namespace

BoundaryModel::BoundaryModel(const Terrain& terrain, Settings settings)
    : obstacles_(settings.ignoreObstacles ? nullptr : &terrain),
      settings_(std::move(settings)),
      ballistics_(terrain.character()) {}

std::vector<Placement> BoundaryModel::easiestPlacements(const Ledge& source, const Ledge& target) const {
    if (!source.track.moves() && !target.track.moves()) return {{source, target}};
    std::vector<Placement> easiest;
    std::tuple least(true, kFar, kFar);
    for (const std::vector<Placement>& list : placementsOf(source, target)) {
        for (std::size_t i = 0; i < list.size(); ++i) {
            const auto& [from, to] = list[i];
            const ArcCount count = countOf(ArcSet(ballistics_, obstacles_, from, to), to);
            const double distance =
                std::hypot(std::max({to.left - from.right, from.left - to.right, 0.0}), to.y - from.y);
            const std::tuple rank(count.reaching == 0, weightOf(count), distance);
            if (rank >= least) continue;
            least = rank;
            easiest = {list[i]};
            if (i > 0) easiest.push_back(list[i - 1]);
            if (i + 1 < list.size()) easiest.push_back(list[i + 1]);
        }
    }
    return easiest;
}

Rating BoundaryModel::rate(const Ledge& source, const Ledge& target, std::uint64_t key) const {
    const std::vector<Placement> placements = easiestPlacements(source, target);
    const auto share = 1 / static_cast<double>(placements.size());
    TakeoffNoise takeoffNoise(settings_.player, settings_.seed, key);
    Rating rating;
    for (const auto& [from, to] : placements) {
        const ArcSet set(ballistics_, obstacles_, from, to);
        const ArcCount count = countOf(set, to);
        if (!rating.arcs) {
            rating.arcs = count;
            rating.difficulty = weightOf(count);
            rating.modelled = count.reaching > 0;
            rating.technique = kindOf(set, to, ballistics_);
            if (obstacles_ == nullptr) rating.arc = Trajectory(set.bestPath());
        }
        const auto [value, low, high] = probabilityOf(set, count, takeoffNoise, settings_.samples);
        rating.probability = {rating.probability.value + share * value, rating.probability.low + share * low,
                              rating.probability.high + share * high};
    }
    return rating;
}

ArcDrawing BoundaryModel::draw(const Ledge& source, const Ledge& target, int samplesAnArc) const {
    ArcDrawing drawing{easiestPlacements(source, target).front(), {}, {}};
    const ArcSet set(ballistics_, obstacles_, drawing.placement.source, drawing.placement.target);
    if (set.shape() == JumpShape::Trivial && set.reaching() > 0) drawing.boundary.push_back({set.bestPath(), true});
    TakeoffNoise takeoffNoise(settings_.player, settings_.seed, 0);
    for (const BoundaryArc& arc : set.arcs()) {
        drawing.boundary.push_back({set.pathOf(arc), arc.reaches});
        for (int i = 0; arc.reaches && i < samplesAnArc; ++i) {
            if (const auto sample = takeoffNoise.sample(set, arc))
                drawing.samples.push_back({set.pathOf(*sample), sample->reaches});
        }
    }
    return drawing;
}

Ratings BoundaryModel::rate(const Graph& graph, const std::stop_token& stop) const {
    const SurfaceFinder finder(*graph.terrain, graph.surfaces);
    Ratings ratings(graph.moves.size());
    forEachInParallel(ratings.size(), stop, [&](std::size_t i) {
        const MoveIndex move(i);
        Rating rating;
        if (isGiven(graph, move)) {
            rating.probability = {1, 1, 1};
            rating.difficulty = 1;
        } else {
            const auto [source, target] = ledgesOf(graph, move);
            rating = rate(source, target, keyOf(graph, graph.endsOf(move)));
        }
        if (!rating.arcs || !rating.modelled) rating.technique = graph.moves[move].kind;
        ratings.set(move, rating);
    });
    const auto chanceOf = [&](MoveIndex move) { return ratings.chanceOf(move); };
    for (const MoveIndex move : ratings.indices()) {
        if (!ratings.isModelled(move) || chanceOf(move) >= 1 - 1e-12) continue;
        Rating rating = ratings[move];
        rating.misses = missesOf(graph, finder, move, 1 - chanceOf(move), chanceOf);
        ratings.set(move, rating);
    }
    return ratings;
}

}  // namespace foothold
