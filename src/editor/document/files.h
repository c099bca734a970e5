// Opens, saves and closes levels.
#pragma once

#include <QObject>

#include "editor/document/document.h"
#include "formats/embedded.h"

class QWidget;

namespace foothold::editor {

/// Opening, saving and closing levels, with the dialogs that go with them. A failure is shown, and changes nothing.
class Files : public QObject {
    Q_OBJECT

public:
    Files(Document& document, QWidget* window);

    void startNew();
    void chooseAndOpen();
    /// Empty if the user chooses none.
    QString choose(const QString& title) const;
    /// In a tab of its own. If it has one already, that is shown, and is read again unless it has unsaved work.
    bool open(const QString& path, const std::optional<std::string>& level = {}, ReadOptions options = {});
    void openSample(const EmbeddedFile& sample);
    /// Reads the level on show again, as an undo step. Throws `InputError`.
    void reload();

    /// Asks for a name unless the level came from a file of Foothold's own, or of Geometry Friends.
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    void saveAll();

    /// False if the user keeps it open.
    bool close();
    /// True if no tab has unsaved work, or the user saves it or lets it go.
    bool mayQuit();

    /// The newest first.
    static QStringList recent();
    static void forgetRecent();

private:
    bool mayDiscard();
    bool mayOverwrite();
    /// Geometry Friends XML loses nothing by being written again, so a level goes back into its set.
    bool saveIntoSource();
    /// With a `level`, only a page that shows that one of the file's.
    std::optional<std::size_t> pageOf(const QString& path, const std::string* level = nullptr) const;

    Document* document_;
    QWidget* window_;
};

Level levelOf(const EmbeddedFile& sample);

/// For a dialog that opens levels.
QString levelFilter();

}  // namespace foothold::editor
