#include "editor/common/prompts.h"

#include <QFileDialog>
#include <QMessageBox>

#include "editor/common/text.h"
#include "formats/text/input_error.h"
#include "formats/text/text_file.h"

namespace foothold::editor {

void showMessage(QWidget* window, const QString& headline, const QString& detail, bool trouble) {
    auto* box = new QMessageBox(trouble ? QMessageBox::Warning : QMessageBox::Information, "Foothold", {},
                                QMessageBox::Ok, window);
    box->setTextFormat(Qt::PlainText);
    box->setText(headline + "\n\n" + detail);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

QString chooseOutput(QWidget* window, const QString& title, const QString& kind, const QString& suggestion) {
    const QFileInfo file(suggestion);
    QFileDialog dialog(window, title, file.path(), QString("%1 (*.%2)").arg(kind, file.suffix()));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(file.suffix());
    dialog.selectFile(file.fileName());
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().constFirst() : QString();
}

void chooseAndSave(QWidget* window, const QString& title, const QString& kind, const QString& suggestion,
                   const std::string& text) {
    const QString path = chooseOutput(window, title, kind, suggestion);
    try {
        if (!path.isEmpty()) writeAtomically(pathOf(path), text);
    } catch (const InputError& error) {
        showMessage(window, tr("Nothing was saved."), qt(error.what()), true);
    }
}

void chooseProfile(QWidget* window, const QString& title, const std::function<void(const std::string&)>& load) {
    const QString path = QFileDialog::getOpenFileName(window, title, {}, tr("JSON (*.json);;All files (*)"));
    try {
        if (!path.isEmpty()) load(pathOf(path).string());
    } catch (const InputError& error) {
        showMessage(window, tr("The file could not be opened."), qt(error.what()), true);
    }
}

}  // namespace foothold::editor
