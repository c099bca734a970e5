#include "motion/track.h"

#include <cmath>

#include "motion/rule-inl.h"

namespace foothold {

namespace {

template <class Mover>
Track shuttle(const Mover& mover, double tickRate) {
    const double length = mover.back + mover.forward;
    if (length <= 0) return {};
    const double oneWay = std::max(1.0, std::round(length / mover.speed * tickRate));
    return {.axis = mover.axis,
            .forward = static_cast<float>(mover.forward),
            .length = static_cast<float>(length),
            .period = static_cast<float>(2 * oneWay),
            .perTick = static_cast<float>(0.5 / oneWay),
            .shift = static_cast<float>(std::round(mover.back / length * oneWay))};
}

}  // namespace

float Track::travel(int clock) const {
    return HWY_NAMESPACE::travelOf<HWY_NAMESPACE::OneLane>(*this, static_cast<float>(clock));
}

Vec2 Track::offset(int clock) const {
    const double along = travel(clock);
    return axis == Axis::Horizontal ? Vec2{along, 0} : Vec2{0, along};
}

Track trackOf(const Platform& platform, double tickRate) {
    return platform.kind == PlatformKind::Moving ? shuttle(platform, tickRate) : Track{};
}

Track trackOf(const Entity& entity, double tickRate) {
    return entity.patrols() ? shuttle(entity, tickRate) : Track{};
}

}  // namespace foothold
