#include "editor/document/files.h"

#include <QDir>
#include <QFileDialog>
#include <QMessageBox>

#include "editor/text.h"
#include "formats/registry.h"

namespace foothold::editor {
namespace {

QString openFilter() {
    QStringList all;
    QStringList filters;
    for (const LevelFormat& format : levelFormats()) {
        QStringList patterns;
        for (const std::string_view extension : format.extensions) patterns << "*" + qt(extension);
        all << patterns;
        filters << QString("%1 (%2)").arg(qt(format.name), patterns.join(' '));
    }
    return Files::tr("Levels (%1);;%2;;All files (*)").arg(all.join(' '), filters.join(";;"));
}

}  // namespace

void tell(QWidget* window, const QString& headline, const QString& detail, bool trouble) {
    auto* box = new QMessageBox(trouble ? QMessageBox::Warning : QMessageBox::Information, "Foothold", {},
                                QMessageBox::Ok, window);
    box->setTextFormat(Qt::PlainText);
    box->setText(headline + "\n\n" + detail);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

void chooseProfile(QWidget* window, const QString& title, const std::function<void(const std::string&)>& load) {
    const QString path = QFileDialog::getOpenFileName(window, title, {}, Files::tr("JSON (*.json);;All files (*)"));
    try {
        if (!path.isEmpty()) load(pathOf(path).string());
    } catch (const InputError& error) {
        tell(window, Files::tr("The file could not be opened."), qt(error.what()), true);
    }
}

Files::Files(Document& document, QWidget* window) : document_(&document), window_(window) {}

void Files::startNew() {
    if (mayDiscard()) document_->reset(blankLevel(), {});
}

void Files::chooseAndOpen() {
    const QString path =
        QFileDialog::getOpenFileName(window_, tr("Open Level"), QFileInfo(document_->path()).path(), openFilter());
    if (!path.isEmpty()) open(path);
}

bool Files::open(const QString& path) {
    try {
        LevelFile file = readLevels(pathOf(path));
        const bool wasModified = document_->modified();
        if (!mayDiscard()) return false;
        if (wasModified && !document_->modified())
            file = readLevels(pathOf(path));  // It may just have been saved there.
        document_->reset(std::move(file.levels.front()), path);
        QStringList warnings;
        for (const std::string& warning : file.warnings) warnings << qt(warning);
        if (!warnings.isEmpty()) tell(window_, tr("The level was opened, with warnings."), warnings.join('\n'), false);
        return true;
    } catch (const InputError& error) {
        tell(window_, tr("The level could not be opened."), qt(error.what()), true);
        return false;
    }
}

void Files::openSample(const EmbeddedFile& sample) {
    if (mayDiscard())
        document_->reset(readLevels(Source{std::string(sample.path), std::string(sample.text)}).levels.front(), {});
}

bool Files::save() {
    return formatOf(pathOf(document_->path())) == &levelFormats().front() ? saveTo(document_->path()) : saveAs();
}

bool Files::saveAs() {
    const QFileInfo current(document_->path());
    const QString stem = document_->path().isEmpty()
                             ? qt(document_->level().name).toLower().replace(' ', '-').remove('/')
                             : current.completeBaseName();
    QFileDialog dialog(window_, tr("Save Level"), current.path(), tr("Foothold level (*.foothold)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("foothold");
    dialog.selectFile(stem + ".foothold");
    return dialog.exec() == QDialog::Accepted && saveTo(dialog.selectedFiles().constFirst());
}

bool Files::saveTo(const QString& path) {
    try {
        writeLevel(pathOf(path), document_->level());
        document_->markSaved(path);
        return true;
    } catch (const InputError& error) {
        tell(window_, tr("The level was not saved. Any older file is untouched."), qt(error.what()), true);
        return false;
    }
}

bool Files::mayDiscard() {
    if (!document_->modified()) return true;
    QMessageBox box(QMessageBox::Question, "Foothold", {},
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    box.setTextFormat(Qt::PlainText);
    box.setText(tr("Save the changes to “%1”?").arg(qt(document_->level().name)));
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

}  // namespace foothold::editor
