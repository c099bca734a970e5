// Saves, opens and exports recorded runs.
#pragma once

#include <QString>

namespace foothold::editor {

class Workspace;

// Each shows any failure.

enum class PlayTable { Attempts, Runs };

/// Writes CSV with a row for each attempt, or for each run.
void exportPlay(Workspace& workspace, PlayTable table, const QString& path);
void saveRecording(Workspace& workspace, std::size_t run, const QString& path);
/// Replays the file. If it is of the open level, it joins the runs.
void openRecording(Workspace& workspace, const QString& path);

/// The same, after asking where.
void chooseAndExportPlay(Workspace& workspace, PlayTable table);
void chooseAndSaveRecording(Workspace& workspace, std::size_t run);
void chooseAndOpenRecording(Workspace& workspace);

/// Shows the deaths in a log of attempts at levels, or why it cannot be read. It asks for the size of a tile if the log
/// is in pixels.
void openDeathLog(Workspace& workspace, const QString& path);
void chooseAndOpenDeathLog(Workspace& workspace);

}  // namespace foothold::editor
