// Finds the boxes that touch a region, without looking at the rest.
#pragma once

#include <cstddef>
#include <vector>

#include "base/geometry.h"

namespace foothold {

/// A fixed set of boxes, arranged so that those touching a region are found without looking at the rest.
class BoxIndex {
public:
    BoxIndex() = default;
    explicit BoxIndex(const std::vector<Rect>& boxes);

    /// Positions in the original list of the boxes that touch `region`, in rising order.
    std::vector<std::size_t> touching(const Rect& region) const;

private:
    /// An implicit tree: the middle item of each range is its root, and `hull` covers the whole range.
    struct Item {
        Rect box;
        Rect hull;
        std::size_t position = 0;
    };

    void arrange(std::size_t begin, std::size_t end);
    void collect(std::size_t begin, std::size_t end, const Rect& region, std::vector<std::size_t>& found) const;

    std::vector<Item> items_;
};

}  // namespace foothold
