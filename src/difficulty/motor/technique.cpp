#include "difficulty/motor/technique.h"

#include <algorithm>
#include <cmath>

#include "difficulty/rating.h"

namespace foothold {
namespace {

constexpr int kMostRounds = 6;
/// For each leg of a move that goes by holds. These are many, and mostly forgiving or hopeless.
constexpr int kMostRoundsOfLeg = 3;
/// Tuning seldom gains more than this many practice tries.
constexpr std::ptrdiff_t kWorthTuning = 12;
/// Tiles by which the starting spot is varied.
constexpr float kStartStep = 0.25F;

/// Keeps the best technique tried so far.
class BestTechnique {
public:
    BestTechnique(const LegTask& task, std::span<const InputErrors> errors, const Technique& fallback)
        : task_(task), errors_(errors), best_(fallback) {}

    const Technique& best() const { return best_; }
    /// Tries that succeed; -1 until a technique works without error.
    std::ptrdiff_t score() const { return score_; }
    bool flawless() const { return score_ == std::ssize(errors_); }

    /// True if one of `techniques` is better than the best so far.
    bool tryAll(std::span<const Technique> techniques) {
        Flights& flights = freshFlights(task_.site->scene);
        for (const Technique& technique : techniques) {
            const TryBuilder builder(task_, technique, largestTimingError(task_));
            const auto add = [&](const SimulatedTry& simulated) {
                flights.add(simulated.launch, simulated.script, task_.motion());
            };
            add(builder.build({}));
            for (const InputErrors& errors : errors_) add(builder.build(errors));
        }
        flights.run();

        const std::ptrdiff_t before = score_;
        std::size_t first = 0;
        for (const Technique& technique : techniques) {
            std::ptrdiff_t score = 0;
            for (std::size_t i = 1; i <= errors_.size(); ++i) score += task_.isMet(flights.outcome(first + i)) ? 1 : 0;
            if (score > score_ && task_.isMet(flights.outcome(first))) {
                score_ = score;
                best_ = technique;
            }
            first += errors_.size() + 1;
        }
        return score_ > before;
    }

private:
    const LegTask& task_;
    std::span<const InputErrors> errors_;
    Technique best_;
    std::ptrdiff_t score_ = -1;
};

Technique techniqueOf(const Attempt& attempt, Sight sight) {
    return {attempt.launch, attempt.plan, attempt.outcome.ticks, sight};
}

bool turnsInFlight(const Technique& technique, std::size_t turn) {
    return technique.plan.turnAt[turn] < technique.landAt &&
           technique.plan.steer[turn + 1] != technique.plan.steer[turn];
}

/// The variations of the events that only some plans have.
void varyExtras(const Technique& base, int by, std::vector<Technique>& all) {
    const Plan& plan = base.plan;
    for (int ExtraEvents::*event : {&ExtraEvents::diveAt, &ExtraEvents::stompAt}) {
        if (plan.extras.*event < kNever && plan.extras.*event + by > plan.liftAt)
            all.emplace_back(base).plan.extras.*event += by;
    }
    if (plan.extras.climb != Lean::None && plan.extras.climbEnd + by >= 0) {
        Technique& higher = all.emplace_back(base);
        higher.plan = plan.liftedLater(by);
        higher.plan.extras.climbEnd += by;
        higher.plan.turnAt[0] += by;
        higher.landAt += by;
    }
}

/// Techniques that differ from `base` in one event, by `ticks` either way.
std::vector<Technique> neighboursOf(const LegTask& task, const Technique& base, int ticks) {
    const MotionTables& tables = *task.tables;
    const Plan& plan = base.plan;
    std::vector<Technique> all;
    const auto vary = [&]() -> Technique& { return all.emplace_back(base); };
    for (const int by : {-ticks, ticks}) {
        if (plan.jumps() && plan.liftAt + by >= plan.turnAt[0]) {
            Technique& shifted = vary();
            shifted.plan = plan.liftedLater(by);
            shifted.landAt += by;
        }
        const int hold = std::clamp(plan.hold + by, tables.shortestHold(), tables.longestHold());
        if (plan.jumps() && hold != plan.hold && plan.liftAt + hold < plan.airJumpAt) vary().plan.hold = hold;
        if (plan.jumpsInAir() && plan.airJumpAt + by > plan.liftAt + 1) {
            Technique& shifted = vary();
            shifted.plan.airJumpAt += by;
            shifted.landAt += by;
        }
        for (std::size_t turn = 2; turn < kTurns; ++turn) {
            if (turnsInFlight(base, turn)) vary().plan.turnAt[turn] += by;
        }
        if (base.sight != Sight::Never) vary().landAt += 2 * by;
        varyExtras(base, by, all);
        if (!task.fromRest) continue;

        const Pad& home = task.site->pads[task.site->home.value()];
        const auto [left, right] = home.inside(kRestMargin);
        const float x = home.relativeX(base.launch.x, base.launch.clock);
        const float step = std::clamp(x + std::copysign(kStartStep, static_cast<float>(by)), left, right) - x;
        if (std::abs(step) > kRestMargin) vary().launch.x += step;
        if (task.site->scene.hasMovers()) retime(vary().launch, *home.track, 4 * by);
    }
    if (plan.jumpsInAir() && plan.airHold < tables.longestHold()) vary().plan.airHold = tables.longestHold();
    if (tables.rule().canWalkAndRun()) vary().plan.run = !plan.run;
    if (base.sight != Sight::Early) vary().sight = Sight::Early;
    if (base.sight != Sight::Never) vary().sight = Sight::Never;
    return all;
}

std::vector<Technique> waysOf(const Attempt& attempt) {
    std::vector<Technique> ways{techniqueOf(attempt, Sight::Early), techniqueOf(attempt, Sight::Never)};
    if (turnsInFlight(ways.front(), 2) || turnsInFlight(ways.front(), 3))
        ways.push_back(techniqueOf(attempt, Sight::AfterTurns));
    return ways;
}

/// The same with a second jump, which buys time to steer. The search has no need to find these.
std::vector<Technique> withAirJump(const LegTask& task, const Technique& base) {
    std::vector<Technique> all;
    const Plan& plan = base.plan;
    if (task.tables->rule().jumps < 2 || plan.jumpsInAir() || plan.extras != kNoExtras || task.hold) return all;
    for (const int fifths : {2, 3, 4}) {
        for (const Sight sight : {Sight::AfterTurns, Sight::Never}) {
            Technique& longer = all.emplace_back(base);
            longer.plan.airJumpAt = plan.liftAt + std::max(2, (base.landAt - plan.liftAt) * fifths / 5);
            longer.plan.hold = std::min(plan.hold, longer.plan.airJumpAt - plan.liftAt - 1);
            longer.plan.airHold = task.tables->longestHold();
            longer.landAt += task.tables->jumpTicks();
            longer.sight = sight;
        }
    }
    return all;
}

void tune(BestTechnique& trial, const LegTask& task) {
    int step = std::max(1, static_cast<int>(std::lround(largestTimingError(task) / 5)));
    const int rounds = task.hold || task.resumes ? kMostRoundsOfLeg : kMostRounds;
    for (int round = 0; round < rounds && step > 0 && !trial.flawless(); ++round) {
        if (!trial.tryAll(neighboursOf(task, trial.best(), step))) step /= 2;
    }
}

/// The best technique for one leg, and the share of the practice tries in which it works.
std::pair<Technique, double> chooseTechnique(const LegTask& task, const std::vector<const Attempt*>& attempts,
                                             std::span<const InputErrors> practice) {
    // The first attempt is of the simplest kind that works. A player does more than that only where it helps.
    Technique best = techniqueOf(*attempts.front(), Sight::Never);
    std::ptrdiff_t bestScore = -1;
    for (const Attempt* attempt : attempts) {
        BestTechnique trial(task, practice, best);
        if (!trial.tryAll(waysOf(*attempt)) || trial.score() + kWorthTuning < bestScore) continue;
        tune(trial, task);
        if (trial.score() <= bestScore) continue;
        best = trial.best();
        bestScore = trial.score();
        if (trial.flawless()) break;
    }
    BestTechnique rescued(task, practice, best);
    if (bestScore + kWorthTuning < std::ssize(practice) && rescued.tryAll(withAirJump(task, best))) {
        tune(rescued, task);
        if (rescued.score() > bestScore) std::tie(best, bestScore) = std::pair(rescued.best(), rescued.score());
    }
    return {best, static_cast<double>(std::max<std::ptrdiff_t>(bestScore, 0)) / static_cast<double>(practice.size())};
}

/// Plays the part of a leg that no error reaches, such as a long climb, once and for all.
void skipLeadIn(const Terrain& terrain, LegTask& task, Attempt& leg) {
    Plan& plan = leg.plan;
    const int firstEvent = plan.extras.climb != Lean::None ? std::min(plan.turnAt[0], plan.liftAt) : plan.liftAt;

    const int ticks = std::min(firstEvent, leg.outcome.ticks) - static_cast<int>(1.5F * largestTimingError(task)) - 2;
    if (ticks <= 0) return;
    const Scene& scene = task.site->scene;
    Sweep sweep(terrain, scene);
    PlayState start = stateOf(leg.launch, scene);
    start.motion = task.resumes.value();
    sweep.reset(start);
    for (int tick = 0; tick < ticks; ++tick) sweep.step(plan.buttonsAt(tick));
    const BodyState bodyState = bodyStateOf(sweep, scene);
    leg.launch = bodyState.launch;
    task.resumes = bodyState.motion;
    plan = plan.liftedLater(-ticks);
    for (int* at : {plan.turnAt.data(), &plan.extras.climbEnd}) *at = std::max(*at - ticks, 0);
    leg.outcome.ticks -= ticks;
}

/// Each leg is tuned by itself, from where the attempt begins it. Gives up once the share is down to `toBeat`.
std::pair<MoveTechnique, double> techniqueAlong(const TechniqueSearch& search, LegTask task, const Attempt& attempt,
                                                double toBeat) {
    MoveTechnique moveTechnique{{}, attempt};
    double share = 1;
    Attempt leg{attempt.launch, attempt.plan, {}};
    Digest way = task.site->digest.with(attempt.launch, task.fromRest);
    for (std::size_t i = 0; i <= attempt.legs.size() && share > toBeat; ++i) {
        Flights& flights = freshFlights(task.site->scene);
        flights.add(leg.launch, scriptOf(leg.plan), task.motion());
        flights.run();
        leg.outcome = flights.outcome(0);
        const BodyState bodyState = flights.bodyState(0);
        way = way.with(leg.plan);
        task.hold = i < attempt.legs.size() ? std::optional(leg.outcome) : std::nullopt;
        if (task.resumes) skipLeadIn(*search.terrain, task, leg);

        const auto choose = [&] { return chooseTechnique(task, {&leg}, search.practice); };
        const auto [technique, legShare] = task.hold ? search.legs->get(way, choose) : choose();
        moveTechnique.legs.push_back({task, technique});
        share *= legShare;
        if (!task.hold) break;
        leg = {bodyState.launch, attempt.legs[i].plan, {}};
        task.resumes = bodyState.motion;
        task.fromRest = false;
    }
    return {std::move(moveTechnique), share};
}

}  // namespace

MoveTechnique TechniqueSearch::choose(const LegTask& task, std::span<const Attempt> attempts) const {
    std::vector<const Attempt*> flights;
    std::vector<const Attempt*> viaHolds;
    for (const Attempt& attempt : attempts) {
        if (attempt.hits() == attempts.front().hits()) (attempt.legs.empty() ? flights : viaHolds).push_back(&attempt);
    }
    std::pair<MoveTechnique, double> best{{}, -1};
    if (!flights.empty()) {
        const auto [technique, share] = chooseTechnique(task, flights, practice);
        best = {{{{task, technique}}}, share};
    }
    for (const Attempt* attempt : viaHolds) {
        // Where it is the witness, it is the simpler way, and so wins a tie.
        const double toBeat = best.second - (attempt == &attempts.front() ? 1e-9 : 0);
        if (toBeat >= 1) break;
        std::pair<MoveTechnique, double> moveTechnique = techniqueAlong(*this, task, *attempt, toBeat);
        if (moveTechnique.second > toBeat) best = std::move(moveTechnique);
    }
    return std::move(best.first);
}

std::optional<int> timingWindow(const LegTask& task, const Technique& technique) {
    if (!technique.plan.jumps()) return std::nullopt;
    const int widest = task.tables->rule().ticksIn(kWidestWindow);
    const TryBuilder builder(task, technique, static_cast<float>(widest));
    int tightest = widest;
    for (float InputErrors::*press : {&InputErrors::press, &InputErrors::airPress, &InputErrors::dive}) {
        if (press == &InputErrors::airPress && !technique.plan.jumpsInAir()) continue;
        if (press == &InputErrors::dive && technique.plan.extras.diveAt == kNever) continue;
        // Straight after a landing, jump cannot be pressed before the landing.
        const int earliest = press == &InputErrors::airPress ? technique.plan.airJumpAt - technique.plan.liftAt - 2
                                                             : (task.fromRest ? widest : technique.plan.liftAt);
        const int before = press == &InputErrors::dive ? widest : std::clamp(earliest, 0, widest);
        Flights& flights = freshFlights(task.site->scene);
        for (int by = -before; by <= widest; ++by) {
            InputErrors errors;
            errors.*press = static_cast<float>(by);
            const SimulatedTry simulated = builder.build(errors);
            flights.add(simulated.launch, simulated.script, task.motion());
        }
        flights.run();
        const auto works = [&](int by) {
            return by >= -before && by <= widest &&
                   task.isMet(flights.outcome(static_cast<std::size_t>(before) + static_cast<std::size_t>(by)));
        };
        int ticks = 1;
        for (int by = 1; works(by); ++by) ++ticks;
        for (int by = -1; works(by); --by) ++ticks;
        tightest = std::min(tightest, ticks);
    }
    return tightest;
}

}  // namespace foothold
