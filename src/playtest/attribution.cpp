#include "playtest/attribution.h"

#include <algorithm>
#include <cmath>

namespace foothold {
namespace {

/// An attempt that ends alive was at the route's next surface if it came within this many tiles of it.
constexpr double kNearMiss = 1;

}  // namespace

Attributor::Attributor(const Analysis& analysis)
    : graph_(analysis.graph.get()), strategy_(bestStrategy(*graph_, analysis.ratings)) {
    for (const SurfaceIndex surface : graph_->surfaces.indices())
        byId_.emplace(graph_->surfaces[surface].id.text, surface);
    for (const MoveIndex move : graph_->moves.indices()) moves_.try_emplace(graph_->endsOf(move), move);
}

std::optional<SurfaceIndex> Attributor::find(const SurfaceId& id) const {
    const auto found = byId_.find(id.text);
    return found == byId_.end() ? std::nullopt : std::optional(found->second);
}

double Attributor::missDistance(const PlayedAttempt& attempt, SurfaceIndex target) const {
    const Rect& top = graph_->surfaces[target].swept;
    const auto distance = [&](Vec2 feet) { return top.distanceTo(Rect::at(feet)); };
    double least = kFar;
    for (const Vec2 feet : attempt.path) least = std::min(least, distance(feet));
    return least < distance(attempt.path.front()) - kSkin ? least : kFar;
}

double Attributor::costFrom(SurfaceIndex surface) const {
    return graph_->rests[surface] ? strategy_.cost[*graph_->rests[surface]] : 0;
}

std::optional<Attribution> Attributor::operator()(const PlayedAttempt& attempt) const {
    const std::optional<SurfaceIndex> from = find(attempt.from);
    if (!from) return std::nullopt;
    const auto at = [&](std::optional<SurfaceIndex> to, bool made) {
        const auto move = moves_.find({from, to});
        return move == moves_.end() || to == from ? std::nullopt : std::optional(Attribution{move->second, made});
    };
    if (attempt.end == AttemptEnd::Finished) return at(std::nullopt, true);
    if (attempt.landedOn) {
        const std::optional<SurfaceIndex> landing = find(*attempt.landedOn);
        if (!landing) return std::nullopt;
        const auto& rest = graph_->rests[*from];
        const std::optional<MoveIndex> choice = rest ? strategy_.choice[*rest] : std::nullopt;
        const std::optional<SurfaceIndex> next = choice ? graph_->moves[*choice].to : std::nullopt;
        const bool fellShort =
            next && next != landing && costFrom(*landing) > costFrom(*next) && missDistance(attempt, *next) < kNearMiss;
        return fellShort ? at(next, false) : at(landing, true);
    }
    std::optional<SurfaceIndex> nearest;
    double least = kFar;
    for (auto move = moves_.lower_bound({from, std::nullopt}); move != moves_.end() && move->first.first == from;
         ++move) {
        const std::optional<SurfaceIndex> to = move->first.second;
        const double distance = to && to != from ? missDistance(attempt, *to) : kFar;
        if (distance < least) std::tie(least, nearest) = std::pair(distance, to);
    }
    return nearest ? at(nearest, false) : std::nullopt;
}

}  // namespace foothold
