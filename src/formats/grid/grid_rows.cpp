#include "formats/grid/grid_rows.h"

#include <fmt/core.h>
#include <algorithm>

#include "formats/level_format.h"

namespace foothold {
namespace {

constexpr std::size_t kLongestSide = 1'000'000;
constexpr std::size_t kMostTitleLines = 3;

std::vector<std::string_view> linesOf(const Source& source) {
    std::vector<std::string_view> lines;
    std::string_view rest = source.text;
    for (rest = rest.substr(0, rest.find_last_not_of(" \t\n\x1A") + 1); !rest.empty();) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(rest.size(), line.size() + 1));
        lines.push_back(line.substr(0, line.find_last_not_of(" \t") + 1));
        if (std::max(lines.size(), lines.back().size()) > kLongestSide)
            throw InputError(source.name, {lines.size()},
                             fmt::format("the grid is larger than the limit of {} tiles a side", kLongestSide));
    }
    if (lines.empty()) throw InputError(source.name, {1}, "the file is empty");
    return lines;
}

/// The whole character that begins at `at`.
std::string_view characterAt(std::string_view line, std::size_t at) {
    std::size_t end = at + 1;
    while (end < line.size() && (static_cast<unsigned char>(line[end]) & 0xC0U) == 0x80U) ++end;
    return line.substr(at, end - at);
}

}  // namespace

GridRows rowsOf(const Source& source, const std::function<bool(char)>& isKnown, std::string_view help) {
    std::array<bool, 256> known{};
    for (std::size_t c = 0; c < known.size(); ++c) known.at(c) = isKnown(static_cast<char>(c));
    const auto firstUnknown = [&](std::string_view line) {
        return static_cast<std::size_t>(
            std::ranges::find_if(line, [&](char c) { return !known[static_cast<unsigned char>(c)]; }) - line.begin());
    };
    GridRows grid{linesOf(source), 1, {}};
    std::size_t first = 0;
    for (std::size_t titles = 0; first + 1 < grid.rows.size(); ++first) {
        const std::string_view line = grid.rows[first];
        // A row with a typo in it is as long as the others.
        const auto length = static_cast<std::size_t>(
            std::ranges::count_if(line, [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80U; }));
        const bool isTitle =
            firstUnknown(line) < line.size() && length != grid.rows.back().size() && titles++ < kMostTitleLines;
        if (!isTitle && !line.empty()) break;
        if (grid.title.empty()) grid.title = line;
    }
    grid.rows.erase(grid.rows.begin(), grid.rows.begin() + static_cast<std::ptrdiff_t>(first));
    grid.firstLine += first;
    grid.width =
        known[' '] ? std::ranges::max(grid.rows, {}, &std::string_view::size).size() : grid.rows.front().size();
    if (static_cast<double>(grid.width) * static_cast<double>(grid.rows.size()) > kMostCellsInFile) {
        throw InputError(source.name, {grid.firstLine},
                         fmt::format("the grid is {} by {} tiles, and the limit is {:.0f} in all", grid.width,
                                     grid.rows.size(), kMostCellsInFile));
    }
    for (std::size_t row = 0; row < grid.rows.size(); ++row) {
        const std::string_view line = grid.rows[row];
        if (const std::size_t column = firstUnknown(line); column < line.size())
            throw InputError(source.name, {grid.firstLine + row, column + 1},
                             fmt::format("unknown symbol {}; {}", excerpt(characterAt(line, column)), help));
        if (line.size() != grid.width && !known[' ']) {
            throw InputError(
                source.name, {grid.firstLine + row},
                fmt::format("this row has {} tiles and the first has {}; fill rows with - to the same length",
                            line.size(), grid.width));
        }
    }
    return grid;
}

}  // namespace foothold
