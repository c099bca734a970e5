// A row of results that can be written as CSV or as JSON.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/text/csv.h"
#include "formats/text/json_output.h"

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

/// Takes a result piece by piece. That of a large level is too much to hold.
using TextSink = std::function<void(std::string_view)>;
using RecordSink = std::function<void(const Record&)>;

/// The header of `model`, then the rows.
std::string csvTable(const Record& model, const std::vector<Record>& rows);

/// Gives `sink` a line of CSV for each record, starting with the fields of `lead`.
RecordSink csvLines(const Record& lead, TextSink sink);

/// The records one a line, for a value that is `depth` levels in.
std::string jsonList(const std::vector<Record>& records, std::size_t depth);

/// Writes what `jsonBlock(0)` would, for a record with lists that are made as they are written.
class JsonStream {
public:
    JsonStream(TextSink sink, const Record& head);

    /// `list` gives each of the records to its argument.
    void nest(std::string_view key, const std::function<void(const RecordSink&)>& list);
    void finish();

private:
    TextSink sink_;
};

}  // namespace foothold
