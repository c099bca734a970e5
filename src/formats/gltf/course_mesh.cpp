#include "formats/gltf/course_mesh.h"

#include <cmath>

namespace foothold {
namespace {

constexpr double kHalfTrack = 2;
constexpr double kPlaneMargin = 6;

const Strand& strandOf(const Level& level, Vec2 place) {
    static const Strand straight{0, {{0, 0, 0}, {kKnotSpacing, 0, 0}}};
    return level.origin.spine ? level.origin.spine->strandAt(place) : straight;
}

/// `side` tiles to the right of the strand.
Vec3 at(const Strand& strand, Vec2 place, double side) {
    const Vec3 ahead = strand.at(place.x + kKnotSpacing) - strand.at(place.x - kKnotSpacing);
    const double length = std::max(std::hypot(ahead.x, ahead.z), 1e-9);
    const Vec3 middle = strand.at(place.x);
    return {middle.x - side * ahead.z / length, place.y, middle.z + side * ahead.x / length};
}

void addQuad(std::vector<Triangle>& triangles, Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
    triangles.push_back({a, b, c});
    triangles.push_back({a, c, d});
}

std::vector<Triangle> swept(const Strand& strand, const Rect& box, double half) {
    const auto ring = [&](double x) {
        return std::array{at(strand, {x, box.top}, -half), at(strand, {x, box.top}, half),
                          at(strand, {x, box.bottom}, half), at(strand, {x, box.bottom}, -half)};
    };
    const int slices = std::clamp(static_cast<int>(std::ceil(box.width() / kKnotSpacing)), 1, 200);
    std::vector<Triangle> triangles;
    std::array near = ring(box.left);
    addQuad(triangles, near[3], near[2], near[1], near[0]);
    for (int slice = 1; slice <= slices; ++slice) {
        const std::array far = ring(box.left + box.width() * slice / slices);
        for (std::size_t i = 0; i < 4; ++i)
            addQuad(triangles, near.at(i), near.at((i + 1) % 4), far.at((i + 1) % 4), far.at(i));
        near = far;
    }
    addQuad(triangles, near[0], near[1], near[2], near[3]);
    return triangles;
}

/// An octahedron with a spike on each face.
std::vector<Triangle> spikeBall(Vec3 centre, double radius) {
    std::vector<Triangle> triangles;
    for (const double x : {-radius, radius}) {
        for (const double y : {-radius, radius}) {
            for (const double z : {-radius, radius}) {
                Triangle face{centre + Vec3{x, 0, 0}, centre + Vec3{0, y, 0}, centre + Vec3{0, 0, z}};
                if (x * y * z < 0) std::swap(face[0], face[1]);
                for (std::size_t i = 0; i < 3; ++i)
                    triangles.push_back({face.at(i), face.at((i + 1) % 3), centre + Vec3{x, y, z}});
            }
        }
    }
    return triangles;
}

Body3d bodyOf(const Level& level, const Platform& platform) {
    const Rect box = boundsOf(platform, level.world.deathHeight);
    const Strand& strand = strandOf(level, {box.centre().x, box.top});
    const bool small = box.width() <= 3 && box.height() <= 3;
    if (isSpiked(platform)) {
        return {platform.id.text, BodyKind::Spikes,
                box.width() == box.height() ? spikeBall(at(strand, box.centre(), 0), box.width() / 2)
                                            : swept(strand, box, kHalfTrack)};
    }
    if (platform.kind != PlatformKind::Moving) {
        const bool block = small && platform.kind == PlatformKind::Floating;
        return {platform.id.text, block ? BodyKind::Block : BodyKind::Track,
                swept(strand, box, block ? std::max(box.width(), 1.0) / 2 : kHalfTrack)};
    }
    Body3d mover{platform.id.text, BodyKind::Mover, swept(strand, box, 0.75 * kHalfTrack)};
    constexpr int kSteps = 32;
    const double travel = platform.back + platform.forward;
    mover.period = 2 * travel / platform.speed;
    for (int step = 0; step <= kSteps; ++step) {
        const double offset = travel -
                              std::abs(std::fmod(platform.back + 2 * travel * step / kSteps, 2 * travel) - travel) -
                              platform.back;
        const Vec2 shift = platform.axis == Axis::Horizontal ? Vec2{offset, 0} : Vec2{0, offset};
        mover.trip.push_back(at(strand, box.centre() + shift, 0) - at(strand, box.centre(), 0));
    }
    return mover;
}

}  // namespace

Vec3 normalOf(const Triangle& triangle) {
    const Vec3 a = triangle[1] - triangle[0];
    const Vec3 b = triangle[2] - triangle[0];
    const Vec3 cross{a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
    const double length = std::hypot(cross.x, cross.y, cross.z);
    return length > 1e-12 ? cross * (1 / length) : Vec3{0, 1, 0};
}

std::vector<Body3d> courseOf(const Level& level) {
    std::vector<Body3d> bodies;
    for (std::size_t i = 0; i < level.platforms.size(); ++i) {
        bodies.push_back(bodyOf(level, level.platforms[i]));
        bodies.back().platform = i;
    }
    const auto addBox = [&](std::string name, BodyKind kind, const Rect& box) {
        bodies.push_back(
            {std::move(name), kind, swept(strandOf(level, {box.centre().x, box.bottom}), box, box.width() / 2)});
    };
    for (const Entity& entity : level.entities)
        addBox(entity.id.text, entity.isEnemy() ? BodyKind::Enemy : BodyKind::Item, hitBoxOf(entity));
    addBox("start", BodyKind::Start, bodyAt(level.character, level.start.position()));
    const Platform* last =
        level.goal.kind == GoalKind::Platform ? findPlatform(level.platforms, level.goal.platform) : nullptr;
    const Vec2 flag = last != nullptr ? Vec2{last->x + last->width / 2, last->y} : Vec2{level.goal.x, level.start.y};
    addBox(
        "goal", BodyKind::Goal,
        level.goal.kind == GoalKind::Zone ? level.goal.zone() : Rect{flag.x - 0.5, flag.y, flag.x + 0.5, flag.y + 2});

    Rect plan = Rect::at({bodies.back().triangles[0][0].x, bodies.back().triangles[0][0].z});
    for (const Body3d& body : bodies) {
        for (const Triangle& triangle : body.triangles) plan = plan.united(Rect::at({triangle[0].x, triangle[0].z}));
    }
    plan = plan.grown(kPlaneMargin, kPlaneMargin);
    const double y = level.world.deathHeight;
    Body3d& plane = bodies.emplace_back(Body3d{"death plane", BodyKind::DeathPlane, {}});
    addQuad(plane.triangles, {plan.left, y, plan.bottom}, {plan.left, y, plan.top}, {plan.right, y, plan.top},
            {plan.right, y, plan.bottom});
    return bodies;
}

}  // namespace foothold
