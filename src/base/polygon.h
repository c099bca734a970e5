// Polygons and affine transforms.
#pragma once

#include <vector>

#include "base/geometry.h"

namespace foothold {

using Polygon = std::vector<Vec2>;

Polygon cornersOf(Vec2 size);
Polygon ellipseIn(Vec2 size);
Rect boundsOf(const Polygon& polygon);

/// Takes (x, y) to `origin + across * x + down * y`.
struct Affine {
    Vec2 across{1, 0};
    Vec2 down{0, 1};
    Vec2 origin{};

    static Affine shift(Vec2 by) { return {{1, 0}, {0, 1}, by}; }
    static Affine scale(double x, double y) { return {{x, 0}, {0, y}, {}}; }

    Vec2 operator()(Vec2 p) const { return origin + across * p.x + down * p.y; }
    /// This, and then `next`.
    Affine then(const Affine& next) const {
        return {next(across) - next.origin, next(down) - next.origin, next(origin)};
    }
    /// The box round where a box from (0, 0) to `size` goes.
    Rect boundsOf(Vec2 size) const {
        return Rect::at(origin)
            .united(Rect::at((*this)(size)))
            .united(Rect::at((*this)({size.x, 0})))
            .united(Rect::at((*this)({0, size.y})));
    }
};

}  // namespace foothold
