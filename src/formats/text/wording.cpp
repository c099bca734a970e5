#include "formats/text/wording.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "formats/text/csv.h"

namespace foothold {

std::string tilesText(double tiles) {
    const std::string number = decimal(std::round(tiles * 100) / 100);
    return number + (number == "1" ? " tile" : " tiles");
}

std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string percent(double probability) {
    constexpr double kRoundOff = 1e-9;
    if (probability > 0 && probability < 0.005) return "<1%";
    if (probability >= 0.995 && probability < 1 - kRoundOff) return ">99%";
    return fmt::format("{}%", std::lround(100 * probability));
}

std::string printable(std::string text) {
    std::replace_if(
        text.begin(), text.end(), [](char c) { return (c >= 0 && c < ' ' && c != '\n') || c == 0x7F; }, '?');
    return text;
}

}  // namespace foothold
