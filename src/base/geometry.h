// Points and upright boxes, in tiles with y up.
#pragma once

#include <algorithm>
#include <cmath>

namespace foothold {

/// A point or an offset in tiles; y points up.
struct Vec2 {
    double x = 0;
    double y = 0;

    friend bool operator==(const Vec2&, const Vec2&) = default;
    friend Vec2 operator+(Vec2 a, Vec2 b) { return {a.x + b.x, a.y + b.y}; }
    friend Vec2 operator-(Vec2 a, Vec2 b) { return {a.x - b.x, a.y - b.y}; }
    friend Vec2 operator*(Vec2 a, double factor) { return {a.x * factor, a.y * factor}; }
};

/// Drops the round-off of a sum, so that files hold 0.3 and not 0.30000000000000004.
inline double tidy(double value) {
    return std::round(value * 1e6) / 1e6;
}

/// An upright box in tiles.
struct Rect {
    double left = 0;
    double bottom = 0;
    double right = 0;
    double top = 0;

    friend bool operator==(const Rect&, const Rect&) = default;

    static Rect at(Vec2 point) { return {point.x, point.y, point.x, point.y}; }

    double width() const { return right - left; }
    double height() const { return top - bottom; }
    Vec2 centre() const { return {(left + right) / 2, (bottom + top) / 2}; }
    Rect moved(Vec2 by) const { return {left + by.x, bottom + by.y, right + by.x, top + by.y}; }
    Rect grown(double x, double y) const { return {left - x, bottom - y, right + x, top + y}; }
    bool contains(Vec2 p) const { return p.x >= left && p.x <= right && p.y >= bottom && p.y <= top; }

    /// True when the boxes share a point, if only on their borders.
    bool touches(const Rect& o) const {
        return left <= o.right && o.left <= right && bottom <= o.top && o.bottom <= top;
    }

    /// True when they share more than a sliver of area.
    bool overlaps(const Rect& o) const { return grown(-1e-6, -1e-6).touches(o); }
    /// 0 where they touch.
    double distanceTo(const Rect& o) const {
        return std::hypot(std::max({o.left - right, left - o.right, 0.0}),
                          std::max({o.bottom - top, bottom - o.top, 0.0}));
    }
    /// Its point that is nearest to `p`.
    Vec2 nearestTo(Vec2 p) const { return {std::clamp(p.x, left, right), std::clamp(p.y, bottom, top)}; }

    Rect united(const Rect& o) const {
        return {std::min(left, o.left), std::min(bottom, o.bottom), std::max(right, o.right), std::max(top, o.top)};
    }
    Rect clipped(const Rect& o) const {
        return {std::max(left, o.left), std::max(bottom, o.bottom), std::min(right, o.right), std::min(top, o.top)};
    }
};

}  // namespace foothold
