#include "formats/native/parameter_json.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace foothold {

void checkHeader(const JsonValue& root, FileKind kind) {
    if (const auto format = root.find("format"); format && format->text() != kind.format) {
        format->fail(fmt::format("format must be \"{}\", got {}", kind.format, excerpt(format->text())));
    }
    const auto version = root.find("version");
    if (!version) return;
    const double number = version->number();
    if (number < 1 || number != std::floor(number))
        version->fail(fmt::format("version must be a whole number from 1 up, got {}", number));
    if (number > kind.version) {
        version->fail(
            fmt::format("the file has version {}, and this Foothold reads up to version {}; use a newer Foothold",
                        number, kind.version));
    }
}

std::vector<std::string> headerOf(FileKind kind) {
    return {member("format", jsonString(kind.format)), member("version", std::to_string(kind.version))};
}

ParameterValue readValue(const JsonValue& value, std::string_view key,
                         const std::variant<Range, Flag, Choices>& domain) {
    if (const auto* range = std::get_if<Range>(&domain))
        return range->whole ? value.whole(static_cast<int>(range->min), static_cast<int>(range->max)) : value.number();
    if (std::holds_alternative<Flag>(domain)) return value.flag();
    const std::vector<std::string_view>& names = std::get<Choices>(domain).names;
    const auto found = std::find(names.begin(), names.end(), value.text());
    if (found == names.end())
        value.fail(fmt::format("{} must be {}, got {}", key, alternatives(names), excerpt(value.text())));
    return Choice{static_cast<std::size_t>(found - names.begin())};
}

std::string valueJson(const ParameterValue& value, const std::variant<Range, Flag, Choices>& domain) {
    if (const auto* number = std::get_if<double>(&value)) return fmt::format("{}", *number == 0 ? 0 : *number);
    if (const auto* flag = std::get_if<bool>(&value)) return *flag ? "true" : "false";
    return jsonString(std::get<Choices>(domain).names.at(std::get<Choice>(value).index));
}

void refuse(const JsonValue& object, const std::optional<Violation>& violation) {
    if (violation) object.find(violation->key).value_or(object).fail(violation->cause);
}

}  // namespace foothold
