#include "base/polygon.h"

#include <numbers>

namespace foothold {

Polygon cornersOf(Vec2 size) {
    return {{0, 0}, {size.x, 0}, size, {0, size.y}};
}

Polygon ellipseIn(Vec2 size) {
    constexpr int kCorners = 16;
    Polygon polygon;
    for (int i = 0; i < kCorners; ++i) {
        const double angle = 2 * std::numbers::pi * i / kCorners;
        polygon.push_back({size.x * (1 + std::cos(angle)) / 2, size.y * (1 + std::sin(angle)) / 2});
    }
    return polygon;
}

Rect boundsOf(const Polygon& polygon) {
    Rect box = Rect::at(polygon.at(0));
    for (const Vec2 point : polygon) box = box.united(Rect::at(point));
    return box;
}

}  // namespace foothold
