#include "cli/invocation.h"
#include "formats/text/input_error.h"
#include "report/coop_report.h"

namespace foothold::cli {

Exit analyze(const Invocation& invocation) {
    const std::string& file = invocation.files.front();
    const Level level = LevelSource(invocation).readOne(file);
    if (level.isCoop()) {
        deliver(invocation,
                coopGraphReport(file, {level.name, coop::judge(level)}, formatOf(invocation, ReportFormat::Json)));
        return Exit::Success;
    }
    const Analysis analysis = analyse(level, settingsOf(invocation).withoutArcs());
    if (analysis.settings.asPublished() && analysis.structure.overlaps > 0) {
        logWarning(located(file, {},
                           "the published method needs platforms apart, but their bounds boxes have " +
                               counted(static_cast<std::size_t>(analysis.structure.overlaps), "overlap")));
    }
    deliver(invocation, [&](const TextSink& sink) {
        writeAnalysis({file, level.name, level.character.name}, analysis, formatOf(invocation, ReportFormat::Json),
                      sink);
    });
    return Exit::Success;
}

}  // namespace foothold::cli
