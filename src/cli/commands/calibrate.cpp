#include "cli/invocation.h"
#include "formats/native/profile_json.h"
#include "report/batch/batch.h"
#include "report/calibration_report.h"

namespace foothold::cli {

Exit calibrate(const Invocation& invocation) {
    const Settings settings = settingsOf(invocation);
    if (settings.ignoreObstacles || settings.ignoreHarm)
        throw InputError(settings.ignoreHarm ? "--ignore-harm" : "--ignore-obstacles", {},
                         "the attempts were made with those there");
    LevelLookup lookup{levelFilesIn(invocation.levels), {}, {}, LevelSource(invocation).options()};
    if (invocation.character) lookup.character = loadCharacter(*invocation.character);
    const JumpCounts counts = gatherAttempts(invocation.files, settings, lookup);
    Evidence evidence = matchAttempts(counts, lookup);
    for (const std::string& warning : evidence.warnings) logWarning(warning);

    const Calibration calibration = foothold::calibrate(std::move(evidence), settings);
    if (calibration.shortage) {
        logError(located(invocation.files.front(), {}, "there is too little to fit: " + *calibration.shortage));
    } else {
        if (invocation.output) deliver(invocation, playerFile(calibration.player));
        if (invocation.plot)
            writeOutput(invocation, "--plot", *invocation.plot,
                        scatterSvg(calibrationPlot(calibration, settings.model)));
    }
    print(calibrationReport(calibration, settings.model, printedFormatOf(invocation, ReportFormat::Json)));
    return calibration.shortage ? Exit::LevelFails : Exit::Success;
}

}  // namespace foothold::cli
