#include "level/tiles.h"

#include <map>

#include "level/platform.h"

namespace foothold {

std::vector<Rect> boxesOf(const Cells& cells, bool stack) {
    std::vector<Rect> boxes;
    std::map<std::pair<double, double>, std::size_t> lastAcross;
    for (auto cell = cells.begin(); cell != cells.end();) {
        Rect run = cell->box();
        for (++cell; cell != cells.end() && cell->box() == Rect{run.right, run.bottom, run.right + 1, run.top} &&
                     run.width() < kExtent.max;
             ++cell)
            ++run.right;
        const auto [last, fresh] = lastAcross.try_emplace({run.left, run.right});
        if (!fresh && stack && boxes[last->second].top == run.bottom && boxes[last->second].height() < kExtent.max) {
            ++boxes[last->second].top;
        } else {
            last->second = boxes.size();
            boxes.push_back(run);
        }
    }
    return boxes;
}

}  // namespace foothold
