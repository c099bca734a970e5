#include "fit/trace_replay.h"

#include <algorithm>
#include <cmath>

namespace foothold {
namespace {

/// Floors that differ by fewer tiles than this are one.
constexpr double kOtherFloor = 0.4;
/// A trace that stays within this many tiles of one height for this many seconds is on a floor.
constexpr double kFlat = 0.12;
constexpr double kRest = 0.2;

}  // namespace

TraceReplay::TraceReplay(const Trace& trace, double tickRate) : trace_(&trace), tickRate_(tickRate) {
    const std::vector<Sample>& samples = trace.samples;
    for (std::size_t at = 0; static_cast<double>(buttons_.size()) <= samples.back().time * tickRate;) {
        while (at + 1 < samples.size() && samples[at + 1].time * tickRate < static_cast<double>(buttons_.size()) + 0.5)
            ++at;
        buttons_.push_back(samples[at].buttons);
    }
    const auto heightOf = [](const Sample& sample) { return sample.position.y; };
    const double last = samples.back().position.y;
    const auto moving = std::find_if(samples.rbegin(), samples.rend(),
                                     [&](const Sample& s) { return std::abs(s.position.y - last) > kFlat; });
    const double lowest = heightOf(std::ranges::min(samples, {}, heightOf));
    if (lowest < -kOtherFloor) {
        const auto below = std::ranges::find_if(samples, [](const Sample& s) { return s.position.y < -kOtherFloor; });
        ledgeAt_ = std::max(static_cast<int>((below->time - 0.12) * tickRate), 0);
        secondFloor_ = lowest;
    }
    if (moving != samples.rend() && std::abs(last) > kOtherFloor && samples.back().time - moving->time > kRest) {
        double sum = 0;
        for (auto sample = samples.rbegin(); sample != moving; ++sample) sum += sample->position.y;
        secondFloor_ = sum / static_cast<double>(moving - samples.rbegin());
    }
}

std::vector<Vec2> TraceReplay::play(const MotionRule& rule) const {
    std::vector<Vec2> places;
    places.reserve(trace_->samples.size());
    Motion motion = onGround();
    Vec2 at;
    Vec2 offset;
    auto sample = trace_->samples.begin();
    for (int tick = 0; tick < std::ssize(buttons_); ++tick) {
        advance(rule, motion, buttons_[static_cast<std::size_t>(tick)]);
        Vec2 next = at + Vec2{motion.vx, motion.vy};
        motion.grounded = false;
        for (const std::optional<double> floor :
             {secondFloor_, tick < ledgeAt_.value_or(tick + 1) ? std::optional(0.0) : std::nullopt}) {
            if (!floor || at.y < *floor || next.y > *floor) continue;
            next.y = *floor;
            motion.grounded = true;
            motion.vy = 0;
        }
        for (; sample != trace_->samples.end() &&
               (sample->time * tickRate_ < tick + 1 || tick + 1 == std::ssize(buttons_));
             ++sample) {
            places.push_back(at + (next - at) * (sample->time * tickRate_ - tick));
            offset = offset + sample->position - places.back();
        }
        at = next;
    }
    for (Vec2& place : places) place = place + offset * (1 / static_cast<double>(places.size()));
    return places;
}

void TraceReplay::placeLedge(const MotionRule& rule) {
    if (!ledgeAt_) return;
    const auto around = static_cast<int>(0.4 * tickRate_);
    std::optional<std::pair<double, int>> best;
    for (int tick = std::max(*ledgeAt_ - around, 0), last = *ledgeAt_ + around; tick <= last; ++tick) {
        ledgeAt_ = tick;
        const std::vector<Vec2> places = play(rule);
        double error = 0;
        for (std::size_t i = 0; i < places.size(); ++i)
            error += std::pow(places[i].y - trace_->samples[i].position.y, 2);
        // On a tie, the later: that claims less coyote time.
        if (!best || error <= best->first) best = {error, tick};
    }
    ledgeAt_ = best.value().second;
}

}  // namespace foothold
