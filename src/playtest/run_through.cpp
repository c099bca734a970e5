#include "playtest/run_through.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "playtest/box2d_game.h"
#include "playtest/recording_sweep.h"
#include "reach/graph/route_time.h"

namespace foothold {
namespace {

/// A flight is tried from this many tiles before its own lift-off to as many after.
constexpr double kLeeway = 3;
/// Over a very long run the engines drift apart and no way holds, so ways are replayed for only so many ticks in all.
constexpr std::size_t kMostReplayedTicks = 300'000;

enum class Gait { Walk, Run, Dive };

class RunThrough {
public:
    RunThrough(const Graph& graph, const Scene& scene, const PlayState& from, MoveIndex move,
               std::optional<MoveIndex> next)
        : graph_(graph),
          terrain_(*graph.terrain),
          scene_(scene),
          from_(from),
          move_(move),
          origin_(graph.surfaces[graph.endsOf(move).first.value()]) {
        if (next && !graph.isChained(*next)) onwardX_ = liftOffOf(graph, *next, graph.moves[*next].witness()).first;
    }

    void tryAttempt(const Attempt& attempt, Gait gait) {
        const auto [liftX, runUp] = liftOffOf(graph_, move_, attempt);
        std::vector<Buttons> flight =
            witnessOf(attempt, graph_.siteOf(graph_.moves[move_].from).scene, nullptr).buttons;
        flight.erase(flight.begin(), flight.begin() + std::min<std::ptrdiff_t>(runUp, std::ssize(flight) - 1));
        const Steer way = toward(liftX - placedX(from_));

        RecordingSweep approach(terrain_, scene_, from_);
        const PlayState& state = approach.state();
        if (gait == Gait::Dive) diveToward(liftX, approach);
        // On a lift, the way may be barred until it has got somewhere.
        int patience = static_cast<int>(terrain_.solids()[origin_.ground].track.period);
        for (double before = kFar; !state.dead && state.damage == from_.damage;
             approach.press({way, gait != Gait::Walk})) {
            if (state.finished) return consider(approach.presses(), state, nullptr);
            const double left = (liftX - placedX(state)) * signOf(way);
            if (left < -kLeeway || (left == std::exchange(before, left) && --patience < 0)) return;
            // Jump may still be down from the last move.
            const bool ready = !approach.presses().empty() && !graph_.moves[move_].automatic;
            if (left < kLeeway && ready) tryFlight(approach, flight);
            if (!standsOn(state, origin_, terrain_)) return;
        }
    }

    std::optional<std::vector<Buttons>> best() const {
        const Surface* target = graph_.targetOf(move_);
        std::size_t replayed = 0;
        for (const auto& [ticks, presses] : ways_) {
            if (replayed > kMostReplayedTicks) break;
            replayed += presses.size();
            const Witness witness{from_, presses, 0, graph_.moves[move_].hits()};
            if (!survivesMargins(terrain_, scene_, witness, target)) continue;
            // The quickest way tends to graze a corner.
            if (Box2dGame game(terrain_); replay(game, witness, target)) return presses;
        }
        return std::nullopt;
    }

private:
    double placedX(const PlayState& state) const {
        return state.position.x - terrain_.solids()[origin_.ground].track.offset(state.clock).x;
    }

    /// As many dives in a row as stop short of `x`.
    void diveToward(double x, RecordingSweep& approach) const {
        const MotionTables::DiveStep dive = graph_.tables->dive();
        const PlayState& state = approach.state();
        const Steer way = toward(x - placedX(state));
        while ((x - placedX(state)) * signOf(way) > dive.distance && standsOn(state, origin_, terrain_) &&
               !state.finished) {
            const double before = placedX(state);
            for (int tick = 0; tick < dive.ticks && !state.finished; ++tick)
                approach.press({.steer = way, .run = true, .dive = tick == 0});
            if (std::abs(placedX(state) - before) < dive.distance / 2) return;
        }
    }

    void tryFlight(const RecordingSweep& approach, const std::vector<Buttons>& flight) {
        RecordingSweep sweep(terrain_, scene_, approach.state());
        const PlayState& state = sweep.state();
        const std::size_t most = flight.size() + static_cast<std::size_t>(graph_.tables->jumpTicks());
        const Surface* target = graph_.targetOf(move_);
        for (std::size_t tick = 0; tick < most && !state.dead && !state.finished; ++tick) {
            sweep.press(flight[std::min(tick, flight.size() - 1)]);
            if (state.hasLanded() && !standsOn(state, origin_, terrain_)) break;
        }
        std::vector<Buttons> presses = approach.presses();
        presses.insert(presses.end(), sweep.presses().begin(), sweep.presses().end());
        const PlayState landing = state;
        if (target == nullptr ? state.finished
                              : standsOn(state, *target, terrain_) && sweep.settleOn(*target, *graph_.tables) &&
                                    state.damage == landing.damage)
            consider(presses, landing, target);
    }

    void consider(const std::vector<Buttons>& presses, const PlayState& landing, const Surface* target) {
        if (presses.empty()) return;
        double ticks = static_cast<double>(presses.size());
        if (target != nullptr && onwardX_) {
            const double way = *onwardX_ - landing.position.x;
            const double speed = landing.motion.vx * std::copysign(1.0, way) / terrain_.rule().topSpeed;
            ticks += std::abs(way) / terrain_.rule().topSpeed +
                     (1 - speed) * static_cast<double>(graph_.tables->runUp(true).size()) / 4;
        }
        ways_.emplace(ticks, presses);
    }

    const Graph& graph_;
    const Terrain& terrain_;
    const Scene& scene_;
    const PlayState& from_;
    MoveIndex move_;
    const Surface& origin_;
    std::optional<double> onwardX_;
    std::multimap<double, std::vector<Buttons>> ways_;  ///< By the time that they take.
};

}  // namespace

std::optional<std::vector<Buttons>> runThrough(const Graph& graph, const Scene& scene, const PlayState& from,
                                               MoveIndex move, std::optional<MoveIndex> next) {
    if (graph.isChained(move)) return std::nullopt;
    RunThrough flow(graph, scene, from, move, next);
    for (const Attempt& attempt : graph.moves[move].attempts.all()) {
        flow.tryAttempt(attempt, Gait::Run);
        if (graph.terrain->rule().canWalkAndRun()) flow.tryAttempt(attempt, Gait::Walk);
        if (graph.quickest && graph.tables->dive().ticks > 0) flow.tryAttempt(attempt, Gait::Dive);
    }
    return flow.best();
}

}  // namespace foothold
