#include "reach/attempts.h"

namespace foothold {
namespace {

// Each `carry` moves a value into a `Packer` or out of an `Unpacker`, so the two cannot disagree.

/// Most events never come, and `kNever` would take four bytes.
template <class Stream>
void carryTick(Stream& stream, int& tick) {
    int code = tick == kNever ? -1 : tick - (tick < 0 ? 1 : 0);
    stream(code);
    tick = code == -1 ? kNever : code + (code < 0 ? 1 : 0);
}

template <class Stream>
void carry(Stream& stream, Plan& plan) {
    for (Steer& steer : plan.steer) stream(steer);
    for (int& tick : plan.turnAt) carryTick(stream, tick);
    carryTick(stream, plan.airJumpAt);
    ExtraEvents& e = plan.extras;
    bool hasExtras = e != kNoExtras;
    stream(plan.liftAt, plan.hold, plan.airHold, plan.run, hasExtras);
    if (hasExtras) stream(e.climb, e.climbEnd, e.lean, e.diveAt, e.stompAt, e.grabAt, e.gripAt);
}

template <class Stream>
void carry(Stream& stream, Attempt& attempt) {
    Launch& launch = attempt.launch;
    Outcome& end = attempt.outcome;
    std::size_t legs = attempt.legs.size();
    stream(launch.x, launch.y, launch.vx, launch.footing, launch.clock, launch.lag);
    carryTick(stream, launch.fadeLeft);
    carry(stream, attempt.plan);
    stream(end.fate, end.x, end.y, end.vx, end.footing, end.ticks, legs);
    attempt.legs.resize(legs);
    for (HoldLeg& leg : attempt.legs) {
        stream(leg.hold, leg.startsAt);
        carry(stream, leg.plan);
    }
}

}  // namespace

Attempts::Attempts(const std::vector<Attempt>& attempts) {
    if (attempts.empty()) return;
    Packer packer;
    packer(attempts.front().hits(), attempts.size());
    for (Attempt attempt : attempts) carry(packer, attempt);
    packed_ = packer.finish();
}

Attempt Attempts::witness() const {
    Unpacker unpacker(packed_);
    unpacker.next<int>();
    unpacker.next<std::size_t>();
    Attempt first;
    carry(unpacker, first);
    return first;
}

std::vector<Attempt> Attempts::all() const {
    if (empty()) return {};
    Unpacker unpacker(packed_);
    unpacker.next<int>();
    std::vector<Attempt> attempts(unpacker.next<std::size_t>());
    for (Attempt& attempt : attempts) carry(unpacker, attempt);
    return attempts;
}

}  // namespace foothold
