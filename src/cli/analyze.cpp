#include "cli/invocation.h"

namespace foothold::cli {

Exit analyze(const Invocation& invocation) {
    const std::string& file = invocation.files.front();
    const Level level = LevelSource(invocation).readOne(file);
    const Analysis analysis = analyse(level, settingsOf(invocation));
    emit(invocation,
         analysisReport({file, level.name, level.character.name}, analysis, formatOf(invocation, ReportFormat::Json)));
    return Exit::Success;
}

}  // namespace foothold::cli
