#include "cli/invocation.h"
#include "formats/native/recording_json.h"
#include "formats/text/input_error.h"
#include "playtest/recording.h"
#include "report/coop_report.h"
#include "report/validation_report.h"

namespace foothold::cli {

Exit validate(const Invocation& invocation) {
    if (invocation.settings.ignoreObstacles)
        throw InputError("--ignore-obstacles", {}, "the published graph has no witnesses to replay");
    const std::string& file = invocation.files.front();
    const Level level = LevelSource(invocation).readOne(file);
    if (level.isCoop()) {
        if (invocation.record || invocation.compareEngines)
            throw InputError(file, {}, "--record and --compare are not for a co-op level");
        const CoopRow row{level.name, coop::judge(level)};
        const CoopValidation validation =
            foothold::validate(level, row.verdict, invocation.settings.seed, invocation.exploreSeconds);
        deliver(invocation, coopValidationReport(file, row, validation, formatOf(invocation, ReportFormat::Json)));
        return row.verdict.score.playable && validation.confirmed == validation.legs ? Exit::Success : Exit::LevelFails;
    }
    const Analysis analysis = analyse(level, settingsOf(invocation));
    const Validation validation = foothold::validate(analysis, {analysis.settings.seed, invocation.exploreSeconds});
    const auto agreement =
        invocation.compareEngines ? std::optional(compareEngines(*analysis.graph, analysis.settings)) : std::nullopt;
    if (invocation.record && validation.route) {
        const Level played = analysis.settings.ignoreHarm ? withoutHarm(level) : withoutEnemies(level);
        const RunLog log = foothold::replay({played, level.start.position(), validation.route->buttons, {}});
        writeOutput(invocation, "--record", *invocation.record, recordingFile(savedRunOf(log)));
    } else if (invocation.record) {
        logWarning(located(file, {}, "there is no route, so no recording was written"));
    }
    deliver(invocation, validationReport({file, level.name, level.character.name}, analysis, validation, agreement,
                                         formatOf(invocation, ReportFormat::Json)));
    return validation.unconfirmed.empty() && validation.routeConfirmed() ? Exit::Success : Exit::LevelFails;
}

}  // namespace foothold::cli
