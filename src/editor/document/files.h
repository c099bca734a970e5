#pragma once

#include <QObject>

#include "editor/document/document.h"
#include "formats/embedded.h"

class QWidget;

namespace foothold::editor {

/// Opening and saving a document, with the dialogs that go with them. A failure is shown, and changes nothing.
class Files : public QObject {
    Q_OBJECT

public:
    Files(Document& document, QWidget* window);

    void startNew();
    void chooseAndOpen();
    bool open(const QString& path);
    void openSample(const EmbeddedFile& sample);

    /// Asks for a name unless the level came from a file of Foothold's own.
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);

    /// True if there is no unsaved work, or the user saves it or lets it go.
    bool mayDiscard();

private:
    Document* document_;
    QWidget* window_;
};

/// Shows a message that may hold the user's own text, without blocking.
void tell(QWidget* window, const QString& headline, const QString& detail, bool trouble);

/// Asks for a character or player file, hands its path to `load`, and shows any `InputError`.
void chooseProfile(QWidget* window, const QString& title, const std::function<void(const std::string&)>& load);

}  // namespace foothold::editor
