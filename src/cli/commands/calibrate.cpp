#include "cli/invocation.h"
#include "formats/native/profile_json.h"
#include "report/batch/batch.h"
#include "report/calibration_report.h"
#include "report/level_calibration_report.h"

namespace foothold::cli {
namespace {

/// Saves the player and the plot of either kind of fit, or says why there are none.
template <class Fit>
Exit deliverFit(const Invocation& invocation, const Fit& fit, const ScatterData& plot, const std::string& report) {
    if (fit.shortage) {
        logError(located(invocation.files.front(), {}, "there is too little to fit: " + *fit.shortage));
    } else {
        if (invocation.output) deliver(invocation, playerFile(fit.player));
        if (invocation.plot) writeOutput(invocation, "--plot", *invocation.plot, scatterSvg(plot));
    }
    print(report);
    return fit.shortage ? Exit::LevelFails : Exit::Success;
}

}  // namespace

Exit calibrate(const Invocation& invocation) {
    const Settings settings = settingsOf(invocation);
    if (settings.ignoreObstacles || settings.ignoreHarm)
        throw InputError(settings.ignoreHarm ? "--ignore-harm" : "--ignore-obstacles", {},
                         "the attempts were made with those there");
    LevelLookup lookup{levelFilesIn(invocation.levels), {}, {}, LevelSource(invocation).options()};
    if (invocation.character) lookup.character = loadCharacter(*invocation.character);
    const ReportFormat format = printedFormatOf(invocation, ReportFormat::Json);
    if (const std::optional<LevelLog> log = gatherLevelLogs(invocation.files, invocation.tilePixels)) {
        LevelEvidence evidence = matchLevels(*log, lookup);
        for (const std::string& warning : evidence.warnings) logWarning(warning);
        const LevelCalibration fit = calibrateLevels(std::move(evidence), settings, invocation.parts);
        return deliverFit(invocation, fit, levelCalibrationPlot(fit), levelCalibrationReport(fit, format));
    }
    const JumpCounts counts = gatherAttempts(invocation.files, settings, lookup);
    Evidence evidence = matchAttempts(counts, lookup);
    for (const std::string& warning : evidence.warnings) logWarning(warning);

    const Calibration fit = foothold::calibrate(std::move(evidence), settings);
    return deliverFit(invocation, fit, calibrationPlot(fit, settings.model),
                      calibrationReport(fit, settings.model, format));
}

}  // namespace foothold::cli
