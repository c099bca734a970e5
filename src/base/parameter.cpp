#include "base/parameter.h"

#include <fmt/core.h>

namespace foothold {

std::optional<Violation> checkRange(const ParameterText& text, Range range, double value) {
    if (value >= range.min && value <= range.max) return std::nullopt;
    return Violation{text.key, fmt::format("{} must be from {} to {}{}{}, got {}", text.key, range.min, range.max,
                                           text.unit.empty() ? "" : " ", text.unit, value)};
}

}  // namespace foothold
