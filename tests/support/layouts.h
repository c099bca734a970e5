// Large generated layouts, for tests and benchmarks of scale.
#pragma once

#include "level/level.h"

namespace foothold::test {

/// How the platforms of a large level lie.
enum class Layout {
    Wide,  ///< One long course, with a second platform above every third.
    Dense  ///< A square field with a platform in every 6 by 4 tiles, crossed from the bottom left to the top right.
};

inline std::string nameOf(Layout layout) {
    return layout == Layout::Wide ? "wide" : "dense";
}

/// For the default character, and the same each time.
Level largeLevel(Layout layout, std::size_t platforms);

}  // namespace foothold::test
