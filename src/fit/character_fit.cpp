#include "fit/character_fit.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/parallel.h"
#include "fit/hypotheses.h"
#include "fit/least_squares.h"
#include "fit/trace_replay.h"
#include "motion/terrain.h"

namespace foothold {
namespace {

using C = Character;

/// No log is taken to be more exact than this many tiles, so no parameter is added to chase round-off.
constexpr double kLeastNoise = 0.002;
/// A parameter is undetermined if its standard error is more than this share of it.
constexpr double kVague = 0.25;
/// Scores that differ by less than this are as good.
constexpr double kTie = 4;

/// A number that is fitted as log(value + shift).
struct Unknown {
    double C::*field;
    double shift = 0;
};

const Parameter<C>& parameterOf(const CharacterChange& change) {
    C changed;
    change(changed);
    return *std::ranges::find_if(characterParameters(),
                                 [&](const Parameter<C>& p) { return p.get(changed) != p.get(C{}); });
}

const Parameter<C>& parameterOf(double C::*field) {
    return parameterOf([field](C& c) { c.*field += 1; });
}

/// Which numbers are in play is read from the character itself: a drag of exactly 0 is a drag that is switched off.
std::vector<Unknown> unknownsOf(const C& c, Axis axis) {
    std::vector<Unknown> all =
        axis == Axis::Horizontal
            ? std::vector<Unknown>{{&C::maxGroundSpeed},         {&C::runningMultiplier},      {&C::groundAcceleration},
                                   {&C::groundTurnAcceleration}, {&C::groundDeceleration, 2},  {&C::maxAirSpeed},
                                   {&C::airAcceleration, 2},     {&C::airTurnAcceleration, 2}, {&C::airDeceleration, 2},
                                   {&C::horizontalDrag}}
            : std::vector<Unknown>{{&C::takeoffSpeed}, {&C::maxTakeoffSpeed}, {&C::doubleJumpSpeed}, {&C::gravity},
                                   {&C::heldGravity},  {&C::terminalSpeed},   {&C::verticalDrag}};
    std::erase_if(all, [&](const Unknown& u) { return !parameterOf(u.field).applies(c) || c.*u.field + u.shift == 0; });
    return all;
}

class Fitter {
public:
    Fitter(const std::vector<Trace>& traces, const C& start, const std::stop_token& stop) : start_(start), stop_(stop) {
        for (const Trace& trace : traces) {
            replays_.emplace_back(trace, start.tickRate);
            count_ += static_cast<double>(trace.samples.size());
        }
    }

    CharacterFit run() {
        C best = firstGuess(replays_, start_);
        // Where a ledge is can be told only once the fall is known roughly, so at first those traces are set aside.
        const std::vector<TraceReplay> all = replays_;
        std::erase_if(replays_, [](const TraceReplay& traceReplay) { return traceReplay.hasLedge(); });
        if (!replays_.empty()) best = search(seedsOf(replays_, best, Axis::Vertical), Axis::Vertical);
        replays_ = all;
        for (int round = 0; round < 3; ++round) {
            for (const Axis axis : {Axis::Vertical, Axis::Horizontal}) {
                if (axis == Axis::Vertical)
                    std::ranges::for_each(replays_, [rule = ruleOf(best)](TraceReplay& r) { r.placeLedge(rule); });
                best = search(round < 2 ? seedsOf(replays_, best, axis) : std::vector{best}, axis);
            }
        }
        best = withLedgesShifted(best);
        CharacterFit fit;
        for (const Axis axis : {Axis::Vertical, Axis::Horizontal}) findUndetermined(best, axis, fit);
        fit.character = finished(best);
        double total = 0;
        for (const TraceReplay& traceReplay : replays_) {
            TraceFit& trace = fit.traces.emplace_back(TraceFit{traceReplay.play(ruleOf(fit.character))});
            for (std::size_t i = 0; i < trace.places.size(); ++i) {
                const Vec2 off = trace.places[i] - traceReplay.trace().samples[i].position;
                trace.error += off.x * off.x + off.y * off.y;
            }
            total += trace.error;
            trace.error = std::sqrt(trace.error / static_cast<double>(trace.places.size()));
        }
        fit.error = std::sqrt(total / count_);
        std::ranges::sort(fit.undetermined);
        fit.undetermined.erase(std::unique(fit.undetermined.begin(), fit.undetermined.end()), fit.undetermined.end());
        return fit;
    }

private:
    struct Scored {
        C character;
        double score = kFar;
    };

    Numbers errorsOf(const C& c, Axis axis) const {
        const MotionRule rule = ruleOf(c);
        Numbers errors;
        errors.reserve(static_cast<std::size_t>(count_));
        for (const TraceReplay& traceReplay : replays_) {
            const std::vector<Vec2> places = traceReplay.play(rule);
            for (std::size_t i = 0; i < places.size(); ++i) {
                const Vec2 off = places[i] - traceReplay.trace().samples[i].position;
                errors.push_back(axis == Axis::Horizontal ? off.x : off.y);
            }
        }
        return errors;
    }

    /// One character's numbers along one axis, as a problem of least squares.
    struct Problem {
        std::vector<Unknown> unknowns;
        std::vector<Range> ranges;
        Numbers values;
        C character;

        C with(const Numbers& numbers) const {
            C c = character;
            for (std::size_t i = 0; i < numbers.size(); ++i)
                c.*unknowns[i].field =
                    std::clamp(std::exp(numbers[i]) - unknowns[i].shift, ranges[i].min, ranges[i].max);
            return c;
        }
    };

    static Problem problemOf(const C& c, Axis axis) {
        Problem problem{unknownsOf(c, axis), {}, {}, c};
        for (const auto& [field, shift] : problem.unknowns) {
            problem.ranges.push_back(std::get<Range>(parameterOf(field).domain));
            problem.values.push_back(std::log(c.*field + shift));
        }
        return problem;
    }

    /// Schwarz's criterion, with a slight preference for fewer ticks of grace: lower is better.
    double scoreOf(const C& c, Axis axis, double squares) const {
        const double extras = (c.jumpSustain > 0 ? 1 : 0) + (c.stopSpeed > 0 ? 1 : 0) +
                              (c.coyoteTime + c.jumpBuffer + c.landingDelay) * c.tickRate * 0.05;
        return count_ * std::log(squares / count_ + kLeastNoise * kLeastNoise) +
               (static_cast<double>(unknownsOf(c, axis).size()) + extras) * 2 * std::log(count_);
    }

    Scored refined(const C& c, Axis axis, int rounds) const {
        Problem problem = problemOf(c, axis);
        const double squares = minimise([&](const Numbers& numbers) { return errorsOf(problem.with(numbers), axis); },
                                        problem.values, rounds);
        const C result = problem.with(problem.values);
        return {result, scoreOf(result, axis, squares)};
    }

    std::vector<Scored> ranked(const std::vector<C>& all, Axis axis, int rounds) const {
        std::vector<Scored> scored(all.size());
        forEachInParallel(all.size(), stop_, [&](std::size_t i) { scored[i] = refined(all[i], axis, rounds); });
        std::ranges::stable_sort(scored, {}, &Scored::score);
        return scored;
    }

    /// From the best few seeds, takes the best change for as long as one helps.
    C search(const std::vector<C>& seeds, Axis axis) const {
        constexpr std::size_t kFollowed = 6;
        std::vector<Scored> paths = ranked(seeds, axis, 30);
        paths.resize(std::min(paths.size(), kFollowed));
        for (Scored& best : paths) {
            for (int step = 0; step < 12; ++step) {
                std::vector<C> neighbours;
                for (const CharacterChange& change : changesTo(replays_, best.character, axis))
                    change(neighbours.emplace_back(best.character));
                const Scored next = refined(ranked(neighbours, axis, 8).front().character, axis, 30);
                if (next.score > best.score - 0.1) break;
                best = next;
            }
        }
        return std::ranges::min(paths, {}, &Scored::score).character;
    }

    /// A ledge that is a tick off and a wrong gravity can hold each other in place.
    C withLedgesShifted(const C& c) {
        const auto scored = [&](const C& x) {
            return Scored{x, scoreOf(x, Axis::Vertical, squaresOf(x, Axis::Vertical))};
        };
        Scored best = scored(c);
        const std::vector<TraceReplay> placed = replays_;
        std::vector<TraceReplay> kept = placed;
        for (const int ticks : {-2, -1, 1, 2}) {
            replays_ = placed;
            for (TraceReplay& traceReplay : replays_) traceReplay.shiftLedge(ticks);
            const Scored next = scored(search({c}, Axis::Vertical));
            if (next.score < best.score - kTie) std::tie(best, kept) = std::pair(next, replays_);
        }
        replays_ = kept;
        return best.character;
    }

    double squaresOf(const C& c, Axis axis) const {
        double sum = 0;
        for (const double error : errorsOf(c, axis)) sum += error * error;
        return sum;
    }

    /// Where the traces allow it, a number that they do not pin down goes back to the start's.
    void findUndetermined(C& c, Axis axis, CharacterFit& fit) const {
        const double squares = squaresOf(c, axis);
        const double variance = squares / count_ + kLeastNoise * kLeastNoise;
        const auto isAsGood = [&](const CharacterChange& change) {
            C changed = c;
            change(changed);
            return squaresOf(changed, axis) < squares + kTie * variance;
        };
        const Problem problem = problemOf(c, axis);
        const Numbers errors =
            standardErrors([&](const Numbers& numbers) { return errorsOf(problem.with(numbers), axis); },
                           problem.values, std::sqrt(variance));
        for (std::size_t i = 0; i < errors.size(); ++i) {
            const auto [field, shift] = problem.unknowns[i];
            if (errors[i] < kVague && !isAsGood(setting(field, 1.5 * (c.*field + shift)))) continue;
            fit.undetermined.push_back(&parameterOf(field));
            if (isAsGood(setting(field, start_.*field))) c.*field = start_.*field;
        }
        // Each of these is something that only a particular move would show.
        const std::vector<CharacterChange> unseen =
            axis == Axis::Horizontal
                ? std::vector<CharacterChange>{}
                : std::vector<CharacterChange>{setting(&C::jumpType, JumpType::Double),
                                               setting(&C::dynamicJump, !c.dynamicJump),
                                               setting(&C::coyoteTime, c.coyoteTime + 0.1),
                                               setting(&C::jumpBuffer, c.jumpBuffer + 0.1),
                                               setting(&C::landingDelay, c.landingDelay + 0.1),
                                               setting(&C::minimumJumpDuration, c.minimumJumpDuration + 0.1)};
        for (const CharacterChange& change : unseen) {
            C changed = c;
            change(changed);
            const auto differs = std::ranges::find_if(
                characterParameters(), [&](const Parameter<C>& p) { return p.get(changed) != p.get(c); });
            if (differs != characterParameters().end() && differs->applies(c) && isAsGood(change))
                fit.undetermined.push_back(&*differs);
        }
    }

    /// Rounded, and within the rules that hold between parameters.
    C finished(C c) const {
        c.name = "fitted";
        if (!c.instantDeceleration && c.groundDeceleration < 0.5 && (c.horizontalDrag < 0.1 || c.stopSpeed < 0.01)) {
            (c.horizontalDrag < 0.1 ? c.groundDeceleration : c.stopSpeed) = c.horizontalDrag < 0.1 ? 0.5 : 0.02;
        }
        c.stopSpeed = std::min(
            c.stopSpeed,
            0.9 * std::min(c.instantAcceleration ? kFar : c.groundAcceleration / c.tickRate, c.maxGroundSpeed));
        for (const Parameter<C>& parameter : characterParameters()) {
            const auto* range = std::get_if<Range>(&parameter.domain);
            if (range == nullptr || parameter.get(c) == parameter.get(start_)) continue;
            const double value =
                std::clamp(std::round(std::get<double>(parameter.get(c)) * 1e4) / 1e4, range->min, range->max);
            parameter.set(c, parameter.applies(c) ? value : parameter.get(start_));
        }
        return c;
    }

    const C& start_;
    const std::stop_token& stop_;
    std::vector<TraceReplay> replays_;
    double count_ = 0;
};

}  // namespace

double tickRateOf(const std::vector<Trace>& traces) {
    std::vector<double> steps;
    for (const Trace& trace : traces) {
        for (std::size_t i = 1; i < trace.samples.size(); ++i)
            steps.push_back(trace.samples[i].time - trace.samples[i - 1].time);
    }
    std::ranges::sort(steps);
    // The mean of those near the median, which a dropped frame does not move and rounded times do not bias.
    const double median = steps.at(steps.size() / 2);
    std::erase_if(steps, [&](double step) { return std::abs(step - median) > 0.6 * median; });
    const double rate = static_cast<double>(steps.size()) / std::accumulate(steps.begin(), steps.end(), 0.0);
    const double common =
        std::ranges::min({20.0, 24.0, 25.0, 30.0, 40.0, 50.0, 60.0, 75.0, 90.0, 100.0, 120.0, 144.0, 240.0}, {},
                         [&](double r) { return std::abs(r - rate); });
    return std::clamp(std::abs(common - rate) < 0.02 * rate ? common : std::round(rate), 15.0, 240.0);
}

CharacterFit fitCharacter(const std::vector<Trace>& traces, const Character& start, const std::stop_token& stop) {
    return Fitter(traces, start, stop).run();
}

}  // namespace foothold
