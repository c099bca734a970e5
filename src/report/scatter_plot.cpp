#include "report/scatter_plot.h"

#include <fmt/core.h>
#include <pugixml.hpp>
#include <sstream>

#include "formats/text/json_output.h"
#include "report/words.h"

namespace foothold {
namespace {

/// Round ends that take in both.
std::pair<double, double> axisFor(double low, double high) {
    const double span = high > low ? high - low : std::max(std::abs(low), 1.0);
    const double step = std::pow(10, std::floor(std::log10(span / 2)));
    return {std::floor((low - 0.02 * span) / step) * step, std::ceil((high + 0.02 * span) / step) * step};
}

pugi::xml_node add(pugi::xml_node parent, const char* name,
                   std::initializer_list<std::pair<const char*, double>> numbers, const char* style) {
    pugi::xml_node node = parent.append_child(name);
    for (const auto& [key, value] : numbers) node.append_attribute(key) = fmt::format("{:.1f}", value).c_str();
    node.append_attribute("style") = style;
    return node;
}

}  // namespace

Rect ScatterData::frame() const {
    if (shares || points.empty()) return {0, 0, 1, 1};
    Rect all = Rect::at(points.front().at);
    for (const Point& point : points) all = all.united(Rect::at(point.at));
    std::tie(all.left, all.right) = axisFor(all.left, all.right);
    std::tie(all.bottom, all.top) = axisFor(all.bottom, all.top);
    return all;
}

std::string ScatterData::tickText(double value) const {
    return shares ? percent(value) : fmt::format("{:.4g}", tidy(value) + 0.0);
}

std::string scatterSvg(const ScatterData& plot) {
    constexpr Rect kBox{70, 20, 540, 490};  // Pixels, with y down.
    constexpr const char* kGrid = "stroke:#d8dfe7";
    constexpr const char* kWords = "font:13px sans-serif;text-anchor:middle";
    const Rect frame = plot.frame();
    const auto x = [&](double value) { return std::lerp(kBox.left, kBox.right, (value - frame.left) / frame.width()); };
    const auto y = [&](double value) {
        return std::lerp(kBox.top, kBox.bottom, (value - frame.bottom) / frame.height());
    };
    pugi::xml_document document;
    pugi::xml_node svg = add(document.root(), "svg", {{"width", 570}, {"height", 545}}, "background:white");
    svg.append_attribute("xmlns") = "http://www.w3.org/2000/svg";
    for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
        const Vec2 at{std::lerp(frame.left, frame.right, share), std::lerp(frame.bottom, frame.top, share)};
        add(svg, "line", {{"x1", x(at.x)}, {"y1", kBox.top}, {"x2", x(at.x)}, {"y2", kBox.bottom}}, kGrid);
        add(svg, "line", {{"x1", kBox.left}, {"y1", y(at.y)}, {"x2", kBox.right}, {"y2", y(at.y)}}, kGrid);
        add(svg, "text", {{"x", x(at.x)}, {"y", kBox.top + 18}}, kWords).text() = plot.tickText(at.x).c_str();
        add(svg, "text", {{"x", kBox.left - 22}, {"y", y(at.y) + 4}}, kWords).text() = plot.tickText(at.y).c_str();
    }
    add(svg, "text", {{"x", kBox.centre().x}, {"y", kBox.top + 42}}, kWords).text() = plot.xTitle.c_str();
    pugi::xml_node title = add(svg, "text", {{"x", -kBox.centre().y}, {"y", 16}}, kWords);
    title.append_attribute("transform") = "rotate(-90)";
    title.text() = plot.yTitle.c_str();
    if (plot.shares) add(svg, "line", {{"x1", x(0)}, {"y1", y(0)}, {"x2", x(1)}, {"y2", y(1)}}, "stroke:#667280");
    for (const auto& [at, caption, interval] : plot.points) {
        if (interval)
            add(svg, "line",
                {{"x1", x(at.x)}, {"y1", y(interval->first)}, {"x2", x(at.x)}, {"y2", y(interval->second)}},
                "stroke:#6a3fd8;opacity:0.4");
        add(svg, "circle", {{"cx", x(at.x)}, {"cy", y(at.y)}, {"r", 4}}, "fill:#6a3fd8;opacity:0.7")
            .append_child("title")
            .text() = printable(validUtf8(caption)).c_str();
    }
    std::ostringstream text;
    document.save(text, " ");
    return text.str();
}

}  // namespace foothold
