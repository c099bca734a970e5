#include "reach/graph/route_time.h"

#include <algorithm>
#include <cmath>
#include <queue>

namespace foothold {
namespace {

/// Where and when a move leaves its surface and arrives on the next, each as that surface is placed.
struct Stretch {
    double liftX = 0;
    double liftTravel = 0;  ///< How far along its track the platform then is.
    double landX = 0;
    double landTravel = 0;
    double ticks = 0;
    double landSpeed = 0;
};

Stretch stretchOf(const Graph& graph, const Move& move, const Attempt& attempt) {
    const Site& site = graph.siteOf(move.from);
    const Launch& launch = attempt.launch;
    const bool fromRest = site.home && !graph.stances[move.from].landing;
    const int firstLeg = attempt.legs.empty() ? attempt.outcome.ticks : attempt.legs.front().startsAt;
    // The run-up is part of the walk. What is waited before it is not.
    const int runUp = fromRest && attempt.plan.turnAt[0] == 0 ? std::min(attempt.plan.liftAt, firstLeg) : 0;
    const std::vector<MotionTables::Stride>& strides = graph.tables->runUp(attempt.plan.run);
    const MotionTables::Stride stride = strides[std::min(static_cast<std::size_t>(runUp), strides.size() - 1)];
    const double beyond =
        static_cast<double>(std::max<std::ptrdiff_t>(runUp + 1 - std::ssize(strides), 0)) * stride.speed;
    const double sign = signOf(attempt.plan.steer[1]);

    const Pad home = site.home ? site.pads[*site.home] : Pad{};
    const Pad target = move.to ? site.pads[site.padFor(move.to)] : Pad{};
    return {site.scene.origin.x + home.relativeX(launch.x, launch.clock) + sign * (stride.distance + beyond),
            home.track->travel(launch.clock + runUp),
            site.scene.origin.x + target.relativeX(attempt.outcome.x, attempt.endClock()),
            target.track->travel(attempt.endClock()),
            static_cast<double>(attempt.outcome.ticks - runUp),
            attempt.outcome.vx};
}

/// By the attempt that loses least time on running the same way.
Stretch stretchOf(const Graph& graph, MoveIndex index) {
    const Move& move = graph.moves[index];
    const auto lost = [top = graph.terrain->rule().topSpeed](const Stretch& s) {
        return s.ticks - std::abs(s.landX - s.liftX) / top;
    };
    Stretch best = stretchOf(graph, move, move.witness());
    const bool mustBeTheWitness = move.next && graph.stances[*move.next].landing;
    for (const Attempt& attempt : move.attempts.all()) {
        const Stretch stretch = stretchOf(graph, move, attempt);
        if (!mustBeTheWitness && attempt.hits() == move.hits() && lost(stretch) < lost(best)) best = stretch;
    }
    return best;
}

/// The ticks after `clock` until the ends of a move are in reach of each other, with nothing in the way.
double waitFor(const Graph& graph, MoveIndex index, double clock) {
    const Move& move = graph.moves[index];
    const Surface& from = graph.surfaces[graph.stances[move.from].surface.value()];
    const Attempt witness = move.witness();
    if (!move.to || !witness.legs.empty()) return 0;
    const Surface& to = graph.surfaces[*move.to];
    const auto trackOf = [&](const Surface& s) -> const Track& { return graph.terrain->solids()[s.ground].track; };
    const auto placeOf = [&](const Surface& s, int at) {
        return Rect{s.standLeft, s.y, s.standRight, s.y}.moved(trackOf(s).offset(at));
    };
    const int flight = witness.outcome.ticks - witness.plan.liftAt;
    const auto longest = static_cast<int>(std::max(trackOf(from).period, trackOf(to).period));
    for (int wait = 0; wait < longest; wait += 2) {
        const int at = static_cast<int>(clock) + wait;
        if (flightBetween(*graph.tables, placeOf(from, at), {}, placeOf(to, at).united(placeOf(to, at + flight))) > 0)
            return wait;
    }
    return 0;
}

/// `clock` is when the move before ended, if that is known.
double ticksFor(const Graph& graph, const Stretch* before, MoveIndex move, const Stretch& stretch,
                std::optional<double> clock) {
    const Stance& from = graph.stances[graph.moves[move].from];
    if (!from.surface || from.landing) return stretch.ticks;
    const Surface& surface = graph.surfaces[*from.surface];
    if (surface.withinGoal) return 0;
    const MotionRule& rule = graph.terrain->rule();
    const std::vector<MotionTables::Stride>& strides = graph.tables->runUp(true);
    const Stretch arrival = before != nullptr ? *before : Stretch{.landX = surface.swept.centre().x};
    const double way = stretch.liftX - arrival.landX;
    // Getting up to speed loses some ticks, in proportion to the square of the speed that is lacking.
    const double lacking = std::max(1 - std::copysign(1.0, way) * arrival.landSpeed / strides.back().speed, 0.0);
    const double fromRest = static_cast<double>(strides.size() - 1) - strides.back().distance / strides.back().speed;
    const MotionTables::DiveStep dive = graph.tables->dive();
    const double dives = dive.ticks > 0 ? std::floor(std::abs(way) / dive.distance) : 0;
    const double walk = (std::abs(way) - dives * dive.distance) / strides.back().speed +
                        (dives > 0 ? dives * dive.ticks : std::min(lacking * lacking, 2.0) * fromRest);
    const float carried = graph.terrain->solids()[surface.ground].track.speed();
    const double ride = carried > 0 ? std::abs(stretch.liftTravel - arrival.landTravel) / carried : 0;
    const double wait = clock ? waitFor(graph, move, *clock + walk) : 0;
    return std::max(walk + wait, ride) + stretch.ticks + (graph.moves[move].automatic ? 0 : rule.landingTicks);
}

}  // namespace

std::pair<double, int> liftOffOf(const Graph& graph, MoveIndex move, const Attempt& attempt) {
    const Stretch stretch = stretchOf(graph, graph.moves[move], attempt);
    return {stretch.liftX, attempt.outcome.ticks - static_cast<int>(stretch.ticks)};
}

double secondsFor(const Graph& graph, std::optional<MoveIndex> before, MoveIndex move) {
    const Stretch last = before ? stretchOf(graph, *before) : Stretch{};
    return ticksFor(graph, before ? &last : nullptr, move, stretchOf(graph, move), std::nullopt) /
           graph.terrain->rule().tickRate;
}

double secondsFor(const Graph& graph, const Route& route) {
    double ticks = 0;
    Stretch last;
    for (const MoveIndex move : route) {
        const Stretch stretch = stretchOf(graph, move);
        ticks += ticksFor(graph, move == route.front() ? nullptr : &last, move, stretch, ticks);
        last = stretch;
    }
    return ticks / graph.terrain->rule().tickRate;
}

std::optional<TimedRoute> quickestRoute(const Graph& graph) {
    if (!graph.stances[Graph::kStart].reachesGoal) return std::nullopt;
    Table<Move, Stretch> stretches;
    for (const MoveIndex move : graph.moves.indices()) stretches.add(stretchOf(graph, move));

    // Dijkstra's algorithm over moves, since the walk before one depends on the one before. A later arrival counts only
    // if it has taken fewer hits.
    struct Label {
        MoveIndex move;
        int hits;
        std::optional<std::size_t> before;
    };
    std::vector<Label> labels;
    using Item = std::pair<double, std::size_t>;
    std::priority_queue<Item, std::vector<Item>, std::greater<>> open;
    Table<Move, int> fewestHits(graph.moves.size(), graph.terrain->rule().spareHits() + 1);
    const auto goOn = [&](StanceIndex from, std::optional<std::size_t> before, double ticks) {
        for (const MoveIndex move : graph.stances[from].moves) {
            const int hits = (before ? labels[*before].hits : 0) + graph.moves[move].hits();
            if (hits >= fewestHits[move]) continue;
            open.emplace(ticks + ticksFor(graph, before ? &stretches[labels[*before].move] : nullptr, move,
                                          stretches[move], ticks),
                         labels.size());
            labels.push_back({move, hits, before});
        }
    };
    for (goOn(Graph::kStart, std::nullopt, 0); !open.empty();) {
        const auto [ticks, at] = open.top();
        open.pop();
        const Label label = labels[at];
        const Move& move = graph.moves[label.move];
        if (label.hits >= fewestHits[label.move]) continue;
        fewestHits[label.move] = label.hits;
        if (move.next) goOn(*move.next, at, ticks);
        if (move.to) continue;
        TimedRoute quickest{{}, ticks / graph.terrain->rule().tickRate};
        for (std::optional step = at; step; step = labels[*step].before) quickest.route.push_back(labels[*step].move);
        std::reverse(quickest.route.begin(), quickest.route.end());
        return quickest;
    }
    return std::nullopt;
}

}  // namespace foothold
