// A map's tile images, and where they are drawn.
#pragma once

#include <filesystem>
#include <vector>

#include "base/polygon.h"

namespace foothold {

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
