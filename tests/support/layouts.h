#pragma once

#include "level/level.h"

namespace foothold::test {

/// How the platforms of a large level lie.
enum class Layout {
    Wide,  ///< One long course, with a second platform above every third.
    Dense  ///< A square field with a platform in every 6 by 4 tiles, crossed from the bottom left to the top right.
};

/// A level for the default character. A larger one holds the platforms of a smaller one, in the same places.
Level largeLevel(Layout layout, std::size_t platforms);

}  // namespace foothold::test
