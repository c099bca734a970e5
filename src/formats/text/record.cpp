#include "formats/text/record.h"

#include <utility>

namespace foothold {

Record& Record::append(const Record& other) {
    keys_.insert(keys_.end(), other.keys_.begin(), other.keys_.end());
    fields_.insert(fields_.end(), other.fields_.begin(), other.fields_.end());
    members_.insert(members_.end(), other.members_.begin(), other.members_.end());
    return *this;
}

Record& Record::fill(std::string_view key, const CsvField& value) {
    for (std::size_t i = 0; i < keys_.size(); ++i) {
        if (keys_[i].text() == key) fields_[i] = value;
    }
    return *this;
}

Record Record::blanked() const {
    Record blank = *this;
    blank.fields_.assign(fields_.size(), {});
    return blank;
}

std::string csvTable(const Record& model, const std::vector<Record>& rows) {
    std::string text = model.csvHeader();
    for (const Record& row : rows) text += row.csvLine();
    return text;
}

RecordSink csvLines(const Record& lead, TextSink sink) {
    std::string start = lead.csvLine();
    start.replace(start.size() - 2, 2, ",");
    return [start = std::move(start), sink = std::move(sink)](const Record& record) { sink(start + record.csvLine()); };
}

std::string jsonList(const std::vector<Record>& records, std::size_t depth) {
    std::vector<std::string> lines;
    lines.reserve(records.size());
    for (const Record& record : records) lines.push_back(record.jsonLine());
    return block('[', lines, ']', depth);
}

JsonStream::JsonStream(TextSink sink, const Record& head) : sink_(std::move(sink)) {
    const std::string whole = head.jsonBlock(0);
    sink_(std::string_view(whole).substr(0, whole.rfind('\n')));
}

void JsonStream::nest(std::string_view key, const std::function<void(const RecordSink&)>& list) {
    sink_(",\n  " + member(key, "["));
    bool any = false;
    list([&](const Record& record) { sink_((std::exchange(any, true) ? ",\n    " : "\n    ") + record.jsonLine()); });
    sink_(any ? "\n  ]" : "]");
}

void JsonStream::finish() {
    sink_("\n}\n");
}

}  // namespace foothold
