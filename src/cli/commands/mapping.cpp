#include <fmt/core.h>

#include "cli/invocation.h"
#include "formats/text/record.h"
#include "import/level_files.h"

namespace foothold::cli {
namespace {

Record rowOf(const Finding& finding) {
    return Record()
        .add("subject", finding.subject)
        .add("count", finding.count)
        .add("guess", keyOf(finding.guess))
        .add("role", keyOf(finding.role));
}

}  // namespace

Exit mapping(const Invocation& invocation) {
    const std::string& file = invocation.files.front();
    const ReadOptions options = LevelSource(invocation).options();
    const LevelFile read = readLevels(file, options);
    for (const std::string& warning : read.warnings) logWarning(warning);
    if (read.findings.empty())
        throw InputError(file, {}, "nothing in it is guessed; a mapping is for Tiled, LDtk and grids with a legend");

    Mapping all = options.mapping ? *options.mapping : mappingFor(file);
    std::vector<Record> rows;
    std::string text;
    for (const Finding& finding : read.findings) {
        all.roles[finding.subject] = finding.role;
        rows.push_back(rowOf(finding));
        text += fmt::format("{:<40} {:>8}  {}{}\n", finding.subject, finding.count, keyOf(finding.role),
                            finding.role != finding.guess ? " (corrected)" : "");
    }
    const ReportFormat format = formatOf(invocation, ReportFormat::Json);
    deliver(invocation, format == ReportFormat::Json
                            ? mappingFile(all)
                            : (format == ReportFormat::Csv ? csvTable(rowOf({}), rows) : printable(text)));
    return Exit::Success;
}

}  // namespace foothold::cli
