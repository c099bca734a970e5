// The back-and-forth path of a moving platform or an enemy.
#pragma once

#include "level/entity.h"

namespace foothold {

/// A moving platform's or an enemy's way back and forth. A round trip takes a whole number of ticks, so that it repeats
/// exactly. The default track stands still.
struct Track {
    Axis axis = Axis::Horizontal;
    float forward = 0;  ///< The far end, in tiles from where the platform is placed.
    float length = 0;
    float period = 1;   ///< Ticks for a round trip.
    float perTick = 1;  ///< 1 / period.
    float shift = 0;    ///< Ticks already travelled from the near end at clock 0.

    bool moves() const { return length > 0; }
    float speed() const { return 2 * length * perTick; }

    /// Tiles along the axis from where the platform is placed, at the start of tick `clock`.
    float travel(int clock) const;
    Vec2 offset(int clock) const;
};

Track trackOf(const Platform& platform, double tickRate);
Track trackOf(const Entity& entity, double tickRate);

}  // namespace foothold
