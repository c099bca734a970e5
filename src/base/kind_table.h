// Helpers for a table with one row for each value of an enumeration.
#pragma once

#include <array>
#include <string_view>
#include <vector>

namespace foothold {

/// True if row `i` has the `kind` whose value is `i`.
template <class Row, std::size_t N>
constexpr bool isInKindOrder(const std::array<Row, N>& rows) {
    for (std::size_t i = 0; i < N; ++i) {
        if (static_cast<std::size_t>(rows[i].kind) != i) return false;
    }
    return true;
}

template <class Row, std::size_t N>
std::vector<std::string_view> keysIn(const std::array<Row, N>& rows) {
    std::vector<std::string_view> keys;
    keys.reserve(N);
    for (const Row& row : rows) keys.push_back(row.key);
    return keys;
}

}  // namespace foothold
