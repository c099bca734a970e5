#include "base/box_index.h"

#include <algorithm>

namespace foothold {

BoxIndex::BoxIndex(const std::vector<Rect>& boxes) {
    items_.reserve(boxes.size());
    for (const Rect& box : boxes) items_.push_back({box, box, items_.size()});
    arrange(0, items_.size());
}

void BoxIndex::arrange(std::size_t begin, std::size_t end) {
    if (begin == end) return;
    Rect hull = items_[begin].box;
    Rect centres = Rect::at(hull.centre());
    for (std::size_t i = begin; i < end; ++i) {
        hull = hull.united(items_[i].box);
        centres = centres.united(Rect::at(items_[i].box.centre()));
    }
    const auto axis = centres.width() >= centres.height() ? &Vec2::x : &Vec2::y;
    const std::size_t middle = (begin + end) / 2;
    const auto at = [&](std::size_t i) { return items_.begin() + static_cast<std::ptrdiff_t>(i); };
    std::nth_element(at(begin), at(middle), at(end),
                     [&](const Item& a, const Item& b) { return a.box.centre().*axis < b.box.centre().*axis; });
    items_[middle].hull = hull;
    arrange(begin, middle);
    arrange(middle + 1, end);
}

void BoxIndex::collect(std::size_t begin, std::size_t end, const Rect& region, std::vector<std::size_t>& found) const {
    if (begin == end) return;
    const std::size_t middle = (begin + end) / 2;
    const Item& item = items_[middle];
    if (!item.hull.touches(region)) return;
    if (item.box.touches(region)) found.push_back(item.position);
    collect(begin, middle, region, found);
    collect(middle + 1, end, region, found);
}

std::vector<std::size_t> BoxIndex::touching(const Rect& region) const {
    std::vector<std::size_t> found;
    collect(0, items_.size(), region, found);
    std::sort(found.begin(), found.end());
    return found;
}

}  // namespace foothold
