// The dialog that shows and corrects what an import guessed.
#pragma once

#include <QDialog>

#include "editor/document/files.h"

class QCheckBox;
class QComboBox;
class QPlainTextEdit;
class QTableWidget;

namespace foothold::editor {

class Canvas;
class LevelScene;

/// Shows what each part of another program's file is taken for, and lets the user correct it and choose a level.
/// The corrections go into the project's mapping file.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// Shows the dialog, or else why the file cannot be read.
    static void present(const QString& path, Document& document, Files& files, QWidget* window);

    void accept() override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// Throws `InputError`.
    ImportDialog(const QString& path, Document& document, Files& files, QWidget* window);

    void reread();
    void listFindings();
    void showLevel();
    const Link* linkOnShow() const;

    QString path_;
    Document* document_;
    Files* files_;
    ReadOptions options_;
    Mapping saved_;
    LevelFile file_;
    QComboBox* levels_;
    QTableWidget* findings_;
    QPlainTextEdit* warnings_;
    QCheckBox* keepCharacter_;
    LevelScene* scene_;
    Canvas* preview_;
};

}  // namespace foothold::editor
