#include "report/check_report.h"

#include <fmt/core.h>

#include "formats/text/record.h"

namespace foothold {
namespace {

Record recordOf(const CheckRow& row) {
    const auto part = [&](auto Verdict::*member) {
        return row.verdict ? std::optional((*row.verdict).*member) : std::nullopt;
    };
    return Record()
        .add("file", row.file)
        .add("level", row.level)
        .add("completable", part(&Verdict::completable))
        .add("traps", part(&Verdict::traps))
        .add("unreachable", part(&Verdict::unreachable))
        .add("error", row.verdict ? std::nullopt : std::optional(row.error));
}

}  // namespace

std::string checkReport(const std::vector<CheckRow>& rows, ReportFormat format) {
    if (format == ReportFormat::Text) {
        std::string text;
        for (const CheckRow& row : rows)
            text += fmt::format("{}: {}\n", row.file, row.verdict ? verdictText(*row.verdict) : "could not be read");
        return printable(text);
    }
    std::vector<Record> records;
    records.reserve(rows.size());
    for (const CheckRow& row : rows) records.push_back(recordOf(row));
    return format == ReportFormat::Csv ? csvTable(recordOf({}), records) : jsonList(records, 0) + "\n";
}

}  // namespace foothold
