// One open level and its file.
#pragma once

#include <QDateTime>
#include <QUndoStack>
#include <deque>

#include "editor/document/object_ref.h"
#include "formats/level_format.h"
#include "playtest/recording.h"

namespace foothold::editor {

/// Enough of a file to tell that it has been written again.
struct FileStamp {
    QDateTime written;
    qint64 size = -1;        ///< -1 if there is no file.
    std::size_t others = 0;  ///< A hash of the same for the files that it depends on.

    static FileStamp of(const QString& path, const std::vector<std::filesystem::path>& dependencies = {});
    friend bool operator==(const FileStamp&, const FileStamp&) = default;
};

/// How a page follows a file of another program.
struct Link {
    ReadOptions options;
    Level asRead;
    std::shared_ptr<const Art> art;
    std::vector<std::filesystem::path> dependencies;
    std::vector<std::string> warnings;
    std::size_t levels = 1;  ///< In the file.
    bool guessed = false;    ///< What is what in it.
    std::size_t number = 0;  ///< Of this level in the file, from 0.
};

/// One tab: an open level, and all that goes with it.
struct Page {
    Level level;
    QString path;  ///< The file that it came from or was last saved to; empty if none.
    FileStamp stamp;
    std::optional<Link> link;
    QUndoStack history;
    Selection selection;
    std::uint64_t revision = 0;  ///< Each state of each page has its own.
    bool standIn = false;        ///< It is there only because no level is open.

    // These are kept here only while another page is on show.
    std::optional<std::pair<Vec2, double>> view;  ///< The middle, and the pixels in a tile.
    std::deque<RunLog> runs;

    bool modified() const { return !history.isClean(); }
    /// True if a reload would lose something. It keeps the character of a linked level.
    bool hasOwnWork() const;
    FileStamp stampNow() const { return link ? FileStamp::of(path, link->dependencies) : FileStamp::of(path); }
    /// The file's name, or else the level's.
    QString title() const;
};

}  // namespace foothold::editor
