#include "cli/invocation.h"
#include "formats/input_error.h"
#include "formats/report/validation_report.h"

namespace foothold::cli {

Exit validate(const Invocation& invocation) {
    if (invocation.settings.ignoreObstacles)
        throw InputError("--ignore-obstacles", {}, "the published graph has no witnesses to replay");
    const std::string& file = invocation.files.front();
    const Level level = LevelSource(invocation).readOne(file);
    const Analysis analysis = analyse(level, settingsOf(invocation));
    const Validation validation = foothold::validate(analysis, {analysis.settings.seed, invocation.exploreSeconds});
    const auto agreement =
        invocation.compareEngines ? std::optional(compareEngines(*analysis.graph, analysis.settings)) : std::nullopt;
    deliver(invocation, validationReport({file, level.name, level.character.name}, analysis, validation, agreement,
                                         formatOf(invocation, ReportFormat::Json)));
    return validation.unconfirmed.empty() && validation.routeConfirmed() ? Exit::Success : Exit::LevelFails;
}

}  // namespace foothold::cli
