#include <deque>

#include "cli/invocation.h"
#include "formats/native/recording_json.h"
#include "formats/text/input_error.h"
#include "report/play_report.h"

namespace foothold::cli {

Exit replay(const Invocation& invocation) {
    const Settings settings = settingsOf(invocation);
    std::deque<RunLog> logs;
    std::deque<Analysis> analyses;
    std::vector<ReportedRun> runs;
    Exit exit = Exit::Success;
    for (const std::string& file : invocation.files) {
        try {
            const SavedRun saved = readRecording(readSource(file));
            if (logs.empty() || logs.back().recording.level != saved.recording.level)
                analyses.push_back(analyse(saved.recording.level, settings));
            logs.push_back(foothold::replay(saved.recording));
            const auto matches =
                saved.result ? std::optional(saved.result->matches(resultOf(logs.back()))) : std::nullopt;
            runs.push_back({file, &logs.back(), &analyses.back(), matches});
            if (matches != false) continue;
            logWarning(located(file, {}, "the replay does not come out as the file's result says"));
            exit = std::max(exit, Exit::LevelFails);
        } catch (const InputError& error) {
            logError(error.what());
            exit = Exit::BadInput;
        }
    }
    if (runs.empty()) return exit;
    switch (formatOf(invocation, ReportFormat::Csv)) {
        case ReportFormat::Text: deliver(invocation, runsText(runs)); break;
        case ReportFormat::Json: deliver(invocation, runsJson(runs)); break;
        case ReportFormat::Csv:
            deliver(invocation, invocation.table == PlayTable::Runs ? runsCsv(runs) : attemptsCsv(runs));
            break;
    }
    return exit;
}

}  // namespace foothold::cli
