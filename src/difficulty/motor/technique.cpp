#include "difficulty/motor/technique.h"

#include <algorithm>
#include <cmath>

#include "difficulty/rating.h"

namespace foothold {
namespace {

constexpr int kMostRounds = 6;
/// For each leg of a move that goes by holds. These are many, and mostly forgiving or hopeless.
constexpr int kMostRoundsOfLeg = 3;
/// Tuning seldom gains more than this many tries of a rehearsal.
constexpr std::ptrdiff_t kWorthTuning = 12;
/// Tiles by which the starting spot is varied.
constexpr float kStartStep = 0.25F;

/// Keeps the best technique tried so far.
class Rehearsal {
public:
    Rehearsal(const Challenge& challenge, std::span<const Slips> slips, const Technique& fallback)
        : challenge_(challenge), slips_(slips), best_(fallback) {}

    const Technique& best() const { return best_; }
    /// Tries that succeed; -1 until a technique works without error.
    std::ptrdiff_t score() const { return score_; }
    bool flawless() const { return score_ == std::ssize(slips_); }

    /// True if one of `techniques` is better than the best so far.
    bool tryAll(std::span<const Technique> techniques) {
        Flights& flights = freshFlights(challenge_.site->scene);
        for (const Technique& technique : techniques) {
            const Performer performer(challenge_, technique, largestSlip(challenge_));
            const auto add = [&](const Performance& performance) {
                flights.add(performance.launch, performance.script, challenge_.motion());
            };
            add(performer.perform({}));
            for (const Slips& slips : slips_) add(performer.perform(slips));
        }
        flights.run();

        const std::ptrdiff_t before = score_;
        std::size_t first = 0;
        for (const Technique& technique : techniques) {
            std::ptrdiff_t score = 0;
            for (std::size_t i = 1; i <= slips_.size(); ++i)
                score += challenge_.isMet(flights.outcome(first + i)) ? 1 : 0;
            if (score > score_ && challenge_.isMet(flights.outcome(first))) {
                score_ = score;
                best_ = technique;
            }
            first += slips_.size() + 1;
        }
        return score_ > before;
    }

private:
    const Challenge& challenge_;
    std::span<const Slips> slips_;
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
std::vector<Technique> neighboursOf(const Challenge& challenge, const Technique& base, int ticks) {
    const MotionTables& tables = *challenge.tables;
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
        if (!challenge.fromRest) continue;

        const Pad& home = challenge.site->pads[challenge.site->home.value()];
        const auto [left, right] = home.inside(kRestMargin);
        const float x = home.relativeX(base.launch.x, base.launch.clock);
        const float step = std::clamp(x + std::copysign(kStartStep, static_cast<float>(by)), left, right) - x;
        if (std::abs(step) > kRestMargin) vary().launch.x += step;
        if (challenge.site->scene.hasMovers()) retime(vary().launch, *home.track, 4 * by);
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
std::vector<Technique> withAirJump(const Challenge& challenge, const Technique& base) {
    std::vector<Technique> all;
    const Plan& plan = base.plan;
    if (challenge.tables->rule().jumps < 2 || plan.jumpsInAir() || plan.extras != kNoExtras || challenge.hold)
        return all;
    for (const int fifths : {2, 3, 4}) {
        for (const Sight sight : {Sight::AfterTurns, Sight::Never}) {
            Technique& longer = all.emplace_back(base);
            longer.plan.airJumpAt = plan.liftAt + std::max(2, (base.landAt - plan.liftAt) * fifths / 5);
            longer.plan.hold = std::min(plan.hold, longer.plan.airJumpAt - plan.liftAt - 1);
            longer.plan.airHold = challenge.tables->longestHold();
            longer.landAt += challenge.tables->jumpTicks();
            longer.sight = sight;
        }
    }
    return all;
}

void tune(Rehearsal& trial, const Challenge& challenge) {
    int step = std::max(1, static_cast<int>(std::lround(largestSlip(challenge) / 5)));
    const int rounds = challenge.hold || challenge.resumes ? kMostRoundsOfLeg : kMostRounds;
    for (int round = 0; round < rounds && step > 0 && !trial.flawless(); ++round) {
        if (!trial.tryAll(neighboursOf(challenge, trial.best(), step))) step /= 2;
    }
}

/// The best technique for one leg, and the share of the rehearsal in which it works.
std::pair<Technique, double> chooseTechnique(const Challenge& challenge, const std::vector<const Attempt*>& attempts,
                                             std::span<const Slips> rehearsal) {
    // The first attempt is of the simplest kind that works. A player does more than that only where it helps.
    Technique best = techniqueOf(*attempts.front(), Sight::Never);
    std::ptrdiff_t bestScore = -1;
    for (const Attempt* attempt : attempts) {
        Rehearsal trial(challenge, rehearsal, best);
        if (!trial.tryAll(waysOf(*attempt)) || trial.score() + kWorthTuning < bestScore) continue;
        tune(trial, challenge);
        if (trial.score() <= bestScore) continue;
        best = trial.best();
        bestScore = trial.score();
        if (trial.flawless()) break;
    }
    Rehearsal rescued(challenge, rehearsal, best);
    if (bestScore + kWorthTuning < std::ssize(rehearsal) && rescued.tryAll(withAirJump(challenge, best))) {
        tune(rescued, challenge);
        if (rescued.score() > bestScore) std::tie(best, bestScore) = std::pair(rescued.best(), rescued.score());
    }
    return {best, static_cast<double>(std::max<std::ptrdiff_t>(bestScore, 0)) / static_cast<double>(rehearsal.size())};
}

/// Plays the part of a leg that no error reaches, such as a long climb, once and for all.
void skipLeadIn(const Terrain& terrain, Challenge& challenge, Attempt& leg) {
    Plan& plan = leg.plan;
    const int firstEvent = plan.extras.climb != Lean::None ? std::min(plan.turnAt[0], plan.liftAt) : plan.liftAt;

    const int ticks = std::min(firstEvent, leg.outcome.ticks) - static_cast<int>(1.5F * largestSlip(challenge)) - 2;
    if (ticks <= 0) return;
    const Scene& scene = challenge.site->scene;
    Sweep sweep(terrain, scene);
    PlayState start = stateOf(leg.launch, scene);
    start.motion = challenge.resumes.value();
    sweep.reset(start);
    for (int tick = 0; tick < ticks; ++tick) sweep.step(plan.buttonsAt(tick));
    const BodyState bodyState = bodyStateOf(sweep, scene);
    leg.launch = bodyState.launch;
    challenge.resumes = bodyState.motion;
    plan = plan.liftedLater(-ticks);
    for (int* at : {plan.turnAt.data(), &plan.extras.climbEnd}) *at = std::max(*at - ticks, 0);
    leg.outcome.ticks -= ticks;
}

/// Each leg is tuned by itself, from where the attempt begins it. Gives up once the share is down to `toBeat`.
std::pair<Course, double> courseAlong(const Coach& coach, Challenge challenge, const Attempt& attempt, double toBeat) {
    Course course{{}, attempt};
    double share = 1;
    Attempt leg{attempt.launch, attempt.plan, {}};
    Digest way = challenge.site->digest.with(attempt.launch, challenge.fromRest);
    for (std::size_t i = 0; i <= attempt.legs.size() && share > toBeat; ++i) {
        Flights& flights = freshFlights(challenge.site->scene);
        flights.add(leg.launch, scriptOf(leg.plan), challenge.motion());
        flights.run();
        leg.outcome = flights.outcome(0);
        const BodyState bodyState = flights.bodyState(0);
        way = way.with(leg.plan);
        challenge.hold = i < attempt.legs.size() ? std::optional(leg.outcome) : std::nullopt;
        if (challenge.resumes) skipLeadIn(*coach.terrain, challenge, leg);

        const auto choose = [&] { return chooseTechnique(challenge, {&leg}, coach.rehearsal); };
        const auto [technique, legShare] = challenge.hold ? coach.legs->get(way, choose) : choose();
        course.stages.push_back({challenge, technique});
        share *= legShare;
        if (!challenge.hold) break;
        leg = {bodyState.launch, attempt.legs[i].plan, {}};
        challenge.resumes = bodyState.motion;
        challenge.fromRest = false;
    }
    return {std::move(course), share};
}

}  // namespace

Course Coach::chooseCourse(const Challenge& challenge, std::span<const Attempt> attempts) const {
    std::vector<const Attempt*> flights;
    std::vector<const Attempt*> ventures;
    for (const Attempt& attempt : attempts) {
        if (attempt.hits() == attempts.front().hits()) (attempt.legs.empty() ? flights : ventures).push_back(&attempt);
    }
    std::pair<Course, double> best{{}, -1};
    if (!flights.empty()) {
        const auto [technique, share] = chooseTechnique(challenge, flights, rehearsal);
        best = {{{{challenge, technique}}}, share};
    }
    for (const Attempt* attempt : ventures) {
        // Where it is the witness, it is the simpler way, and so wins a tie.
        const double toBeat = best.second - (attempt == &attempts.front() ? 1e-9 : 0);
        if (toBeat >= 1) break;
        std::pair<Course, double> course = courseAlong(*this, challenge, *attempt, toBeat);
        if (course.second > toBeat) best = std::move(course);
    }
    return std::move(best.first);
}

std::optional<int> timingWindow(const Challenge& challenge, const Technique& technique) {
    if (!technique.plan.jumps()) return std::nullopt;
    const int widest = challenge.tables->rule().ticksIn(kWidestWindow);
    const Performer performer(challenge, technique, static_cast<float>(widest));
    int tightest = widest;
    for (float Slips::*press : {&Slips::press, &Slips::airPress, &Slips::dive}) {
        if (press == &Slips::airPress && !technique.plan.jumpsInAir()) continue;
        if (press == &Slips::dive && technique.plan.extras.diveAt == kNever) continue;
        // Straight after a landing, jump cannot be pressed before the landing.
        const int earliest = press == &Slips::airPress ? technique.plan.airJumpAt - technique.plan.liftAt - 2
                                                       : (challenge.fromRest ? widest : technique.plan.liftAt);
        const int before = press == &Slips::dive ? widest : std::clamp(earliest, 0, widest);
        Flights& flights = freshFlights(challenge.site->scene);
        for (int by = -before; by <= widest; ++by) {
            Slips slips;
            slips.*press = static_cast<float>(by);
            const Performance performance = performer.perform(slips);
            flights.add(performance.launch, performance.script, challenge.motion());
        }
        flights.run();
        const auto works = [&](int by) {
            return by >= -before && by <= widest &&
                   challenge.isMet(flights.outcome(static_cast<std::size_t>(before) + static_cast<std::size_t>(by)));
        };
        int ticks = 1;
        for (int by = 1; works(by); ++by) ++ticks;
        for (int by = -1; works(by); --by) ++ticks;
        tightest = std::min(tightest, ticks);
    }
    return tightest;
}

}  // namespace foothold
