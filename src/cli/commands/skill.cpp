#include "calibrate/skill_range.h"
#include "cli/invocation.h"
#include "report/skill_report.h"

namespace foothold::cli {

Exit skill(const Invocation& invocation) {
    const std::string& file = invocation.files.front();
    const Level level = LevelSource(invocation).readSolo(file);
    const Settings settings = settingsOf(invocation);
    deliver(invocation,
            skillReport({file, level.name, level.character.name}, settings,
                        skillRange(graphFor(level, settings), settings), formatOf(invocation, ReportFormat::Csv)));
    return Exit::Success;
}

}  // namespace foothold::cli
