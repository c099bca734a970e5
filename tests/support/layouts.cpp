#include "support/layouts.h"

#include <cmath>

#include "base/seeded_random.h"
#include "support/levels.h"

namespace foothold::test {
namespace {

double halves(SeededRandom& random, double least, double most) {
    return random.whole(static_cast<int>(2 * least), static_cast<int>(2 * most)) / 2.0;
}

void addSlab(Level& level, double left, double top, double width) {
    level.platforms.push_back(slab("platform-" + std::to_string(level.platforms.size() + 1), left, top, width));
}

void layOutWide(Level& level, std::size_t platforms) {
    SeededRandom random(1);
    double x = 0;
    double y = 2;
    for (std::size_t i = 0; i < platforms; ++i) {
        if (i % 4 == 2) {
            addSlab(level, level.platforms.back().x + 1, level.platforms.back().y + halves(random, 3, 4), 2);
            continue;
        }
        addSlab(level, x, y, halves(random, 3, 7));
        x += level.platforms.back().width + halves(random, 2, 4);
        y = std::clamp(y + halves(random, -2, 2), 0.0, 8.0);
    }
    level.goal = {GoalKind::Platform, level.platforms.back().id};
}

void layOutDense(Level& level, std::size_t platforms) {
    const auto columns = static_cast<std::size_t>(std::ceil(std::sqrt(static_cast<double>(platforms) * 4 / 6)));
    for (std::size_t i = 0; i < platforms; ++i) {
        const std::size_t row = i / columns;
        const std::size_t column = i % columns;
        SeededRandom random(row << 16U | column);
        const double left = 6.0 * static_cast<double>(column) + halves(random, 0, 2);
        const double top = 4.0 * static_cast<double>(row) + halves(random, 0, 1);
        addSlab(level, left, top, halves(random, 2, 4));
    }
    level.goal = {GoalKind::Platform, level.platforms[platforms / columns * columns - 1].id};
}

}  // namespace

Level largeLevel(Layout layout, std::size_t platforms) {
    Level level;
    level.name = nameOf(layout);
    (layout == Layout::Wide ? layOutWide : layOutDense)(level, platforms);
    level.start = {level.platforms.front().x + 1, level.platforms.front().y};
    return level;
}

}  // namespace foothold::test
