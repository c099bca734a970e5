// Builds JSON text with a fixed layout.
#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/text/csv.h"

namespace foothold {

/// `text` as a JSON string. Bytes that are not UTF-8 become U+FFFD.
std::string jsonString(std::string_view text);

/// `text` with the same repair.
std::string validUtf8(std::string_view text);

/// `"key": json`.
std::string member(std::string_view key, std::string_view json);
/// The members in braces on one line.
std::string inlineObject(const std::vector<std::string>& members);
std::string inlineList(const std::vector<std::string>& items);
/// The items between `open` and `close`, one a line, for a value that is `depth` levels in.
std::string block(char open, const std::vector<std::string>& items, char close, std::size_t depth);

/// A result's value as JSON.
template <class T>
std::string jsonOf(const T& value) {
    if constexpr (std::convertible_to<T, std::string_view>) {
        return jsonString(value);
    } else if constexpr (requires { value.has_value(); }) {
        return value ? jsonOf(*value) : "null";
    } else {
        return CsvField(value).text();
    }
}

/// `"key": value`.
template <class T>
std::string field(std::string_view key, const T& value) {
    return member(key, jsonOf(value));
}

}  // namespace foothold
