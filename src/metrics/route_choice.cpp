#include "metrics/route_choice.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <queue>

#include "reach/graph/route_time.h"

namespace foothold {
namespace {

constexpr double kNoWay = std::numeric_limits<double>::infinity();
/// A long surface is cut into spots of about this many tiles.
constexpr double kSpotLength = 3;
/// An option that fewer players choose is left out.
constexpr double kRarestShare = 0.01;

// What a move looks like beside its length and its risk, in seconds.
constexpr double kCostOfDrop = 0.2;
constexpr double kCostOfJump = 0.6;
constexpr double kCostOfTrick = 1.2;
/// Spikes are touched on purpose only where there is no other way; so is an approximate move taken.
constexpr double kCostOfLastResort = 1e6;

/// An option with what it looks like to cost.
struct Way {
    SpotIndex from;
    SpotOption option;
    double cost = 0;
};

double effortOf(EdgeKind technique) {
    if (technique == EdgeKind::Walk || technique == EdgeKind::Drop) return kCostOfDrop;
    return technique == EdgeKind::Jump ? kCostOfJump : kCostOfTrick;
}

/// Players judge a way by its jumps. They meet its enemies only when they get there.
double apparentRisk(const Rating& rating) {
    double spared = 1;
    for (const DeathSpot& spot : rating.deaths)
        spared -= spot.cause == Death::Enemy || spot.cause == Death::Shot ? spot.share : 0;
    return std::max(std::log(std::max(spared, 1e-9) / workingProbability(rating)), 0.0);
}

bool isOnTheWay(const Graph& graph, StanceIndex stance) {
    return graph.stances[Graph::kStart].reachesGoal ? graph.stances[stance].reachesGoal
                                                    : graph.stances[stance].reachable;
}

/// The spot that players make for, if the goal cannot be reached.
std::optional<SpotIndex> deadEndOf(const Graph& graph, const Table<Spot>& spots) {
    if (graph.stances[Graph::kStart].reachesGoal) return std::nullopt;
    const auto distanceOf = [&](SpotIndex spot) {
        return graph.terrain->goalPlace().distanceTo(Rect::at(spots[spot].place));
    };
    std::optional<SpotIndex> nearest;
    for (const SpotIndex spot : spots.indices()) {
        const Stance& stance = graph.stances[spots[spot].stance];
        if (stance.surface && stance.reachable && (!nearest || distanceOf(spot) < distanceOf(*nearest))) nearest = spot;
    }
    return nearest;
}

/// Dijkstra's algorithm, backward from the goal or from the `deadEnd`.
void measureCosts(Table<Spot>& spots, const std::vector<Way>& ways, std::optional<SpotIndex> deadEnd) {
    using Item = std::pair<double, SpotIndex>;
    std::priority_queue<Item, std::vector<Item>, std::greater<>> open;
    const auto offer = [&](const Way& way, double after) {
        if (after + way.cost < spots[way.from].cost) open.emplace(spots[way.from].cost = after + way.cost, way.from);
    };
    Table<Spot, std::vector<const Way*>> arriving(spots.size());
    for (const Way& way : ways) {
        if (way.option.next) arriving[*way.option.next].push_back(&way);
        if (!way.option.next) offer(way, 0);
    }
    if (deadEnd) open.emplace(spots[*deadEnd].cost = 0, *deadEnd);
    while (!open.empty()) {
        const auto [cost, spot] = open.top();
        open.pop();
        if (cost > spots[spot].cost) continue;
        for (const Way* way : arriving[spot]) offer(*way, cost);
    }
}

void normalise(std::vector<SpotOption>& options) {
    double total = 0;
    for (const SpotOption& option : options) total += option.share;
    for (SpotOption& option : options) option.share /= total;
}

}  // namespace

RouteChoice::RouteChoice(const Graph& graph, const Ratings& ratings, const Settings& settings, const Strategy& safest) {
    if (settings.model == Model::Motor && settings.player.routeStyle == RouteStyle::Direct) {
        layOutSpots(graph, true);
        chooseDirectWays(graph, ratings, settings.player);
        // Where the way that looks best takes too long, players have learnt one that does not.
        if (!graph.quickest || secondsFor(graph, likeliestRoute()) <= graph.terrain->world().timeLimit()) return;
    }
    layOutSpots(graph, false);
    follow(graph, safest);
}

std::optional<MoveIndex> RouteChoice::moveAhead(SpotIndex spot) const {
    while (!spots_[spot].options.empty()) {
        const SpotOption& option = *std::ranges::max_element(spots_[spot].options, {}, &SpotOption::share);
        if (option.move) return option.move;
        spot = option.next.value();
    }
    return std::nullopt;
}

SpotIndex RouteChoice::spotAt(StanceIndex stance, double x) const {
    const std::size_t first = firstSpots_[stance.value()];
    const std::size_t count = firstSpots_[stance.value() + 1] - first;
    if (count == 1) return SpotIndex(first);
    const double left = spots_[SpotIndex(first)].place.x;
    const double position = std::round((x - left) / (spots_[SpotIndex(first + 1)].place.x - left));
    return SpotIndex(first + static_cast<std::size_t>(std::clamp(position, 0.0, static_cast<double>(count - 1))));
}

void RouteChoice::layOutSpots(const Graph& graph, bool splitsSurfaces) {
    spots_ = {};
    countsWalks_ = splitsSurfaces;
    firstSpots_.clear();
    for (const StanceIndex index : graph.stances.indices()) {
        firstSpots_.push_back(spots_.size());
        const Stance& stance = graph.stances[index];
        if (!stance.surface) {
            spots_.add({index, graph.terrain->start(), kNoWay});
            continue;
        }
        const Surface& surface = graph.surfaces[*stance.surface];
        const double length = surface.standRight - surface.standLeft;
        const bool splits =
            splitsSurfaces && !stance.landing && !surface.live && !surface.withinGoal && isOnTheWay(graph, index);
        const int count = splits ? std::max(1, static_cast<int>(length / kSpotLength + 0.501)) : 1;
        for (int i = 0; i < count; ++i)
            spots_.add({index, {surface.standLeft + (i + 0.5) * length / count, surface.y}, kNoWay});
    }
    firstSpots_.push_back(spots_.size());
}

void RouteChoice::follow(const Graph& graph, const Strategy& strategy) {
    for (Spot& spot : spots_) {
        spot.cost = strategy.cost[spot.stance];
        const std::optional<MoveIndex>& move = strategy.choice[spot.stance];
        if (!move) continue;
        const std::optional<StanceIndex>& next = graph.moves[*move].next;
        spot.options = {{move, next ? std::optional(spotAt(*next, 0)) : std::nullopt}};
    }
}

void RouteChoice::chooseDirectWays(const Graph& graph, const Ratings& ratings, const Player& player) {
    const MotionRule& rule = graph.terrain->rule();
    const double speed = static_cast<double>(rule.topSpeed) * rule.tickRate;
    std::vector<Way> ways;
    for (std::size_t i = 1; i < spots_.size(); ++i) {
        const SpotIndex left(i - 1);
        const SpotIndex right(i);
        if (spots_[left].stance != spots_[right].stance) continue;
        const double seconds = (spots_[right].place.x - spots_[left].place.x) / speed;
        ways.insert(ways.end(), {{left, {std::nullopt, right}, seconds}, {right, {std::nullopt, left}, seconds}});
    }
    for (const MoveIndex index : graph.moves.indices()) {
        const Move& move = graph.moves[index];
        if (!isOnTheWay(graph, move.from) || (move.to && !move.next)) continue;
        const Rating rating = ratings.fromTakeoff(index);
        const auto& surface = graph.stances[move.from].surface;
        const double x = surface ? graph.surfaces[*surface].goalSpot.value_or(0) : graph.terrain->start().x;
        const auto [takeoffX, landingX] = rating.crossing.value_or(Crossing{x, x});
        Way way{spotAt(move.from, takeoffX), {index, std::nullopt}};
        if (move.to) way.option.next = spotAt(move.next.value(), landingX);
        const Vec2 step = way.option.next ? spots_[*way.option.next].place - spots_[way.from].place
                                          : Vec2{landingX - spots_[way.from].place.x, 0};
        way.cost = std::hypot(step.x, step.y) / speed + effortOf(rating.technique) +
                   player.caution * apparentRisk(rating) +
                   kCostOfLastResort * (move.hits() + (move.approximate ? 100 : 0));
        ways.push_back(way);
    }
    measureCosts(spots_, ways, deadEndOf(graph, spots_));

    for (const Way& way : ways) {
        Spot& spot = spots_[way.from];
        const double after = way.option.next ? spots_[*way.option.next].cost : 0;
        if (!(after < spot.cost)) continue;
        const double share = std::exp((spot.cost - (after + way.cost)) / std::max(player.wander, 1e-4));
        if (share >= kRarestShare) spot.options.push_back({way.option.move, way.option.next, share});
    }
    for (Spot& spot : spots_) normalise(spot.options);
}

Route RouteChoice::likeliestRoute() const {
    Route route;
    for (std::optional spot = SpotIndex(0); spot && !spots_[*spot].options.empty();) {
        const SpotOption& option = *std::ranges::max_element(spots_[*spot].options, {}, &SpotOption::share);
        if (option.move) route.push_back(*option.move);
        spot = option.next;
    }
    return route;
}

}  // namespace foothold
