#include "base/parallel.h"
#include "cli/commands/level_commands.h"

namespace foothold::cli {

Exit judgeCoop(const Invocation& invocation) {
    const std::string& file = invocation.files.front();
    const std::vector<Level> levels = LevelSource(invocation).readAll(file);
    const Settings settings = settingsOf(invocation);
    std::vector<CoopRow> rows(levels.size());
    forEachInParallel(rows.size(), {},
                      [&](std::size_t i) { rows[i] = commandsFor(levels[i]).coopRow(levels[i], settings); });
    deliver(invocation, coopReport(file, rows, formatOf(invocation, ReportFormat::Json)));
    return Exit::Success;
}

}  // namespace foothold::cli
