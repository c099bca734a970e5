#include "reach/search/takeoff_planner.h"

#include <algorithm>
#include <cmath>

namespace foothold {
namespace {

/// The last lift-off stays this far inside a ledge, so that it survives the checks for moves that depend on a tiny
/// margin.
constexpr float kLiftMargin = 0.01F;
constexpr double kLongestClockSpan = 120;  // s
constexpr double kLongestRunOn = 4;        // s

int cycleOf(const Scene& scene) {
    return scene.cycle(scene.rule.ticksIn(kLongestClockSpan));
}

class RestTakeoffs final : public TakeoffPlanner {
public:
    RestTakeoffs(const Site& site, const Pad& pad, const MotionTables& tables)
        : pad_(pad),
          goal_(site.scene.goal),
          tables_(&tables),
          lift_(pad.inside(kLiftMargin)),
          rest_(pad.inside(kRestMargin)),
          fadeLeft_(site.fadeLeft),
          cycle_(cycleOf(site.scene)) {}

    std::optional<Approach> approach(const RunUp& runUp) const override {
        float at = std::clamp(runUp.at, lift_.first, lift_.second);
        const float room = roomBehind(at, runUp.heading);
        const int longest = std::min(tables_->runUpTicks(runUp.run, room), std::max(fadeLeft_ - 1, 0));
        const int ticks = runUp.waitsOut ? 0 : static_cast<int>(std::lrint(runUp.pace * static_cast<float>(longest)));
        if (ticks == 0) at = std::clamp(at, rest_.first, rest_.second);
        if (runUp.waitsOut && fadeLeft_ == kNever) return std::nullopt;

        const auto [distance, speed] = tables_->runUp(runUp.run)[static_cast<std::size_t>(ticks)];
        const float sign = signOf(runUp.heading);
        const int wait = runUp.waitsOut ? fadeLeft_ : 0;
        const int liftAt = wait + ticks;
        return Approach{launchAt(at - sign * distance, 0, runUp.clock - liftAt, 0),
                        launchAt(at, sign * speed, runUp.clock, liftAt),
                        Steer::None,
                        wait,
                        liftAt,
                        runUp.run};
    }

    std::vector<RunUp> gaits(Steer heading) const override {
        const bool runs = tables_->rule().canWalkAndRun();
        return {{heading, runs, 1}, {heading, runs, 0}, {heading, false, runs ? 1.0F : 0.3F}};
    }

    int clockSpan() const override { return cycle_; }

private:
    /// A run-up cannot begin beyond the goal, since it would end there.
    float roomBehind(float at, Steer heading) const {
        const bool level = !pad_.track->moves() && goal_.bottom <= pad_.y && pad_.y <= goal_.top;
        if (heading == Steer::Right)
            return at - (level && goal_.right < at ? std::max(rest_.first, goal_.right + kRestMargin) : rest_.first);
        return (level && goal_.left > at ? std::min(rest_.second, goal_.left - kRestMargin) : rest_.second) - at;
    }

    Launch launchAt(float x, float vx, int clock, int elapsed) const {
        Launch launch{x,
                      pad_.y,
                      vx,
                      pad_.footing,
                      cycle_ > 1 ? clock : elapsed,
                      fadeLeft_ < kNever ? fadeLeft_ - elapsed : kNever,
                      0};
        if (pad_.track->moves())
            (pad_.track->axis == Axis::Horizontal ? launch.x : launch.y) += pad_.track->travel(clock);
        return launch;
    }

    Pad pad_;
    Block goal_;
    const MotionTables* tables_;
    std::pair<float, float> lift_;
    std::pair<float, float> rest_;
    int fadeLeft_;
    int cycle_;
};

class StartTakeoffs final : public TakeoffPlanner {
public:
    explicit StartTakeoffs(Launch start) : start_(start) {}

    std::optional<Approach> approach(const RunUp& runUp) const override {
        return Approach{start_, start_, Steer::None, 0, 0, runUp.run};
    }
    std::vector<RunUp> gaits(Steer heading) const override { return {{heading, true, 0}}; }
    int clockSpan() const override { return 1; }

private:
    Launch start_;
};

class LandingTakeoffs final : public TakeoffPlanner {
public:
    LandingTakeoffs(const Site& site, const Pad& pad, const Terrain& terrain, const PlayState& landing,
                    std::optional<Steer> onward, bool anyTime)
        : scene_(&site.scene),
          pad_(pad),
          landing_(landing),
          start_(launchOf(landing, 0)),
          cycle_(anyTime ? cycleOf(site.scene) : 1) {
        Sweep sweep(terrain, site.scene);
        const MotionRule& rule = terrain.rule();
        for (const Steer heading : {Steer::Left, Steer::Right}) {
            if (onward && heading != *onward) continue;
            addWay(sweep, {heading, true, Steer::None, 0});
            if (onward) continue;
            if (rule.canWalkAndRun()) addWay(sweep, {heading, false, Steer::None, 0});
            for (const double seconds : {0.1, 0.2, 0.35, 0.55})
                addWay(sweep, {heading, true, opposite(heading), rule.ticksIn(seconds)});
            const int patience =
                std::min(start_.fadeLeft, std::max(cycleOf(site.scene), static_cast<int>(pad.track->period)));
            const int waits = pad.track->moves() ? 12 : 3;
            for (int i = 1; i <= waits && patience > waits; ++i)
                addWay(sweep, {heading, true, Steer::None, patience * i / (waits + 1)});
        }
        if (!onward && start_.fadeLeft < kNever)
            waitingOut_ = trace(sweep, {Steer::None, true, Steer::None, start_.fadeLeft});
    }

    std::optional<Approach> approach(const RunUp& runUp) const override {
        const std::vector<Way>& ways = ways_[runUp.heading == Steer::Right ? 1 : 0];
        if (runUp.waitsOut ? waitingOut_.lifts.empty() : ways.empty()) return std::nullopt;
        const Way& way =
            runUp.waitsOut ? waitingOut_
                           : ways[std::min(static_cast<std::size_t>((1 - runUp.pace) * static_cast<float>(ways.size())),
                                           ways.size() - 1)];
        const auto offBy = [&](const Launch& lift) { return std::abs(pad_.relativeX(lift.x, lift.clock) - runUp.at); };
        const auto nearest = std::min_element(way.lifts.begin(), way.lifts.end(),
                                              [&](const Launch& a, const Launch& b) { return offBy(a) < offBy(b); });

        Approach approach{start_, *nearest, way.lead, way.goAt, nearest->clock - start_.clock, way.run};
        if (cycle_ > 1) {
            approach.lift.clock = runUp.clock;
            approach.start.clock = runUp.clock - approach.liftAt;
        }
        return approach;
    }

    std::vector<RunUp> gaits(Steer heading) const override {
        std::vector<RunUp> gaits;
        const std::vector<Way>& ways = ways_[heading == Steer::Right ? 1 : 0];
        gaits.reserve(ways.size());
        for (const Way& way : ways)
            gaits.push_back(
                {heading, way.run, 1 - (static_cast<float>(gaits.size()) + 0.5F) / static_cast<float>(ways.size())});
        return gaits;
    }

    int clockSpan() const override { return cycle_; }

private:
    /// Hold `lead` until `goAt`, then `heading`; and the states along the surface from `goAt` on.
    struct Way {
        Steer heading = Steer::None;
        bool run = true;
        Steer lead = Steer::None;
        int goAt = 0;
        std::vector<Launch> lifts{};
    };

    Launch launchOf(const PlayState& state, int elapsed) const {
        const float top = scene_->rule.topSpeed;
        const int goneAt = state.support ? state.goneAt(*state.support) : kNever;
        return {scene_->localX(state.position.x),
                scene_->localY(state.position.y),
                state.motion.lock > 0 ? std::clamp(state.motion.vx, -top, top) : state.motion.vx,
                pad_.footing,
                state.clock,
                goneAt < kNever ? goneAt - state.clock : kNever,
                std::max(static_cast<int>(scene_->rule.landingTicks) - elapsed, 0)};
    }

    Way trace(Sweep& sweep, Way way) const {
        sweep.reset(landing_);
        const PlayState& state = sweep.state();
        const bool goalEndsPlay = sweep.terrain().goalRegion().has_value();
        for (int tick = 0; tick <= way.goAt + scene_->rule.ticksIn(kLongestRunOn); ++tick) {
            if (state.dead || (state.finished && goalEndsPlay) || !state.motion.grounded ||
                state.support != landing_.support)
                break;
            if (tick >= way.goAt) way.lifts.push_back(launchOf(state, tick));
            if (tick > way.goAt + 1 && state.motion.vx == 0 && way.lifts[way.lifts.size() - 2].vx == 0) break;
            sweep.step({tick < way.goAt ? way.lead : way.heading, way.run, false});
        }
        return way;
    }

    void addWay(Sweep& sweep, const Way& wanted) {
        Way way = trace(sweep, wanted);
        if (!way.lifts.empty()) ways_[way.heading == Steer::Right ? 1 : 0].push_back(std::move(way));
    }

    const Scene* scene_;
    Pad pad_;
    PlayState landing_;
    Launch start_;
    int cycle_;
    std::array<std::vector<Way>, 2> ways_;
    Way waitingOut_;
};

}  // namespace

Plan planOf(const Approach& approach, const Plan& flight) {
    Plan plan = flight.liftedLater(approach.liftAt);
    plan.steer[0] = approach.lead;
    plan.turnAt[0] = approach.goAt;
    plan.run = approach.run;
    return plan;
}

std::unique_ptr<TakeoffPlanner> takeoffsFromRest(const Site& site, const MotionTables& tables) {
    return std::make_unique<RestTakeoffs>(site, site.pads[site.home.value()], tables);
}

std::unique_ptr<TakeoffPlanner> takeoffsFromStart(const Site& site, const Terrain& terrain) {
    return std::make_unique<StartTakeoffs>(
        Launch{site.scene.localX(terrain.start().x), site.scene.localY(terrain.start().y), 0, Footing::Air});
}

std::unique_ptr<TakeoffPlanner> takeoffsFromLanding(const Site& site, const Terrain& terrain, const PlayState& landing,
                                                    std::optional<Steer> onward, bool anyTime) {
    return std::make_unique<LandingTakeoffs>(site, site.pads[site.home.value()], terrain, landing, onward, anyTime);
}

}  // namespace foothold
