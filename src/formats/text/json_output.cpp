#include "formats/text/json_output.h"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

namespace foothold {

std::string jsonString(std::string_view text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string validUtf8(std::string_view text) {
    return nlohmann::json::parse(jsonString(text)).get<std::string>();
}

std::string member(std::string_view key, std::string_view json) {
    return fmt::format("\"{}\": {}", key, json);
}

std::string inlineObject(const std::vector<std::string>& members) {
    return fmt::format("{{{}}}", fmt::join(members, ", "));
}

std::string inlineList(const std::vector<std::string>& items) {
    return fmt::format("[{}]", fmt::join(items, ", "));
}

std::string block(char open, const std::vector<std::string>& items, char close, std::size_t depth) {
    if (items.empty()) return {open, close};
    const std::string outer = "\n" + std::string(2 * depth, ' ');
    const std::string inner = outer + "  ";
    return fmt::format("{}{}{}{}{}", open, inner, fmt::join(items, "," + inner), outer, close);
}

}  // namespace foothold
