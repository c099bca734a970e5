#include "cli/invocation.h"
#include "formats/report/validation_report.h"

namespace foothold::cli {

Exit validate(const Invocation& invocation) {
    const std::string& file = invocation.files.front();
    const Level level = LevelSource(invocation).readOne(file);
    const Analysis analysis = analyse(level, settingsOf(invocation));
    const Validation validation = foothold::validate(analysis, {invocation.seed, invocation.exploreSeconds});
    const auto agreement =
        invocation.compareEngines ? std::optional(compareEngines(*analysis.graph, analysis.settings)) : std::nullopt;
    emit(invocation, validationReport({file, level.name, level.character.name}, analysis, validation, agreement,
                                      formatOf(invocation, ReportFormat::Json)));
    return validation.unconfirmed.empty() && validation.routeConfirmed() ? Exit::Success : Exit::LevelFails;
}

}  // namespace foothold::cli
