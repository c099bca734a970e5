#pragma once

#include <filesystem>
#include <vector>

#include "base/geometry.h"

namespace foothold {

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

/// A piece of an image, drawn somewhere.
struct Sprite {
    std::size_t image = 0;
    Vec2 corner;  ///< Of the piece, in the image's pixels.
    Vec2 size;
    Affine toWorld;  ///< From the piece's own pixels.
    double opacity = 1;
};

/// How a level looks in the program that it came from.
struct Art {
    std::vector<std::filesystem::path> images;
    std::vector<Sprite> sprites;  ///< From back to front.
};

}  // namespace foothold
