#include "base/trajectory.h"

namespace foothold {
namespace {

constexpr double kQuantaPerTile = 4096;

/// One axis of a flight, in quanta from its start. Only the change of speed is stored, since that is small.
struct Stepper {
    long place = 0;
    long speed = 0;

    double after(long change) {
        place += speed += change;
        return static_cast<double>(place) / kQuantaPerTile;
    }
    long changeToReach(double offset) {
        const long change = std::lround(offset * kQuantaPerTile) - place - speed;
        after(change);
        return change;
    }
};

}  // namespace

Trajectory::Trajectory(std::span<const Vec2> points) {
    if (points.empty()) return;
    const Vec2 first = points.front();
    Packer packer;
    packer(points.size(), first.x, first.y);
    Stepper x;
    Stepper y;
    for (const Vec2 point : points.subspan(1))
        packer(x.changeToReach(point.x - first.x), y.changeToReach(point.y - first.y));
    packed_ = packer.finish();
}

std::vector<Vec2> Trajectory::points() const {
    if (empty()) return {};
    Unpacker unpacker(packed_);
    std::vector<Vec2> points(unpacker.next<std::size_t>());
    unpacker(points.front().x, points.front().y);
    Stepper x;
    Stepper y;
    for (Vec2& point : std::span(points).subspan(1))
        point = points.front() + Vec2{x.after(unpacker.next<long>()), y.after(unpacker.next<long>())};
    return points;
}

Rect boundsOf(std::span<const Vec2> points) {
    Rect bounds = Rect::at(points.front());
    for (const Vec2 point : points) bounds = bounds.united(Rect::at(point));
    return bounds;
}

}  // namespace foothold
