#include <algorithm>

#include "base/parallel.h"
#include "cli/invocation.h"
#include "formats/text/input_error.h"
#include "report/check_report.h"

namespace foothold::cli {

Exit check(const Invocation& invocation) {
    const LevelSource source(invocation);
    const Settings settings = settingsOf(invocation);
    std::vector<std::vector<CheckRow>> byFile(invocation.files.size());
    forEachInParallel(byFile.size(), {}, [&](std::size_t i) {
        const std::string& file = invocation.files[i];
        try {
            for (const Level& level : source.readAll(file))
                byFile[i].push_back({file, level.name, verdictFor(level, settings), ""});
        } catch (const InputError& error) {
            byFile[i] = {{file, "", std::nullopt, error.what()}};
        }
    });

    std::vector<CheckRow> rows;
    for (const std::vector<CheckRow>& some : byFile) rows.insert(rows.end(), some.begin(), some.end());
    Exit exit = Exit::Success;
    for (const CheckRow& row : rows) {
        if (!row.verdict) logError(row.error);
        if (!row.verdict || !row.verdict->completable)
            exit = std::max(exit, row.verdict ? Exit::LevelFails : Exit::BadInput);
    }
    deliver(invocation, checkReport(rows, formatOf(invocation, ReportFormat::Csv)));
    return exit;
}

}  // namespace foothold::cli
