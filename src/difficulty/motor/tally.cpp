#include "difficulty/motor/tally.h"

#include <algorithm>

namespace foothold {
namespace {

/// Tries are played this many at a time, to stay in the processor's cache.
constexpr std::size_t kBatch = 256;
/// A player who gets to a hold by mistake goes on from it this many times.
constexpr int kRecoveries = 4;

/// A try that has ended at a hold that was not planned.
struct Stray {
    BodyState bodyState;
    Fate hold;
    int hits;
};

class Counter {
public:
    Counter(const Terrain& terrain, const MoveTechnique& moveTechnique, Tally& tally)
        : moveTechnique_(moveTechnique),
          site_(*moveTechnique.legs.front().task.site),
          cutShort_(site_.region.bottom > terrain.deathHeight()),
          tally_(tally) {}

    /// Returns how many of the tries get through the stage.
    std::size_t play(const LegTechnique& leg, std::span<const InputErrors> tries) {
        const LegTask& task = leg.task;
        const TryBuilder builder(task, leg.technique, largestTimingError(task));
        std::size_t through = 0;
        while (!tries.empty()) {
            Flights& flights = freshFlights(site_.scene);
            for (const InputErrors& errors : tries.first(std::min(kBatch, tries.size()))) {
                const SimulatedTry simulated = builder.build(errors);
                flights.add(simulated.launch, simulated.script, task.motion());
            }
            flights.run();
            for (std::size_t i = 0; i < flights.size(); ++i) {
                if (task.isMet(flights.outcome(i))) {
                    ++through;
                } else {
                    end(flights, i, 0, false);
                }
            }
            tries = tries.subspan(flights.size());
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
            for (std::size_t i = 0; i < strays.size(); ++i) end(flights, i, strays[i].hits, round == kRecoveries);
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
        plan.liftAt = static_cast<int>(stray.bodyState.motion.stun) +
                      tables.rule().ticksIn(lastLeg().player->reactionTime / 2) + 1;
        plan.hold = stray.hold == Fate::OnSpring ? 0 : tables.longestHold();
        Script script = scriptOf(plan);
        script.steerFrom = 0;
        script.landAt = static_cast<float>(plan.liftAt + tables.jumpTicks());
        script.aimLeft = left;
        script.aimRight = right;
        return script;
    }

    void end(const Flights& flights, std::size_t flight, int hits, bool lastChance) {
        Outcome outcome = flights.outcome(flight);
        const int spare = site_.scene.rule.spareHits() - (moveTechnique_.attempt ? moveTechnique_.attempt->hits() : 0);
        if (outcome.fate == Fate::OnSpikes && (++hits > spare || lastChance)) outcome.fate = Fate::Died;
        if (isHold(outcome.fate) && !lastChance)
            return strays_.push_back({flights.bodyState(flight), outcome.fate, hits});
        if (hits > 0 && outcome.fate != Fate::Died) ++tally_.spikeHits;
        if (lastLeg().lands(outcome)) {
            ++tally_.successes;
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
        const bool fellOut = cutShort_ && outcome.fate == Fate::Died && outcome.y < site_.scene.deathHeight;
        const auto column = fellOut ? std::optional(static_cast<int>(std::floor(outcome.x))) : std::nullopt;
        std::vector<Tally::Ending>& misses = tally_.misses;
        auto ending = std::find_if(misses.begin(), misses.end(), [&](const Tally::Ending& e) {
            return e.pad == pad && e.kind == kind && e.column == column;
        });
        if (ending == misses.end()) ending = misses.insert(ending, {kind, pad, column, 0, {}});
        ++ending->count;
        ending->sum = ending->sum + Vec2{outcome.x, outcome.y};
    }

    const MoveTechnique& moveTechnique_;
    const Site& site_;
    bool cutShort_;
    Tally& tally_;
    std::vector<Stray> strays_;
};

/// Sets the arc and the technique from a flawless try.
void describe(const Terrain& terrain, const MoveTechnique& moveTechnique, Tally& tally) {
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
        const SimulatedTry flawless = TryBuilder(task, technique, largestTimingError(task)).build({});
        flown.launch = flawless.launch;
        flown.outcome = fly(sweep, scene, flawless.launch, flawless.script, nullptr, &log);
        liftOff = std::clamp(static_cast<int>(flawless.script.pressAt), 0, flown.outcome.ticks - 1);
    }
    tally.technique = kindOf(flown, *task.site, log.actions);
    tally.arc = Trajectory({log.path.begin() + liftOff, log.path.end()});
}

}  // namespace

Tally playTries(const Terrain& terrain, const MoveTechnique& moveTechnique, const InputErrorTable& errors,
                std::uint64_t key) {
    Tally tally;
    describe(terrain, moveTechnique, tally);
    Counter counter(terrain, moveTechnique, tally);
    std::size_t tries = errors.samplesFor(key).size();
    for (const LegTechnique& leg : moveTechnique.legs) {
        if (const auto window = timingWindow(leg.task, leg.technique))
            tally.windowTicks = std::min(*window, tally.windowTicks.value_or(*window));
        tries = counter.play(leg, errors.samplesFor(key++).first(tries));
    }
    tally.successes += static_cast<int>(tries);
    counter.recover();
    return tally;
}

}  // namespace foothold
