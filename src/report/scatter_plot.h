// A scatter plot's data, and its SVG.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/geometry.h"

namespace foothold {

/// A scatter plot, for the window or for a file.
struct ScatterData {
    struct Point {
        Vec2 at;
        std::string caption;
        std::optional<std::pair<double, double>> interval{};  ///< Of y.
    };
    std::string xTitle;
    std::string yTitle;
    std::vector<Point> points;
    bool shares = false;  ///< Both axes run from 0 to 1, and the diagonal is drawn.

    /// The ranges of the axes.
    Rect frame() const;
    std::string tickText(double value) const;
};

std::string scatterSvg(const ScatterData& plot);

}  // namespace foothold
