#include "editor/shell/disk_watch.h"

#include "editor/canvas/canvas.h"
#include "editor/common/text.h"
#include "editor/workspace/workspace.h"
#include "formats/text/input_error.h"

namespace foothold::editor {

DiskWatch::DiskWatch(Workspace& workspace, Files& files) : Banner("diskNews"), workspace_(&workspace), files_(&files) {
    connect(&timer_, &QTimer::timeout, this, &DiskWatch::look);
    connect(&workspace.document(), &Document::pagesChanged, this, [this] {
        reported_.reset();
        hide();
    });
    timer_.start(250);
}

void DiskWatch::reload() {
    Document& document = workspace_->document();
    try {
        files_->reload();
        emit workspace_->announced(tr("%1 was reloaded.").arg(document.page().title()));
    } catch (const InputError& error) {
        present(tr("The file could not be read again, so the level is as it was. %1").arg(qt(error.what())),
                {{tr("OK"), {}}});
    }
}

void DiskWatch::look() {
    Document& document = workspace_->document();
    if (document.path().isEmpty() || workspace_->canvas().dragging()) return;
    const FileStamp stamp = document.page().stampNow();
    if (std::exchange(seen_, stamp) != stamp || stamp == document.page().stamp ||
        std::exchange(reported_, stamp) == stamp)
        return;
    if (stamp == FileStamp{}) {
        document.history().resetClean();
        return present(tr("The file has been deleted or moved. Save to keep the level."), {{tr("OK"), {}}});
    }
    if (!document.page().hasOwnWork()) return reload();
    present(tr("The file has changed on disk, and the level has unsaved work. A reload can be undone."),
            {{tr("Reload"), [this] { reload(); }},
             {tr("Keep Mine"), [&document, stamp] { document.page().stamp = stamp; }}});
}

}  // namespace foothold::editor
