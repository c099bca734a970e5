// Works out the run-up that leads to a take-off.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "reach/terrain/site.h"

namespace foothold {

/// A way of getting to a lift-off, as the search asks for it.
struct RunUp {
    Steer heading = Steer::Right;
    bool run = true;
    float pace =
        1;  ///< From 0, a standing start, to 1, all the run-up there is. After a landing it picks one of the ways on.
    float at = 0;           ///< Where to lift off, on the surface as it is placed.
    int clock = 0;          ///< When to lift off, where that is free to choose.
    bool waitsOut = false;  ///< Stand on a fading platform until it goes, instead.
};

/// A run-up worked out: from `start`, hold `lead` until `goAt` and then the heading, to be at `lift` at tick `liftAt`.
struct Approach {
    Launch start;
    Launch lift;
    Steer lead = Steer::None;
    int goAt = 0;
    int liftAt = 0;
    bool run = false;
};

/// The whole plan: `approach`, and then `flight`, whose ticks count from the lift.
Plan planOf(const Approach& approach, const Plan& flight);

/// The lift-offs open to a character in one situation.
class TakeoffPlanner {
public:
    TakeoffPlanner() = default;
    virtual ~TakeoffPlanner() = default;
    TakeoffPlanner(const TakeoffPlanner&) = delete;
    TakeoffPlanner& operator=(const TakeoffPlanner&) = delete;

    /// The nearest thing to `runUp` that can be done, if any.
    virtual std::optional<Approach> approach(const RunUp& runUp) const = 0;

    /// The distinct kinds of run-up toward `heading`, for the basic plans to be tried all over the surface.
    virtual std::vector<RunUp> gaits(Steer heading) const = 0;

    /// Lift-off times from 0 to this many ticks give different results.
    virtual int clockSpan() const = 0;
};

/// From rest anywhere on the site's surface, at any time.
std::unique_ptr<TakeoffPlanner> takeoffsFromRest(const Site& site, const MotionTables& tables);

/// From the level's start.
std::unique_ptr<TakeoffPlanner> takeoffsFromStart(const Site& site, const Terrain& terrain);

/// Straight on from a landing on the site's surface. With `onward`, only by running on that way; without, also by
/// turning, backing up and waiting. `anyTime` says that the landing could be made at any clock.
std::unique_ptr<TakeoffPlanner> takeoffsFromLanding(const Site& site, const Terrain& terrain, const PlayState& landing,
                                                    std::optional<Steer> onward, bool anyTime);

}  // namespace foothold
