#include "motion/track.h"

#include <cmath>

#include "motion/rule-inl.h"

namespace foothold {

float Track::travel(int clock) const {
    return HWY_NAMESPACE::travelOf<HWY_NAMESPACE::OneLane>(*this, static_cast<float>(clock));
}

Vec2 Track::offset(int clock) const {
    const double along = travel(clock);
    return axis == Axis::Horizontal ? Vec2{along, 0} : Vec2{0, along};
}

Track trackOf(const Platform& platform, double tickRate) {
    const double length = platform.back + platform.forward;
    if (platform.kind != PlatformKind::Moving || length <= 0) return {};
    const double oneWay = std::max(1.0, std::round(length / platform.speed * tickRate));
    return {.axis = platform.axis,
            .forward = static_cast<float>(platform.forward),
            .length = static_cast<float>(length),
            .period = static_cast<float>(2 * oneWay),
            .perTick = static_cast<float>(0.5 / oneWay),
            .shift = static_cast<float>(std::round(platform.back / length * oneWay))};
}

}  // namespace foothold
