#include "difficulty/motor/tally.h"

#include <algorithm>
#include <numeric>

namespace foothold {
namespace {

/// Tries are played this many at a time, to stay in the processor's cache.
constexpr std::size_t kBatch = 256;
/// A player who gets to a hold by mistake goes on from it this many times.
constexpr int kRecoveries = 4;

/// One simulated player at a move.
struct Runner {
    std::size_t band = 0;
    float reaction = 0;
    int hits = 0;
};

/// A try that has ended at a hold that was not planned.
struct Stray {
    BodyState bodyState;
    Fate hold;
    Runner runner;
};

Death causeOf(const Scene& scene, const Outcome& death) {
    if (death.y < scene.deathHeight) return Death::Fall;
    // A fast body can be a tick's way past the spikes that it touched.
    const float reach = std::max(scene.rule.peakSpeed, 1.0F);
    for (std::size_t i = 0; i < scene.deadly.size(); ++i) {
        const Block b = scene.deadly[i];
        if (std::max({b.left - death.x, death.x - b.right, b.bottom - death.y, death.y - b.top}) < reach)
            return Death::Spikes;
    }
    return scene.hasMovers() ? Death::Crush : Death::Spikes;
}

class Counter {
public:
    Counter(const Terrain& terrain, const MoveTechnique& moveTechnique, Tally& tally)
        : moveTechnique_(moveTechnique),
          site_(*moveTechnique.legs.front().task.site),
          cutShort_(site_.region.bottom > terrain.deathHeight()),
          tally_(tally) {}

    /// Plays the tries with these numbers. Returns those that get through the leg.
    std::vector<std::size_t> play(const LegTechnique& leg, InputErrorTable::Tries tries,
                                  std::span<const std::size_t> numbers) {
        const LegTask& task = leg.task;
        const TryBuilder builder(task, leg.technique);
        std::vector<std::size_t> through;
        through.reserve(numbers.size());
        while (!numbers.empty()) {
            Flights& flights = freshFlights(site_.scene);
            for (const std::size_t number : numbers.first(std::min(kBatch, numbers.size()))) {
                const SimulatedTry simulated = builder.build(tries[number]);
                flights.add(simulated.launch, simulated.script, task.motion());
            }
            flights.run();
            for (std::size_t i = 0; i < flights.size(); ++i) {
                if (task.isMet(flights.outcome(i))) {
                    through.push_back(numbers[i]);
                } else {
                    end(flights, i, {numbers[i] % kSkillBands, tries[numbers[i]].reaction}, false);
                }
            }
            numbers = numbers.subspan(flights.size());
        }
        return through;
    }

    /// Strays head for the target as best they can.
    void recover() {
        for (int round = 1; !strays_.empty(); ++round) {
            const std::vector<Stray> strays = std::exchange(strays_, {});
            Flights& flights = freshFlights(site_.scene);
            for (const Stray& stray : strays)
                flights.add(stray.bodyState.launch, scriptFor(stray), &stray.bodyState.motion);
            flights.run();
            for (std::size_t i = 0; i < strays.size(); ++i) end(flights, i, strays[i].runner, round == kRecoveries);
        }
    }

private:
    const LegTask& lastLeg() const { return moveTechnique_.legs.back().task; }

    Script scriptFor(const Stray& stray) const {
        const MotionTables& tables = *lastLeg().tables;
        const Pad& target = site_.pads[lastLeg().target];
        const auto [left, right] = target.inside(1);
        Plan plan;
        plan.steer.fill(toward((left + right) / 2 - stray.bodyState.launch.x));
        plan.run = true;
        plan.liftAt = static_cast<int>(std::lround(stray.bodyState.motion.stun + stray.runner.reaction / 2)) + 1;
        plan.hold = stray.hold == Fate::OnSpring ? 0 : tables.longestHold();
        Script script = scriptOf(plan);
        script.steerFrom = 0;
        script.landAt = static_cast<float>(plan.liftAt + tables.jumpTicks());
        script.aimLeft = left;
        script.aimRight = right;
        return script;
    }

    void end(const Flights& flights, std::size_t flight, Runner runner, bool lastChance) {
        Outcome outcome = flights.outcome(flight);
        const int spare = site_.scene.rule.spareHits() - (moveTechnique_.attempt ? moveTechnique_.attempt->hits() : 0);
        if (outcome.fate == Fate::OnSpikes && (++runner.hits > spare || lastChance)) outcome.fate = Fate::Died;
        if (isHold(outcome.fate) && !lastChance)
            return strays_.push_back({flights.bodyState(flight), outcome.fate, runner});
        if (runner.hits > 0 && outcome.fate != Fate::Died) ++tally_.spikeHits;
        if (lastLeg().lands(outcome)) {
            ++tally_.successes.at(runner.band);
            return;
        }
        // Someone left on the ground, on a ladder or on a spring is taken to be back where they began.
        const bool safe = outcome.footing != Footing::Air || isHold(outcome.fate) ||
                          (site_.scene.hasExtras && flights.bodyState(flight).motion.climbing);
        std::optional<PadIndex> pad = site_.padOf(outcome);
        const bool stuck = outcome.fate == Fate::OnSpring &&
                           isDeadEnd(site_, *lastLeg().tables, site_.scene.toWorld(outcome.x, outcome.y));
        if (!pad && outcome.fate != Fate::Died && safe && !stuck) pad = site_.home;
        MissKind kind = outcome.fate == Fate::Finished ? MissKind::Finished : MissKind::Landed;
        if (!pad) kind = stuck ? MissKind::Stuck : MissKind::Died;
        Tally::Ending ending{kind, pad};
        if (kind == MissKind::Died) {
            ending.cause = outcome.fate == Fate::Died ? causeOf(site_.scene, outcome) : Death::Fall;
            ending.column = static_cast<int>(std::floor(outcome.x));
            ending.fellOut = cutShort_ && outcome.fate == Fate::Died && ending.cause == Death::Fall;
        }
        count(ending, runner.band, {outcome.x, outcome.y});
    }

    void count(const Tally::Ending& ending, std::size_t band, Vec2 place) {
        const auto keyOf = [](const Tally::Ending& e) { return std::tie(e.column, e.pad, e.kind, e.cause, e.fellOut); };
        std::vector<Tally::Ending>& misses = tally_.misses;
        auto like = std::ranges::find(misses, keyOf(ending), keyOf);
        if (like == misses.end()) like = misses.insert(like, ending);
        ++like->counts.at(band);
        like->sum = like->sum + place;
    }

    const MoveTechnique& moveTechnique_;
    const Site& site_;
    bool cutShort_;
    Tally& tally_;
    std::vector<Stray> strays_;
};

/// Sets the arc and the technique from a flawless try.
void describe(const Terrain& terrain, const MoveTechnique& moveTechnique, const InputErrors& errors, Tally& tally) {
    const auto& [task, technique] = moveTechnique.legs.front();
    const Scene& scene = task.site->scene;
    Sweep sweep(terrain, scene);
    FlightLog log;
    Attempt flown{technique.launch, technique.plan, {}};
    int liftOff = 0;
    if (moveTechnique.attempt) {
        flown = *moveTechnique.attempt;
        const Witness witness = witnessOf(flown, scene, nullptr);
        sweep.reset(witness.start);
        log.path.push_back(witness.start.position);
        for (const Buttons buttons : witness.buttons) {
            sweep.step(buttons);
            log.path.push_back(sweep.state().position);
            log.actions.add(sweep.state().actions);
        }
        liftOff = std::min(flown.plan.liftAt, flown.legs.front().startsAt - 1);
    } else {
        const SimulatedTry flawless = TryBuilder(task, technique).build(errors);
        flown.launch = flawless.launch;
        flown.outcome = fly(sweep, scene, flawless.launch, flawless.script, nullptr, &log);
        liftOff = std::clamp(static_cast<int>(flawless.script.pressAt), 0, flown.outcome.ticks - 1);
    }
    tally.technique = kindOf(flown, *task.site, log.actions);
    tally.arc = Trajectory({log.path.begin() + liftOff, log.path.end()});
    tally.crossing = {log.path[static_cast<std::size_t>(liftOff)].x, log.path.back().x};
}

}  // namespace

Tally playTries(const Terrain& terrain, const MoveTechnique& moveTechnique, const InputErrorTable& errors,
                std::uint64_t key, const InputErrors& flawless) {
    Tally tally;
    describe(terrain, moveTechnique, flawless, tally);
    Counter counter(terrain, moveTechnique, tally);
    std::vector<std::size_t> going(errors.samples());
    std::iota(going.begin(), going.end(), 0);
    for (const LegTechnique& leg : moveTechnique.legs) {
        if (const auto window = timingWindow(leg.task, leg.technique, flawless))
            tally.windowTicks = std::min(*window, tally.windowTicks.value_or(*window));
        going = counter.play(leg, errors.triesFor(key++), going);
    }
    for (const std::size_t number : going) ++tally.successes.at(number % kSkillBands);
    counter.recover();
    return tally;
}

}  // namespace foothold
