#include "fit/hypotheses.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace foothold {
namespace {

using C = Character;

/// The same speeds, as a run. Only then can the take-off depend on the speed.
void alwaysRunning(C& c) {
    c.movementType = MovementType::RunOnly;
    c.runningMultiplier = C().runningMultiplier;
    for (double C::*field : {&C::maxGroundSpeed, &C::groundAcceleration, &C::groundTurnAcceleration, &C::maxAirSpeed,
                             &C::airAcceleration, &C::airTurnAcceleration})
        c.*field /= c.runningMultiplier;
    c.dynamicTakeoffSpeed = true;
    c.maxTakeoffSpeed = c.takeoffSpeed;
}

/// The greatest speed up (`sign` 1) or down, over `span` samples.
double fastestAlong(const std::vector<TraceReplay>& replays, double tickRate, double sign, std::size_t span) {
    double fastest = 0;
    for (const TraceReplay& traceReplay : replays) {
        const std::vector<Sample>& s = traceReplay.trace().samples;
        for (std::size_t i = span; i < s.size(); ++i)
            fastest = std::max(fastest, sign * (s[i].position.y - s[i - span].position.y) /
                                            std::max(s[i].time - s[i - span].time, 1 / tickRate));
    }
    return fastest;
}

std::vector<C> jumpSeedsOf(const std::vector<TraceReplay>& replays, const C& best) {
    std::vector<C> seeds{best};
    const double rise = fastestAlong(replays, best.tickRate, 1, 1);
    for (const double drag : {0.0, 1.5, 5.0}) {
        for (int kind = 0; kind < 8; ++kind) {
            C& c = seeds.emplace_back(best);
            c.verticalDrag = drag;
            c.hasHeldGravity = kind % 2 == 1;
            c.dynamicJump = kind / 2 % 2 == 1;
            c.jumpSustain = kind / 4 == 1 ? 1 / c.tickRate : 0;
            if (rise > 1) c.takeoffSpeed = c.maxTakeoffSpeed = std::min(rise, 100.0);
            c.gravity = c.takeoffSpeed * (3 + drag);
            c.heldGravity = 0.7 * c.gravity;
        }
    }
    return seeds;
}

std::vector<C> runSeedsOf(const C& best) {
    std::vector<C> seeds{best};
    for (int kind = 0; kind < 8; ++kind) {
        C& c = seeds.emplace_back(best);
        const bool drags = kind % 2 == 1;
        c.instantAcceleration = c.instantDeceleration = false;
        c.horizontalDrag = drags ? 3 : 0;
        c.groundAcceleration = c.groundTurnAcceleration = c.groundDeceleration =
            c.maxGroundSpeed * (kind / 2 % 2 == 1 ? 12 : 3.3);
        c.airAcceleration = c.airTurnAcceleration = c.airDeceleration =
            c.groundAcceleration * (kind / 4 == 1 ? 0.4 : 1);
        c.maxAirSpeed = c.maxGroundSpeed;
    }
    return seeds;
}

}  // namespace

C firstGuess(const std::vector<TraceReplay>& replays, const C& start) {
    C c = start;
    std::array<double, 2> fastest{};  // Without and with the run button.
    for (const TraceReplay& traceReplay : replays) {
        const std::vector<Sample>& samples = traceReplay.trace().samples;
        for (std::size_t i = 0, j = 0; i < samples.size(); ++i) {
            while (j + 1 < samples.size() && samples[j].time < samples[i].time + 0.2) ++j;
            double& top = fastest.at(samples[i].buttons.run && samples[j].buttons.run ? 1 : 0);
            if (samples[j].time >= samples[i].time + 0.2 && samples[i].buttons.run == samples[j].buttons.run)
                top = std::max(
                    top, std::abs(samples[j].position.x - samples[i].position.x) / (samples[j].time - samples[i].time));
        }
    }
    const bool walks = fastest[0] > 0.5;
    const bool runs = fastest[1] > 0.5;
    c.movementType =
        runs && (!walks || fastest[1] > 1.05 * fastest[0]) ? MovementType::WalkAndRun : MovementType::WalkOnly;
    if (walks && runs) c.runningMultiplier = std::clamp(fastest[1] / fastest[0], 1.0, 5.0);
    if (walks || runs)
        c.maxGroundSpeed = c.maxAirSpeed =
            std::clamp(walks ? fastest[0] : fastest[1] / c.runningMultiplier, 0.1, 100.0);
    c.jumpType = JumpType::Single;
    c.dynamicTakeoffSpeed = c.hasTerminalSpeed = c.hasJumpTiers = false;
    c.coyoteTime = c.jumpBuffer = c.landingDelay = c.jumpSustain = c.stopSpeed = 0;
    return c;
}

std::vector<C> seedsOf(const std::vector<TraceReplay>& replays, const C& best, Axis axis) {
    return axis == Axis::Vertical ? jumpSeedsOf(replays, best) : runSeedsOf(best);
}

std::vector<CharacterChange> changesTo(const std::vector<TraceReplay>& replays, const C& c, Axis axis) {
    if (axis == Axis::Horizontal) {
        std::vector<CharacterChange> all{setting(&C::instantAcceleration, !c.instantAcceleration),
                                         setting(&C::instantDeceleration, !c.instantDeceleration),
                                         setting(&C::horizontalDrag, c.horizontalDrag > 0 ? 0.0 : 1.0),
                                         setting(&C::maxAirSpeed, c.maxGroundSpeed),
                                         setting(&C::airTurnAcceleration, c.airAcceleration),
                                         setting(&C::airDeceleration, c.airAcceleration),
                                         setting(&C::groundTurnAcceleration, c.groundAcceleration),
                                         [](C& x) {
                                             x.groundDeceleration = x.airDeceleration = 0;
                                             x.stopSpeed =
                                                 x.horizontalDrag > 0 ? 0.6 * x.groundAcceleration / x.tickRate : 0;
                                         }};
        for (const double share : {0.0, 0.4, 0.8})
            all.push_back(setting(&C::stopSpeed,
                                  c.horizontalDrag > 0 ? std::min(share * c.groundAcceleration / c.tickRate, 5.0) : 0));
        return all;
    }
    std::vector<CharacterChange> all{setting(&C::dynamicJump, !c.dynamicJump),
                                     setting(&C::verticalDrag, c.verticalDrag > 0 ? 0.0 : 1.0),
                                     [](C& x) {
                                         x.hasHeldGravity = !x.hasHeldGravity;
                                         x.heldGravity = x.gravity;
                                     },
                                     [](C& x) {
                                         x.dynamicTakeoffSpeed = !x.dynamicTakeoffSpeed;
                                         x.maxTakeoffSpeed = x.takeoffSpeed;
                                     },
                                     [](C& x) {
                                         x.jumpType =
                                             x.jumpType == JumpType::Double ? JumpType::Single : JumpType::Double;
                                         x.doubleJumpSpeed = 0.9 * x.takeoffSpeed;
                                     },
                                     [fall = fastestAlong(replays, c.tickRate, -1, 4)](C& x) {
                                         x.hasTerminalSpeed = !x.hasTerminalSpeed;
                                         x.terminalSpeed = std::clamp(0.95 * fall, 1.0, 200.0);
                                     }};
    if (c.movementType == MovementType::WalkOnly) all.emplace_back(alwaysRunning);
    for (double C::*moment :
         {&C::jumpSustain, &C::minimumJumpDuration, &C::coyoteTime, &C::jumpBuffer, &C::landingDelay}) {
        const bool shapesJump = moment == &C::jumpSustain || moment == &C::minimumJumpDuration;
        for (const double ticks : shapesJump ? std::vector<double>{-4, -2, -1, 1, 2, 4}
                                             : std::vector<double>{-1, 1, 3, std::round(0.15 * c.tickRate)}) {
            const double seconds = (std::round(c.*moment * c.tickRate) + ticks) / c.tickRate;
            if (seconds >= 0 && seconds <= 0.5 && parameterOf(moment).applies(c))
                all.push_back(setting(moment, seconds));
        }
    }
    return all;
}

}  // namespace foothold
