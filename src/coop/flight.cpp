#include "coop/flight.h"

#include <algorithm>

namespace foothold::coop {
namespace {

constexpr double kStep = 1.0 / 30;
constexpr int kMostSteps = 360;

Vec2 fall(Takeoff& body) {
    const Vec2 shift{body.velocity.x * kStep, (body.velocity.y - kCoopGravity * kStep / 2) * kStep};
    body.velocity.y -= kCoopGravity * kStep;
    return shift;
}

/// Returns whether it ends on a flat top.
bool stepCircle(const Arena& arena, Takeoff& body) {
    constexpr double kRadius = kCircleRadius + kClearance / 2;
    Vec2 centre = body.foot + fall(body) + Vec2{0, kRadius};
    bool grounded = false;
    for (const Rect& box : arena.solids.circle) {
        const double squared = squaredDistance(box, centre);
        if (squared >= kRadius * kRadius || squared == 0) continue;
        const Vec2 nearest = box.nearestTo(centre);
        const Vec2 normal = (centre - nearest) * (1 / std::sqrt(squared));
        centre = nearest + normal * kRadius;
        body.velocity = body.velocity - normal * std::min(0.0, body.velocity.x * normal.x + body.velocity.y * normal.y);
        grounded = grounded || (normal.x == 0 && normal.y > 0);
    }
    body.foot = centre - Vec2{0, kRadius};
    return grounded;
}

bool stepRectangle(const Arena& arena, Takeoff& body, bool wasGrounded) {
    const double morphed =
        body.height + std::clamp(body.morphTo - body.height, -kMorphSpeed * kStep, kMorphSpeed * kStep);
    if (!wasGrounded && morphed != body.height && arena.fits(Friend::Rectangle, body.foot, morphed))
        body.height = morphed;
    const Vec2 shift = fall(body);
    const double half = rectangleAt({}, body.height).right + kClearance + 1e-4;
    body.foot.x += shift.x;
    for (const Rect& box : arena.solids.rectangle) {
        if (shift.x == 0 || !box.overlaps(rectangleAt(body.foot, body.height).grown(kClearance, 0))) continue;
        body.foot.x = shift.x > 0 ? box.left - half : box.right + half;
        body.velocity.x = 0;
    }
    body.foot.y += shift.y;
    bool grounded = false;
    for (const Rect& box : arena.solids.rectangle) {
        if (!box.overlaps(rectangleAt(body.foot, body.height))) continue;
        body.foot.y = box.top;  // It never rises in flight.
        body.velocity.y = 0;
        grounded = true;
    }
    return grounded;
}

void notePerches(const Ledges& ledges, Friend who, double before, const Takeoff& body, Flight& flight) {
    for (const Ledges::Row& row : ledges.optionalLandings(who)) {
        if (row.y > before + 1e-6 || row.y <= body.foot.y) continue;
        const auto stop = static_cast<std::size_t>(std::clamp<long>(std::lround(body.foot.x / kStride), 0, kStops - 1));
        const bool canStop =
            body.velocity.x * body.velocity.x <= 2 * accelerationOf(who) * rectangleAt({}, row.height).right;
        if (row.ledges[stop] && canStop) flight.optionalLandings.emplace_back(*row.ledges[stop], flight.gems);
    }
}

}  // namespace

Flight fly(const Arena& arena, const Ledges& ledges, Friend who, const Takeoff& takeoff) {
    Flight flight;
    flight.trail.reserve(128);
    Takeoff body = takeoff;
    // Box2D changes the speed before the place, which comes to starting half a tick of gravity slower.
    constexpr double kLag = kCoopGravity / kTickRate / 2;
    body.velocity.y -= kLag;
    bool wasGrounded = false;
    for (int step = 0; step < kMostSteps; ++step) {
        const double before = body.foot.y;
        const bool grounded = who == Friend::Circle ? stepCircle(arena, body) : stepRectangle(arena, body, wasGrounded);
        flight.gems |= arena.touched(who, body.foot, body.height);
        flight.trail.emplace_back(body.foot, body.height);
        if (body.foot.y < before) notePerches(ledges, who, before, body, flight);
        flight.overruns = flight.overruns || (wasGrounded && !grounded);
        wasGrounded = grounded;
        if (!grounded) continue;
        if (std::exchange(body.rebounds, false)) {
            body.velocity.y = kCircleJumpSpeed - kLag;
            wasGrounded = false;
            continue;
        }
        const double braking = accelerationOf(who) * kStep;
        body.velocity.x -= std::clamp(body.velocity.x, -braking, braking);
        if (body.velocity.x != 0) continue;
        flight.end = ledges.at(who, body.foot, body.height);
        break;
    }
    return flight;
}

}  // namespace foothold::coop
