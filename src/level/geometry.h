#pragma once

#include <algorithm>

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

    Rect united(const Rect& o) const {
        return {std::min(left, o.left), std::min(bottom, o.bottom), std::max(right, o.right), std::max(top, o.top)};
    }
    Rect clipped(const Rect& o) const {
        return {std::max(left, o.left), std::max(bottom, o.bottom), std::min(right, o.right), std::min(top, o.top)};
    }
};

}  // namespace foothold
