#include "cli/invocation.h"
#include "formats/text/input_error.h"
#include "report/problem_report.h"

namespace foothold::cli {

Exit why(const Invocation& invocation) {
    if (invocation.settings.ignoreObstacles)
        throw InputError("--ignore-obstacles", {}, "the published graph has no attempts to show");
    const std::string& file = invocation.files.front();
    Level level = LevelSource(invocation).readSolo(file);
    const Analysis analysis = analyse(level, settingsOf(invocation));
    if (analysis.settings.ignoreHarm) level = withoutHarm(level);
    const SurfaceIndex from = surfaceNamed(*analysis.graph, file, invocation.jump.at(0));
    const SurfaceIndex to = surfaceNamed(*analysis.graph, file, invocation.jump.at(1));
    if (from == to)
        throw InputError(file, {},
                         "FROM and TO are one surface, " + excerpt(analysis.graph->surfaces[from].id.text) +
                             ", which can be walked along; name two");
    const WhyNot reason = whyNot(level, *analysis.graph, from, to);
    deliver(invocation, reasonReport({file, level.name, level.character.name}, analysis, from, to, reason,
                                     formatOf(invocation, ReportFormat::Json)));
    return reason.failure == JumpFailure::None ? Exit::Success : Exit::LevelFails;
}

}  // namespace foothold::cli
