#include "editor/exports.h"

#include <QFileDialog>
#include <QMessageBox>

#include "editor/document/files.h"
#include "editor/overlays/image_export.h"
#include "editor/text.h"
#include "editor/workspace.h"
#include "formats/gltf/gltf_writer.h"
#include "formats/text/input_error.h"
#include "import/level_files.h"
#include "report/batch/tables.h"
#include "report/tiled_heatmap.h"

namespace foothold::editor {
namespace {

void attempt(Workspace& workspace, const QString& where, const std::function<void()>& write) {
    try {
        write();
        emit workspace.announced(Workspace::tr("Exported to %1").arg(where));
    } catch (const InputError& error) {
        tell(workspace.window(), Workspace::tr("Nothing was exported."), qt(error.what()), true);
    }
}

void whenReady(Workspace& workspace, const QString& where, const std::function<void(const Insight&)>& write) {
    workspace.whenAnalysed(
        [&workspace, where, write] { attempt(workspace, where, [&] { write(*workspace.analyzer().insight()); }); });
}

/// Says so before any name is asked for, if the export is for the other sort of level.
bool suits(Workspace& workspace, bool coop) {
    if (workspace.document().level().isCoop() == coop) return true;
    tell(workspace.window(), Workspace::tr("Nothing was exported."),
         coop ? Workspace::tr("That is for co-op levels.") : Workspace::tr("That is for levels with one character."),
         false);
    return false;
}

/// The dialog has a filter for each of the two suffixes.
std::optional<QString> chooseTarget(QFileDialog& dialog, const QString& usual, const QString& other) {
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(usual);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(filter.contains(other) ? other : usual); });
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.selectedFiles().constFirst()) : std::nullopt;
}

}  // namespace

void exportTables(Workspace& workspace, const QString& folder) {
    whenReady(workspace, folder, [&workspace, folder](const Insight& insight) {
        const Level& level = workspace.document().level();
        TableWriter writer(pathOf(folder));
        writer.add(rowsOf({workspace.document().path().toStdString(), level.name, level.character.name},
                          *insight.analysis, *insight.paths, insight.lost));
        writer.finish();
    });
}

void exportPicture(Workspace& workspace, const QString& path) {
    if (const Level& level = workspace.document().level(); level.isCoop())
        return attempt(workspace, path,
                       [&] { exportCoopImage(pathOf(path), level, workspace.coop().overlay().view()); });
    whenReady(workspace, path, [&workspace, path](const Insight&) {
        exportImage(pathOf(path), workspace.document().level(), workspace.overlay(), workspace.art());
    });
}

void exportMap(Workspace& workspace, const QString& path, bool heatmap) {
    whenReady(workspace, path, [&workspace, path, heatmap](const Insight& insight) {
        for (const std::unique_ptr<Page>& page : workspace.document().pages())
            checkNotSource(pathOf(path), pathOf(page->path));
        if (heatmap) return writeWithHeatmap(pathOf(path), workspace.document().level(), *insight.analysis);
        writeLevel(pathOf(path), workspace.document().level());
    });
}

void exportToSet(Workspace& workspace, const QString& path) {
    attempt(workspace, path, [&] { saveIntoSet(pathOf(path), workspace.document().level()); });
}

void exportCourse(Workspace& workspace, const QString& path) {
    attempt(workspace, path, [&] { writeGltf(pathOf(path), workspace.document().level()); });
}

void chooseAndExportToSet(Workspace& workspace) {
    if (!suits(workspace, true)) return;
    QFileDialog dialog(workspace.window(), Workspace::tr("Add to a Set of Levels, or Begin One"),
                       QFileInfo(workspace.document().path()).path(), Workspace::tr("Geometry Friends levels (*.xml)"));
    dialog.setOption(QFileDialog::DontConfirmOverwrite);
    if (const auto path = chooseTarget(dialog, "xml", "xml")) exportToSet(workspace, *path);
}

void chooseAndExportCourse(Workspace& workspace) {
    if (!suits(workspace, false)) return;
    QFileDialog dialog(workspace.window(), Workspace::tr("Export the 3D Course"),
                       QFileInfo(workspace.document().path()).path(),
                       Workspace::tr("Binary glTF (*.glb);;glTF (*.gltf)"));
    if (const auto path = chooseTarget(dialog, "glb", "gltf")) exportCourse(workspace, *path);
}

void chooseAndExportMap(Workspace& workspace, bool heatmap) {
    if (!suits(workspace, false)) return;
    QFileDialog dialog(workspace.window(), Workspace::tr("Export to Tiled"),
                       QFileInfo(workspace.document().path()).path(),
                       Workspace::tr("Tiled map (*.tmx);;Tiled map in JSON (*.tmj)"));
    if (const auto path = chooseTarget(dialog, "tmx", "tmj")) exportMap(workspace, *path, heatmap);
}

void chooseAndExportTables(Workspace& workspace) {
    if (!suits(workspace, false)) return;
    const QString folder = QFileDialog::getExistingDirectory(
        workspace.window(), Workspace::tr("Folder for the CSV Tables"), QFileInfo(workspace.document().path()).path());
    if (folder.isEmpty()) return;
    const bool replaces = std::any_of(kTableFiles.begin(), kTableFiles.end(),
                                      [&](std::string_view name) { return QDir(folder).exists(qt(name)); });
    if (replaces &&
        QMessageBox::question(workspace.window(), "Foothold",
                              Workspace::tr("That folder already has such tables. Replace them?")) != QMessageBox::Yes)
        return;
    exportTables(workspace, folder);
}

void chooseAndExportPicture(Workspace& workspace) {
    QFileDialog dialog(workspace.window(), Workspace::tr("Export Image"), QFileInfo(workspace.document().path()).path(),
                       Workspace::tr("PNG image (*.png);;SVG image (*.svg)"));
    if (const auto path = chooseTarget(dialog, "png", "svg")) exportPicture(workspace, *path);
}

}  // namespace foothold::editor
