// Platforms, and the table of their kinds.
#pragma once

#include <optional>

#include "base/geometry.h"
#include "base/kind_table.h"
#include "base/parameter.h"
#include "level/object_id.h"

namespace foothold {

/// Where anything in a level may be placed, on either axis.
inline constexpr Range kCoordinate{-1'000'000, 1'000'000};
/// How wide or high a platform or a zone may be.
inline constexpr Range kExtent{0.05, 10'000};

/// The character walks up onto a step whose top is at most this many tiles above its feet.
inline constexpr double kStepHeight = 0.5;

enum class PlatformKind { Floating, Grounded, Spiked, SpikedGrounded, Moving, Fading, OneWay, Ladder, Spring, Step };

/// What follows from a platform's kind alone.
struct PlatformKindInfo {
    PlatformKind kind;
    std::string_view key;   ///< Its name in files.
    Vec2 usualSize{3, 1};   ///< Of one that is made with a click.
    bool grounded = false;  ///< It reaches down to the death height.
    bool spiked = false;
    bool oneWay = false;
    bool standable = true;
    bool upright = false;  ///< It is put on the ground, not drawn from its top.
};

/// In the order of the enumeration.
inline constexpr std::array kPlatformKinds{
    PlatformKindInfo{.kind = PlatformKind::Floating, .key = "floating"},
    PlatformKindInfo{.kind = PlatformKind::Grounded, .key = "grounded", .grounded = true},
    PlatformKindInfo{.kind = PlatformKind::Spiked, .key = "spiked", .spiked = true, .standable = false},
    PlatformKindInfo{.kind = PlatformKind::SpikedGrounded,
                     .key = "spiked_grounded",
                     .grounded = true,
                     .spiked = true,
                     .standable = false},
    PlatformKindInfo{.kind = PlatformKind::Moving, .key = "moving", .usualSize = {3, 0.5}},
    PlatformKindInfo{.kind = PlatformKind::Fading, .key = "fading", .usualSize = {3, 0.5}},
    PlatformKindInfo{.kind = PlatformKind::OneWay, .key = "one_way", .usualSize = {3, 0.5}, .oneWay = true},
    PlatformKindInfo{
        .kind = PlatformKind::Ladder, .key = "ladder", .usualSize = {1, 4}, .oneWay = true, .upright = true},
    PlatformKindInfo{
        .kind = PlatformKind::Spring, .key = "spring", .usualSize = {1, 0.5}, .standable = false, .upright = true},
    PlatformKindInfo{.kind = PlatformKind::Step, .key = "step", .usualSize = {3, 0.5}},
};
static_assert(isInKindOrder(kPlatformKinds));

inline const PlatformKindInfo& infoOf(PlatformKind kind) {
    return kPlatformKinds.at(static_cast<std::size_t>(kind));
}

enum class Axis { Horizontal, Vertical };
enum class Look { Ground, Stone, Brick, Pipe };
/// Whom a platform of a co-op level stops.
enum class Stops { Both, Circle, Rectangle };

/// A box that the character collides with. `platformParameters()` describes each field.
struct Platform {
    ObjectId id;
    PlatformKind kind = PlatformKind::Floating;
    double x = 0;
    double y = 0;
    double width = 3;
    double height = 1;
    Look look = Look::Ground;

    Axis axis = Axis::Horizontal;
    double back = 0;
    double forward = 4;
    double speed = 2;

    double fadeSpeed = 0.6;
    double returnTime = 2;

    bool oneWay = false;
    double springSpeed = 26;

    bool hidden = false;
    bool locked = false;

    Stops blocks = Stops::Both;
    int gemsNeeded = 0;
    bool repeats = true;

    friend bool operator==(const Platform&, const Platform&) = default;
};

const Parameters<Platform>& platformParameters();

/// The first rule that the platform breaks.
std::optional<Violation> check(const Platform& platform);

/// True for a pillar, which reaches down to the level's death height.
bool isGrounded(const Platform& platform);
bool isSpiked(const Platform& platform);
/// True if it is solid only from above.
bool isOneWay(const Platform& platform);
/// False for spikes and springs.
bool canBeStoodOn(const Platform& platform);

/// The platform's box where it was placed.
Rect boundsOf(const Platform& platform, double deathHeight);

/// All that `placed` covers as it goes `back` and `forward` along an axis.
Rect sweptAlong(const Rect& placed, Axis axis, double back, double forward);

/// Everything that the platform covers at any time.
Rect sweptBoundsOf(const Platform& platform, double deathHeight);

/// Seconds from the first step on a fading platform until it is gone.
double fadeTime(const Platform& platform);

}  // namespace foothold
