// Writes CSV fields and numbers, safe for spreadsheets and in any locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace foothold {

/// A number in plain decimals with at most six places, the same in any locale.
std::string decimal(double value);

/// None unless all of the text, but for blanks round it, is a finite number with a decimal point.
std::optional<double> numberIn(std::string_view text);

/// A number that keeps its significant digits however small or large it is, as a product of many chances needs.
struct Precise {
    double value = 0;
};

/// One field of a CSV row, escaped.
class CsvField {
public:
    /// An empty field.
    CsvField() = default;
    // NOLINTBEGIN(google-explicit-constructor): rows read best as plain lists of values.
    /// Text that a spreadsheet would take for a formula gets an apostrophe in front. Bytes that are not
    /// UTF-8, as in an old file name, become U+FFFD.
    CsvField(std::string_view text);
    CsvField(const std::string& text) : CsvField(std::string_view(text)) {}
    CsvField(const char* text) : CsvField(std::string_view(text)) {}
    CsvField(bool value) : text_(value ? "true" : "false") {}
    CsvField(double value) : text_(decimal(value)) {}
    CsvField(Precise number);
    CsvField(int value) : text_(std::to_string(value)) {}
    CsvField(std::size_t value) : text_(std::to_string(value)) {}
    template <class T>
    CsvField(const std::optional<T>& value) : CsvField(value ? CsvField(*value) : CsvField()) {}
    // NOLINTEND(google-explicit-constructor)

    const std::string& text() const { return text_; }

private:
    std::string text_;
};

/// One line of RFC 4180 CSV, with its line end.
std::string csvRow(const std::vector<CsvField>& fields);

}  // namespace foothold
