#include "editor/workspace/recordings.h"

#include <QFileDialog>

#include <QInputDialog>

#include "editor/common/prompts.h"
#include "editor/common/text.h"
#include "editor/workspace/solo_mode.h"
#include "editor/workspace/workspace.h"
#include "formats/native/recording_json.h"
#include "playtest/recording.h"
#include "report/play_report.h"

namespace foothold::editor {
namespace {

void write(Workspace& workspace, const QString& path, const std::string& text) {
    try {
        writeAtomically(pathOf(path), text);
        emit workspace.announced(Workspace::tr("Saved to %1").arg(path));
    } catch (const InputError& error) {
        showMessage(workspace.window(), Workspace::tr("Nothing was saved."), qt(error.what()), true);
    }
}

QString chooseOutput(Workspace& workspace, const QString& title, const QString& kind, const QString& name) {
    return editor::chooseOutput(workspace.window(), title, kind,
                                QFileInfo(workspace.document().path()).dir().filePath(name));
}

}  // namespace

void exportPlay(Workspace& workspace, PlayTable table, const QString& path) {
    workspace.mode().whenRated([&workspace, table, path](const AnalysisView& view) {
        // Each run is judged by the level as it was played.
        const Level* level = &workspace.document().level();
        std::deque<std::shared_ptr<const Analysis>> analyses{view.analysis};
        std::vector<ReportedRun> runs;
        for (const RunLog& log : workspace.playController().runHistory().runs()) {
            if (table == PlayTable::Attempts && log.recording.level != *std::exchange(level, &log.recording.level))
                analyses.push_back(std::make_shared<const Analysis>(analyse(*level, workspace.settings())));
            runs.push_back({workspace.document().path().toStdString(), &log, analyses.back().get()});
        }
        write(workspace, path, table == PlayTable::Attempts ? attemptsCsv(runs) : runsCsv(runs));
    });
}

void saveRecording(Workspace& workspace, std::size_t run, const QString& path) {
    write(workspace, path, recordingFile(savedRunOf(workspace.playController().runHistory().runs().at(run))));
}

void openRecording(Workspace& workspace, const QString& path) {
    try {
        const SavedRun saved = readRecording(readSource(pathOf(path)));
        const RunLog log = replay(saved.recording);
        const bool ours = saved.recording.level.name == workspace.document().level().name;
        if (ours) workspace.playController().runHistory().add(log);
        workspace.playController().replay(saved.recording);
        if (!ours)
            emit workspace.announced(
                Workspace::tr("This recording is of another level, so its attempts are not added."));
        if (saved.result && !saved.result->matches(resultOf(log)))
            showMessage(workspace.window(), Workspace::tr("The replay does not come out as the file’s result says."),
                        titled(scoreText(log.score)), true);
    } catch (const InputError& error) {
        showMessage(workspace.window(), Workspace::tr("The recording could not be opened."), qt(error.what()), true);
    }
}

void chooseAndExportPlay(Workspace& workspace, PlayTable table) {
    const bool attempts = table == PlayTable::Attempts;
    const QString path =
        chooseOutput(workspace, attempts ? Workspace::tr("Export Attempts") : Workspace::tr("Export Runs"), "CSV",
                     attempts ? "attempts.csv" : "runs.csv");
    if (!path.isEmpty()) exportPlay(workspace, table, path);
}

void chooseAndSaveRecording(Workspace& workspace, std::size_t run) {
    const QString path = chooseOutput(workspace, Workspace::tr("Save Recording"), Workspace::tr("Foothold recording"),
                                      QString("run-%1%2").arg(run + 1).arg(qt(kRecordingExtension)));
    if (!path.isEmpty()) saveRecording(workspace, run, path);
}

void chooseAndOpenRecording(Workspace& workspace) {
    const QString path = QFileDialog::getOpenFileName(
        workspace.window(), Workspace::tr("Open Recording"), QFileInfo(workspace.document().path()).path(),
        Workspace::tr("Foothold recording (*%1);;All files (*)").arg(qt(kRecordingExtension)));
    if (!path.isEmpty()) openRecording(workspace, path);
}

void openDeathLog(Workspace& workspace, const QString& path) {
    try {
        const Source source = readSource(pathOf(path));
        LevelLog log = readLevelLog(source, std::nullopt);
        if (log.guessesTileSize) {
            bool given = false;
            const double pixels =
                QInputDialog::getDouble(workspace.window(), Workspace::tr("Logged Deaths"),
                                        Workspace::tr("Pixels in a tile:"), kUsualTilePixels, 0.01, 1e6, 2, &given);
            if (!given) return;
            log = readLevelLog(source, pixels);
        }
        workspace.solo().showLoggedDeaths(std::move(log));
    } catch (const InputError& error) {
        showMessage(workspace.window(), Workspace::tr("The log cannot be read."), QString::fromUtf8(error.what()),
                    true);
    }
}

void chooseAndOpenDeathLog(Workspace& workspace) {
    const QString path = QFileDialog::getOpenFileName(workspace.window(), Workspace::tr("Show Logged Deaths"),
                                                      QFileInfo(workspace.document().path()).path(),
                                                      Workspace::tr("Attempts (*.csv *.tsv);;All files (*)"));
    if (!path.isEmpty()) openDeathLog(workspace, path);
}

}  // namespace foothold::editor
