// The buttons of one flight, as a few timed events.
#pragma once

#include <array>
#include <cstddef>

#include "motion/rule.h"

namespace foothold {

/// A tick that never comes.
inline constexpr int kNever = 1 << 22;

/// How often a plan may change direction: into the run-up, at lift-off, and twice in the air.
inline constexpr std::size_t kTurns = 4;

/// Up, down and dive are tapped for this many ticks.
inline constexpr float kTapTicks = 3;

/// The events of a plan beyond steering and jumping, with `Time` in ticks.
template <class Time, class Way>
struct ExtraEventsOf {
    Way climb{};  ///< Held from the start until `climbEnd`.
    Time climbEnd{};
    Way lean{};  ///< Tapped at the lift: up for a high jump, down to go through the floor.
    Time diveAt{};
    Time stompAt{};
    Time grabAt{};  ///< From then on, up is held.
    Time gripAt{};  ///< From then on, touching a wall ends the flight.

    friend bool operator==(const ExtraEventsOf&, const ExtraEventsOf&) = default;
};

using ExtraEvents = ExtraEventsOf<int, Lean>;
inline constexpr ExtraEvents kNoExtras{Lean::None, 0, Lean::None, kNever, kNever, kNever, kNever};

/// The buttons of one flight, as a few timed events. Ticks count from the plan's start.
struct Plan {
    std::array<Steer, kTurns + 1> steer{};  ///< `steer[0]` is held at first, and `steer[i + 1]` from `turnAt[i]`.
    std::array<int, kTurns> turnAt{0, 0, kNever, kNever};
    int liftAt = 0;  ///< When jump is pressed or, without a jump, when the ground is about to be left.
    int hold = 0;    ///< Ticks for which jump is held; 0 for no jump.
    int airJumpAt = kNever;
    int airHold = 0;
    bool run = false;
    ExtraEvents extras = kNoExtras;

    friend bool operator==(const Plan&, const Plan&) = default;

    bool jumps() const { return hold > 0; }
    bool jumpsInAir() const { return airJumpAt < kNever; }
    Buttons buttonsAt(int tick) const;

    /// The same plan with the lift-off, and all that follows it, `ticks` later.
    Plan liftedLater(int ticks) const;

    /// Without the events that come after a flight of `ticks`.
    Plan trimmed(int ticks) const;
};

/// A plan as one player carries it out: events may fall between ticks, and from `steerFrom` the player watches the
/// flight and steers toward a landing zone. `Real` is a float or lanes of them.
template <class Real>
struct ScriptOf {
    std::array<Real, kTurns + 1> steer{};
    std::array<Real, kTurns> turnAt{};
    Real pressAt{};
    Real releaseAt{};
    Real airPressAt{};
    Real airReleaseAt{};
    Real run{};  ///< 0 or 1.
    Real steerFrom{};
    Real landAt{};  ///< When the player expects to land.
    Real aimLeft{};
    Real aimRight{};
    ExtraEventsOf<Real, Real> extras{};
};

using Script = ScriptOf<float>;

/// Calls `visit` on each pair of like fields of two scripts, other than the extras.
template <class A, class B, class Visit>
constexpr void forEachField(ScriptOf<A>& a, const ScriptOf<B>& b, Visit visit) {
    for (std::size_t i = 0; i <= kTurns; ++i) visit(a.steer[i], b.steer[i]);
    for (std::size_t i = 0; i < kTurns; ++i) visit(a.turnAt[i], b.turnAt[i]);
    visit(a.pressAt, b.pressAt);
    visit(a.releaseAt, b.releaseAt);
    visit(a.airPressAt, b.airPressAt);
    visit(a.airReleaseAt, b.airReleaseAt);
    visit(a.run, b.run);
    visit(a.steerFrom, b.steerFrom);
    visit(a.landAt, b.landAt);
    visit(a.aimLeft, b.aimLeft);
    visit(a.aimRight, b.aimRight);
}

template <class A, class B, class Visit>
constexpr void forEachField(ExtraEventsOf<A, A>& a, const ExtraEventsOf<B, B>& b, Visit visit) {
    visit(a.climb, b.climb);
    visit(a.climbEnd, b.climbEnd);
    visit(a.lean, b.lean);
    visit(a.diveAt, b.diveAt);
    visit(a.stompAt, b.stompAt);
    visit(a.grabAt, b.grabAt);
    visit(a.gripAt, b.gripAt);
}

/// The plan carried out exactly, with no steering by sight.
inline Script scriptOf(const Plan& plan) {
    Script script;
    for (std::size_t i = 0; i <= kTurns; ++i) script.steer[i] = signOf(plan.steer[i]);
    for (std::size_t i = 0; i < kTurns; ++i) script.turnAt[i] = static_cast<float>(plan.turnAt[i]);
    script.pressAt = static_cast<float>(plan.liftAt);
    script.releaseAt = static_cast<float>(plan.liftAt + plan.hold);
    script.airPressAt = static_cast<float>(plan.airJumpAt);
    script.airReleaseAt = static_cast<float>(plan.airJumpAt + plan.airHold);
    script.run = plan.run ? 1 : 0;
    script.steerFrom = kNever;
    const ExtraEvents& extras = plan.extras;
    script.extras = {signOf(extras.climb),
                     static_cast<float>(extras.climbEnd),
                     signOf(extras.lean),
                     static_cast<float>(extras.diveAt),
                     static_cast<float>(extras.stompAt),
                     static_cast<float>(extras.grabAt),
                     static_cast<float>(extras.gripAt)};
    return script;
}

/// What the script's player holds during `tick`, being at `x` in the script's coordinates.
Buttons buttonsOf(const Script& script, int tick, float x, const Motion& motion);

}  // namespace foothold
