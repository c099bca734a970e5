#include "cli/invocation.h"
#include "report/problem_report.h"

namespace foothold::cli {

Exit problems(const Invocation& invocation) {
    const std::string& file = invocation.files.front();
    const Level level = LevelSource(invocation).readSolo(file);
    const Analysis analysis = analyse(level, settingsOf(invocation));
    const std::vector<Problem> found = problemsOf(analysis, unreachableItemsOf(analysis));
    deliver(invocation, problemReport({file, level.name, level.character.name}, analysis, found,
                                      formatOf(invocation, ReportFormat::Csv)));
    return found.empty() ? Exit::Success : Exit::LevelFails;
}

}  // namespace foothold::cli
