#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/csv.h"
#include "formats/json_output.h"

namespace foothold {

/// Named values, listed once and written as a JSON object or as a CSV row, so that both have the same fields.
class Record {
public:
    template <class T>
    Record& add(std::string_view key, const T& value) {
        keys_.emplace_back(key);
        fields_.emplace_back(value);
        return nest(key, jsonOf(value));
    }

    /// A list or an object, which only JSON can hold.
    Record& nest(std::string_view key, std::string_view json) {
        members_.push_back(member(key, json));
        return *this;
    }

    Record& append(const Record& other);
    /// Replaces the CSV field of that key.
    Record& fill(std::string_view key, const CsvField& value);
    /// The same keys, with empty CSV fields.
    Record blanked() const;

    std::string csvHeader() const { return csvRow(keys_); }
    std::string csvLine() const { return csvRow(fields_); }
    std::string jsonLine() const { return inlineObject(members_); }
    std::string jsonBlock(std::size_t depth) const { return block('{', members_, '}', depth); }

private:
    std::vector<CsvField> keys_;
    std::vector<CsvField> fields_;
    std::vector<std::string> members_;
};

/// The header of `model`, then the rows.
std::string csvTable(const Record& model, const std::vector<Record>& rows);

/// The records one a line, for a value that is `depth` levels in.
std::string jsonList(const std::vector<Record>& records, std::size_t depth);

}  // namespace foothold
