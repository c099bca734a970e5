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

/// Shows a message that may hold the user's own text, without blocking.
void tell(QWidget* window, const QString& headline, const QString& detail, bool trouble);

/// Asks where to save a file of that `kind`, beginning with `suggestion`. Empty if the user cancels.
QString chooseOutput(QWidget* window, const QString& title, const QString& kind, const QString& suggestion);

/// The same, and then saves `text` there and shows any failure.
void chooseAndSave(QWidget* window, const QString& title, const QString& kind, const QString& suggestion,
                   const std::string& text);

/// For a dialog that opens levels.
QString levelFilter();

/// Asks for a character or player file, hands its path to `load`, and shows any `InputError`.
void chooseProfile(QWidget* window, const QString& title, const std::function<void(const std::string&)>& load);

}  // namespace foothold::editor
