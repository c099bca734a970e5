// Reloads a level when its file changes.
#pragma once

#include <QTimer>

#include "editor/document/files.h"
#include "editor/shell/banner.h"

namespace foothold::editor {

class Workspace;

/// Reloads the level on show when its file changes or, if it has unsaved work, asks.
///
/// It looks at the file's time and size a few times a second. Unlike a notice from the system, that survives a file
/// being replaced, and works on a network share.
class DiskWatch : public Banner {
    Q_OBJECT

public:
    DiskWatch(Workspace& workspace, Files& files);

    /// Says why not, if it fails.
    void reload();

private:
    void look();

    Workspace* workspace_;
    Files* files_;
    QTimer timer_;
    std::optional<FileStamp> seen_;  ///< At the last look. A file is read only once it has stopped changing.
    std::optional<FileStamp> reported_;
};

}  // namespace foothold::editor
