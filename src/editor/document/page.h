#pragma once

#include <QDateTime>
#include <QUndoStack>
#include <deque>

#include "editor/document/object_ref.h"
#include "playtest/recording.h"

namespace foothold::editor {

/// Enough of a file to tell that it has been written again.
struct FileStamp {
    QDateTime written;
    qint64 size = -1;  ///< -1 if there is no file.

    static FileStamp of(const QString& path);
    friend bool operator==(const FileStamp&, const FileStamp&) = default;
};

/// One tab: an open level, and all that goes with it.
struct Page {
    Level level;
    QString path;  ///< The file that it came from or was last saved to; empty if none.
    FileStamp stamp;
    QUndoStack history;
    Selection selection;
    std::uint64_t revision = 0;  ///< Each state of each page has its own.
    bool standIn = false;        ///< It is there only because no level is open.

    // These are kept here only while another page is on show.
    std::optional<std::pair<Vec2, double>> view;  ///< The middle, and the pixels in a tile.
    std::deque<RunLog> runs;

    bool modified() const { return !history.isClean(); }
    /// The file's name, or else the level's.
    QString title() const;
};

}  // namespace foothold::editor
