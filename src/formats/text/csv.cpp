#include "formats/text/csv.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "formats/text/json_output.h"
#include "formats/text/text_file.h"

namespace foothold {

std::optional<double> numberIn(std::string_view text) {
    text = trimmed(text);
    if (text.starts_with('+')) text.remove_prefix(1);
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size() && std::isfinite(value) ? std::optional(value)
                                                                                            : std::nullopt;
}

std::string decimal(double value) {
    std::string text = fmt::format("{:.6f}", value);
    if (text.find('.') == std::string::npos) return text;
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.') text.pop_back();
    return text == "-0" ? "0" : text;
}

CsvField::CsvField(Precise number) {
    const double size = std::abs(number.value);
    text_ = size == 0 || (size >= 1e-3 && size < 1e12) ? decimal(number.value) : fmt::format("{:.6g}", number.value);
}

CsvField::CsvField(std::string_view text) {
    std::string repaired;
    if (std::any_of(text.begin(), text.end(), [](char c) { return static_cast<unsigned char>(c) >= 0x80; }))
        text = repaired = validUtf8(text);
    const bool formula = !text.empty() && std::string_view("=+-@\t\r").find(text.front()) != std::string_view::npos;
    const bool quoted = text.find_first_of(",\"\r\n") != std::string_view::npos;
    if (quoted) text_ += '"';
    if (formula) text_ += '\'';
    for (const char c : text) text_.append(c == '"' ? 2 : 1, c);
    if (quoted) text_ += '"';
}

std::string csvRow(const std::vector<CsvField>& fields) {
    std::string row;
    for (const CsvField& field : fields) {
        if (&field != &fields.front()) row += ',';
        row += field.text();
    }
    return row + "\r\n";
}

}  // namespace foothold
