#include "formats/text/input_error.h"

#include <fmt/core.h>

namespace foothold {

std::string located(std::string_view file, Place place, std::string_view cause) {
    if (place.line == 0) return fmt::format("{}: {}", file, cause);
    if (place.column == 0) return fmt::format("{}:{}: {}", file, place.line, cause);
    return fmt::format("{}:{}:{}: {}", file, place.line, place.column, cause);
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t kLongest = 60;
    std::string shown = "\"";
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        const bool continuesCharacter = (byte & 0xC0U) == 0x80U;
        if (shown.size() > kLongest && !continuesCharacter) return shown + "...\"";
        shown += byte < ' ' || byte == 0x7F ? fmt::format("\\x{:02x}", byte) : std::string(1, c);
    }
    return shown + '"';
}

}  // namespace foothold
