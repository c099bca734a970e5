#include "level/platform.h"

#include <fmt/core.h>

namespace foothold {
namespace {

constexpr double kAlphaToLose = 0.9;       // Aramini 4.39: it vanishes when its alpha has gone from 1 to 0.1.
constexpr double kLongestRoundTrip = 600;  // s

bool moves(const Platform& p) {
    return p.kind == PlatformKind::Moving;
}
bool fades(const Platform& p) {
    return p.kind == PlatformKind::Fading;
}

}  // namespace

const Parameters<Platform>& platformParameters() {
    using P = Platform;
    static const Parameters<P> parameters = withEditorFlags<P>({
        choice(&P::kind, keysIn(kPlatformKinds),
               {"kind", "Kind", "",
                "Grounded ones reach down to the death height. Spiked ones hurt at any touch. One-way ones are solid "
                "only from above, as is the top of a ladder. A spring throws up whoever lands on it. A step is solid, "
                "but can be walked onto from up to half a tile below."}),
        number(&P::x, kCoordinate, {"x", "Left", "tiles", "Position of the left side."}).needed(),
        number(&P::y, kCoordinate, {"y", "Top", "tiles", "Height of the top side; y points up."}).needed(),
        number(&P::width, kExtent, {"width", "Width", "tiles", "Extent to the right of x."}).needed(),
        number(&P::height, kExtent, {"height", "Height", "tiles", "Extent below y. Not for grounded kinds."})
            .when([](const P& p) { return !isGrounded(p); }),
        choice(&P::look, {"ground", "stone", "brick", "pipe"},
               {"look", "Look", "", "How a floating or grounded platform is drawn."})
            .when([](const P& p) { return p.kind == PlatformKind::Floating || p.kind == PlatformKind::Grounded; }),
        choice(&P::axis, {"horizontal", "vertical"},
               {"axis", "Axis", "", "The line along which a moving platform travels."})
            .when(moves),
        number(&P::back, {0, 1000},
               {"back", "Back", "tiles", "How far a moving platform travels left or down of where it is placed."})
            .when(moves),
        number(
            &P::forward, {0, 1000},
            {"forward", "Forward", "tiles", "How far a moving platform travels right or up. It goes this way first."})
            .when(moves),
        number(&P::speed, {0.05, 30}, {"speed", "Speed", "tiles/s", "Speed of a moving platform."}).when(moves),
        number(&P::fadeSpeed, {0.02, 20},
               {"fade_speed", "Fade speed", "alpha/s",
                "A fading platform is gone 0.9 / fade_speed seconds after it is first stood on."})
            .when(fades),
        number(&P::returnTime, {0.1, 60}, {"return_time", "Return time", "s", "How long a fading platform stays gone."})
            .when(fades),
        flag(&P::oneWay, {"is_one_way", "One-way", "", "Whether a moving or fading platform is solid only from above."})
            .when([](const P& p) { return moves(p) || fades(p); }),
        number(&P::springSpeed, {2, 100}, {"spring_speed", "Throw", "tiles/s", "The upward speed that a spring gives."})
            .when([](const P& p) { return p.kind == PlatformKind::Spring; }),
        choice(&P::blocks, {"both", "circle", "rectangle"},
               {"blocks", "Blocks", "", "In a co-op level, whom it stops. The other passes through."})
            .when([](const P& p) { return !moves(p); })
            .inCoop(),
        count(&P::gemsNeeded, {0, 1000},
              {"gems_needed", "Gems needed", "", "In a co-op level, it sets off once this many gems are collected."})
            .when(moves)
            .inCoop(),
        flag(&P::repeats,
             {"repeats", "Repeats", "", "In a co-op level, whether it comes back, or stays at its far end."})
            .when(moves)
            .inCoop(),
    });
    return parameters;
}

std::optional<Violation> check(const Platform& platform) {
    if (auto violation = check(platform.id)) return violation;
    if (auto violation = checkRanges(platform, platformParameters())) return violation;
    if (!moves(platform)) return std::nullopt;
    const double travel = platform.back + platform.forward;
    if (travel <= 0) return Violation{"forward", "a moving platform must travel: set forward or back above 0"};
    if (2 * travel / platform.speed > kLongestRoundTrip) {
        return Violation{"speed", fmt::format("a round trip would take {:.0f} s and the limit is {} s: raise speed",
                                              2 * travel / platform.speed, kLongestRoundTrip)};
    }
    return std::nullopt;
}

bool isGrounded(const Platform& platform) {
    return infoOf(platform.kind).grounded;
}

bool isSpiked(const Platform& platform) {
    return infoOf(platform.kind).spiked;
}

bool isOneWay(const Platform& platform) {
    if (moves(platform) || fades(platform)) return platform.oneWay;
    return infoOf(platform.kind).oneWay;
}

bool canBeStoodOn(const Platform& platform) {
    return infoOf(platform.kind).standable;
}

Rect boundsOf(const Platform& platform, double deathHeight) {
    const double bottom = isGrounded(platform) ? std::min(deathHeight, platform.y - 1) : platform.y - platform.height;
    return {platform.x, bottom, platform.x + platform.width, platform.y};
}

Rect sweptAlong(const Rect& placed, Axis axis, double back, double forward) {
    const Vec2 along = axis == Axis::Horizontal ? Vec2{1, 0} : Vec2{0, 1};
    return placed.moved(along * -back).united(placed.moved(along * forward));
}

Rect sweptBoundsOf(const Platform& platform, double deathHeight) {
    const Rect placed = boundsOf(platform, deathHeight);
    return moves(platform) ? sweptAlong(placed, platform.axis, platform.back, platform.forward) : placed;
}

double fadeTime(const Platform& platform) {
    return kAlphaToLose / platform.fadeSpeed;
}

}  // namespace foothold
