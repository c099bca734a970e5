#include "formats/text/csv_input.h"

#include <fmt/format.h>
#include <algorithm>

#include "formats/text/csv.h"

namespace foothold {
namespace {

constexpr std::size_t kMostColumns = 256;
constexpr std::size_t kMostTitleRows = 50;

/// Reads row after row of RFC 4180 text.
class Splitter {
public:
    Splitter(const Source& source, char separator) : source_(&source), rest_(source.text), separator_(separator) {}

    /// The next row that is not blank.
    std::optional<CsvTable::Row> next() {
        while (!rest_.empty()) {
            CsvTable::Row row{line_, {}};
            for (bool more = true; more;) {
                more = takeCell(row.cells.emplace_back());
                if (row.cells.size() > kMostColumns && row.cells.back().empty()) row.cells.pop_back();
                if (row.cells.size() > kMostColumns)
                    throw InputError(source_->name, {row.line},
                                     fmt::format("a row has more than the limit of {} columns", kMostColumns));
            }
            while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
            if (!row.cells.empty()) return row;
        }
        return std::nullopt;
    }

private:
    /// True if the row goes on.
    bool takeCell(std::string& cell) {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size()));
        for (const std::size_t began = line_; rest_.starts_with('"');) {
            const std::size_t close = rest_.find('"', 1);
            if (close == std::string_view::npos)
                throw InputError(source_->name, {began}, "a quote is never closed; the file may be cut short");
            cell += rest_.substr(1, close - 1);
            line_ += static_cast<std::size_t>(std::ranges::count(rest_.substr(0, close), '\n'));
            rest_.remove_prefix(close + 1);
            if (rest_.starts_with('"')) cell += '"';
        }
        const auto end = static_cast<std::size_t>(
            std::ranges::find_if(rest_, [&](char c) { return c == separator_ || c == '\n'; }) - rest_.begin());
        cell += rest_.substr(0, end);
        for (std::size_t at = cell.find("\u00A0"); at != std::string::npos; at = cell.find("\u00A0", at))
            cell.replace(at, 2, " ");
        cell = trimmed(cell);
        const bool more = end < rest_.size() && rest_[end] == separator_;
        rest_.remove_prefix(std::min(end + 1, rest_.size()));
        line_ += more ? 0 : 1;
        return more;
    }

    const Source* source_;
    std::string_view rest_;
    char separator_;
    std::size_t line_ = 1;
};

std::string nameIn(std::string_view heading) {
    std::string name = lowered(trimmed(heading.substr(0, heading.find_first_of("(["))));
    std::ranges::replace_if(
        name, [](char c) { return c == ' ' || c == '-' || c == '.'; }, '_');
    return name;
}

}  // namespace

CsvTable::CsvTable(const Source& source, const std::vector<std::vector<std::string_view>>& needed, std::size_t mostRows)
    : source_(&source) {
    std::size_t fewestMissing = needed.size() + 1;
    std::pair<std::size_t, std::string> nearest{1, "the file is empty"};
    for (const char separator : {',', ';', '\t', '|'}) {
        Splitter splitter(source, separator);
        std::optional<Row> row;
        for (std::size_t titles = 0; titles < kMostTitleRows && (row = splitter.next()); ++titles) {
            header_ = std::move(*row);
            std::vector<std::string_view> missing;
            for (const std::vector<std::string_view>& names : needed) {
                if (!column(names)) missing.push_back(names.front());
            }
            if (missing.size() < fewestMissing)
                nearest = {header_.line, fmt::format("no header has all the columns that are needed; this row lacks {}",
                                                     fmt::join(missing, ", "))};
            fewestMissing = std::min(fewestMissing, missing.size());
            if (!missing.empty()) continue;
            while ((row = splitter.next())) {
                if (row->cells == header_.cells) continue;  // As where logs were joined.
                if (rows_.size() == mostRows)
                    throw InputError(source.name, {row->line},
                                     fmt::format("the table has more than the limit of {} rows", mostRows));
                if (row->cells.size() > header_.cells.size()) {
                    throw InputError(source.name, {row->line},
                                     fmt::format("this row has {} cells and the header {}; with decimal commas, put "
                                                 "semicolons between the columns",
                                                 row->cells.size(), header_.cells.size()));
                }
                rows_.push_back(std::move(*row));
            }
            return;
        }
    }
    throw InputError(source.name, {nearest.first}, nearest.second);
}

std::optional<std::size_t> CsvTable::column(const std::vector<std::string_view>& names) const {
    for (const std::string_view name : names) {
        const auto found = std::ranges::find(header_.cells, name, nameIn);
        if (found == header_.cells.end()) continue;
        if (std::ranges::count(header_.cells, name, nameIn) > 1)
            throw InputError(source_->name, {header_.line}, fmt::format("two columns are called {}; keep one", name));
        return static_cast<std::size_t>(found - header_.cells.begin());
    }
    return std::nullopt;
}

std::string CsvTable::unitOf(std::size_t column) const {
    const std::string_view heading = header_.cells.at(column);
    const std::size_t open = heading.find_first_of("([");
    return open == std::string_view::npos
               ? ""
               : lowered(trimmed(heading.substr(open + 1, heading.find_first_of(")]") - open - 1)));
}

std::string_view CsvTable::text(const Row& row, std::size_t column) const {
    return column < row.cells.size() ? std::string_view(row.cells[column]) : "";
}

double CsvTable::number(const Row& row, std::size_t column) {
    std::string written(text(row, column));
    if (written.starts_with("−")) written.replace(0, std::string_view("−").size(), "-");
    std::erase(written, ' ');
    // With both marks, the last is the decimal one. Else one mark that differs from the file's might group thousands.
    if (const std::size_t last = written.find_last_of(".,"); last != std::string::npos) {
        const char mark = written[last];
        if (mark_ && mark_->first != mark)
            fail(row, column,
                 fmt::format(
                     "{} has the mark \"{}\" and line {} has \"{}\"; use one decimal mark, and none for thousands",
                     excerpt(written), mark, mark_->second, mark_->first));
        mark_ = mark_.value_or(std::pair(mark, row.line));
        std::erase(written, mark == '.' ? ',' : '.');
        std::ranges::replace(written, ',', '.');
    }
    const std::optional<double> value = numberIn(written);
    if (!value)
        fail(row, column,
             written.empty() ? "it is empty; the row may be cut short"
                             : "it must be a number, got " + excerpt(text(row, column)));
    return *value;
}

bool CsvTable::flag(const Row& row, std::size_t column) {
    const std::string word = lowered(text(row, column));
    for (const std::string_view yes : {"true", "yes", "y", "wahr", "vrai"}) {
        if (word == yes) return true;
    }
    for (const std::string_view no : {"", "false", "no", "n", "falsch", "faux"}) {
        if (word == no) return false;
    }
    return number(row, column) != 0;
}

void CsvTable::fail(const Row& row, std::size_t column, std::string_view cause) const {
    throw InputError(source_->name, {row.line}, fmt::format("column {}: {}", excerpt(header_.cells.at(column)), cause));
}

}  // namespace foothold
