#include "cli/commands/level_commands.h"

#include "formats/native/recording_json.h"
#include "formats/text/input_error.h"
#include "playtest/recording.h"
#include "report/validation_report.h"

namespace foothold::cli {
namespace {

class SoloCommands final : public LevelCommands {
public:
    Exit analyze(const Invocation& invocation, const std::string& file, const Level& level) const override {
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

    Exit validate(const Invocation& invocation, const std::string& file, const Level& level) const override {
        const Analysis analysis = analyse(level, settingsOf(invocation));
        const Validation validation = foothold::validate(analysis, {analysis.settings.seed, invocation.exploreSeconds});
        const auto agreement = invocation.compareEngines
                                   ? std::optional(compareEngines(*analysis.graph, analysis.settings))
                                   : std::nullopt;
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

    /// It is playable if it can be finished, and no more than that.
    CoopRow coopRow(const Level& level, const Settings& settings) const override {
        CoopRow row{level.name, {}};
        row.verdict.score.playable = verdictFor(level, settings).completable;
        if (!row.verdict.score.playable) row.verdict.reason = "the goal cannot be reached";
        return row;
    }
};

class CoopCommands final : public LevelCommands {
public:
    Exit analyze(const Invocation& invocation, const std::string& file, const Level& level) const override {
        deliver(invocation,
                coopGraphReport(file, {level.name, coop::judge(level)}, formatOf(invocation, ReportFormat::Json)));
        return Exit::Success;
    }

    Exit validate(const Invocation& invocation, const std::string& file, const Level& level) const override {
        if (invocation.record || invocation.compareEngines)
            throw InputError(file, {}, "--record and --compare are not for a co-op level");
        const CoopRow row{level.name, coop::judge(level)};
        const CoopValidation validation =
            foothold::validate(level, row.verdict, invocation.settings.seed, invocation.exploreSeconds);
        deliver(invocation, coopValidationReport(file, row, validation, formatOf(invocation, ReportFormat::Json)));
        return row.verdict.score.playable && validation.confirmed == validation.legs ? Exit::Success : Exit::LevelFails;
    }

    CoopRow coopRow(const Level& level, const Settings& /*settings*/) const override {
        return {level.name, coop::judge(level)};
    }
};

}  // namespace

const LevelCommands& commandsFor(const Level& level) {
    static const SoloCommands solo;
    static const CoopCommands coop;
    if (level.isCoop()) return coop;
    return solo;
}

Exit analyze(const Invocation& invocation) {
    const std::string& file = invocation.files.front();
    const Level level = LevelSource(invocation).readOne(file);
    return commandsFor(level).analyze(invocation, file, level);
}

Exit validate(const Invocation& invocation) {
    if (invocation.settings.ignoreObstacles)
        throw InputError("--ignore-obstacles", {}, "the published graph has no witnesses to replay");
    const std::string& file = invocation.files.front();
    const Level level = LevelSource(invocation).readOne(file);
    return commandsFor(level).validate(invocation, file, level);
}

}  // namespace foothold::cli
