// Reads CSV as people and spreadsheets save it.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "formats/text/input_error.h"
#include "formats/text/text_file.h"

namespace foothold {

/// A table as people and spreadsheets save it: with commas, semicolons or tabs, either decimal mark, a title above the
/// header, blank rows, and any letter case. Every function throws `InputError`.
class CsvTable {
public:
    struct Row {
        std::size_t line = 0;
        std::vector<std::string> cells;
    };

    /// The header is the first row that has all the `needed` columns. The source must outlive the table.
    CsvTable(const Source& source, const std::vector<std::vector<std::string_view>>& needed, std::size_t mostRows);

    /// The column with one of those names, which are in lower case with `_` for a space. A unit in brackets is no part
    /// of one.
    std::optional<std::size_t> column(const std::vector<std::string_view>& names) const;
    /// What stands in brackets after its name, in lower case.
    std::string unitOf(std::size_t column) const;
    const std::vector<Row>& rows() const { return rows_; }

    std::string_view text(const Row& row, std::size_t column) const;
    double number(const Row& row, std::size_t column);
    /// An empty cell is false.
    bool flag(const Row& row, std::size_t column);

    [[noreturn]] void fail(const Row& row, std::size_t column, std::string_view cause) const;

private:
    const Source* source_;
    Row header_;
    std::vector<Row> rows_;
    std::optional<std::pair<char, std::size_t>> mark_;  ///< The decimal mark, and the line that showed it.
};

}  // namespace foothold
