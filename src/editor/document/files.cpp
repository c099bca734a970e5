#include "editor/document/files.h"

#include <QDir>
#include <QFileDialog>
#include <QMessageBox>
#include <QSettings>

#include "editor/common/prompts.h"
#include "editor/common/text.h"
#include "import/level_files.h"

namespace foothold::editor {
namespace {

constexpr qsizetype kMostRecent = 10;
constexpr const char* kRecentKey = "recentFiles";

void remember(const QString& path) {
    QStringList paths = Files::recent();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue(kRecentKey, paths.mid(0, kMostRecent));
}

/// None for a file of Foothold's own.
std::optional<Link> linkTo(const QString& path, LevelFile file, const Level& level, ReadOptions options) {
    if (formatOf(pathOf(path)) == &levelFormats().front()) return std::nullopt;
    const auto number =
        static_cast<std::size_t>(std::ranges::find(file.levels, level.name, &Level::name) - file.levels.begin());
    const bool drawn = number < file.art.size() && !file.art[number].sprites.empty();
    return Link{std::move(options),
                level,
                drawn ? std::make_shared<const Art>(std::move(file.art[number])) : nullptr,
                file.dependencies,
                warningsFor(file, level),
                file.levels.size(),
                !file.findings.empty(),
                number};
}

}  // namespace

QString levelFilter() {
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

Files::Files(Document& document, QWidget* window) : document_(&document), window_(window) {}

Level levelOf(const EmbeddedFile& sample) {
    return readLevels(Source{std::string(sample.path), std::string(sample.text)}).levels.front();
}

QStringList Files::recent() {
    return QSettings().value(kRecentKey).toStringList();
}

void Files::forgetRecent() {
    QSettings().remove(kRecentKey);
}

std::optional<std::size_t> Files::pageOf(const QString& path, const std::string* level) const {
    for (std::size_t i = 0; i < document_->pages().size(); ++i) {
        const QString& other = document_->pages()[i]->path;
        const std::optional<Link>& link = document_->pages()[i]->link;
        if (level != nullptr && link && link->asRead.name != *level) continue;
        if (!other.isEmpty() && QFileInfo::exists(other) && QFileInfo(other) == QFileInfo(path)) return i;
    }
    return std::nullopt;
}

void Files::startNew() {
    document_->addPage(blankLevel(), {});
}

QString Files::choose(const QString& title) const {
    return QFileDialog::getOpenFileName(window_, title, QFileInfo(document_->path()).path(), levelFilter());
}

void Files::chooseAndOpen() {
    if (const QString path = choose(tr("Open Level")); !path.isEmpty()) open(path);
}

bool Files::open(const QString& path, const std::optional<std::string>& level, ReadOptions options) {
    try {
        const QString whole = QFileInfo(path).absoluteFilePath();
        options.withArt = true;
        LevelFile file = readLevels(pathOf(whole), options);
        const Level chosen = level ? selectLevel(file, pathOf(whole).string(), *level) : file.levels.front();
        const std::optional<std::size_t> number = pageOf(path, &chosen.name);
        if (number) document_->showPage(*number);
        if (number && document_->modified()) return true;
        remember(whole);
        QStringList warnings;
        for (const std::string& warning : file.findings.empty() ? file.warnings : std::vector<std::string>{})
            warnings << qt(warning);
        document_->addPage(chosen, whole, number ? &document_->page() : nullptr,
                           linkTo(whole, std::move(file), chosen, std::move(options)));
        if (!warnings.isEmpty())
            showMessage(window_, tr("The level was opened, with warnings."), warnings.join('\n'), false);
        return true;
    } catch (const InputError& error) {
        showMessage(window_, tr("The level could not be opened."), qt(error.what()), true);
        return false;
    }
}

void Files::openSample(const EmbeddedFile& sample) {
    document_->addPage(levelOf(sample), {});
}

void Files::reload() {
    Page& page = document_->page();
    // Before the read, so that a write during it is seen next time.
    FileStamp stamp = page.stampNow();
    const ReadOptions options = page.link ? page.link->options : ReadOptions{.withArt = true};
    LevelFile file = readLevels(pathOf(page.path), options);
    const Level read = page.link && page.link->levels > 1
                           ? selectLevel(file, pathOf(page.path).string(), page.link->asRead.name)
                           : file.levels.front();
    Level next = read;
    if (page.link && page.level.character != page.link->asRead.character) next.character = page.level.character;
    const bool sameFiles = page.link && page.link->dependencies == file.dependencies;
    page.link = linkTo(page.path, std::move(file), read, options);
    if (page.link && !sameFiles) stamp = page.stampNow();
    document_->edit(next, tr("Reload"));
    document_->markSaved(page.path, stamp);
    if (next != read) document_->history().resetClean();
}

void Files::saveAll() {
    const std::size_t shown = document_->pageNumber();
    for (std::size_t i = 0; i < document_->pages().size(); ++i) {
        if (!document_->pages()[i]->modified()) continue;
        document_->showPage(i);
        if (!save()) return;
    }
    document_->showPage(shown);
}

bool Files::close() {
    if (!mayDiscard()) return false;
    document_->closePage();
    return true;
}

bool Files::mayQuit() {
    for (std::size_t i = 0; i < document_->pages().size(); ++i) {
        if (!document_->pages()[i]->modified()) continue;
        document_->showPage(i);
        if (!mayDiscard()) return false;
    }
    return true;
}

bool Files::save() {
    if (const std::optional<Link>& link = document_->page().link; link && link->asRead.origin.xml)
        return mayOverwrite() && saveIntoSource();
    if (formatOf(pathOf(document_->path())) != &levelFormats().front()) return saveAs();
    return mayOverwrite() && saveTo(document_->path());
}

bool Files::saveIntoSource() {
    Page& page = document_->page();
    try {
        saveIntoSet(pathOf(page.path), page.level, page.link.value().asRead.name);
        document_->markSaved(page.path, page.stampNow());
        return true;
    } catch (const InputError& error) {
        showMessage(window_, tr("The level was not saved. Any older file is untouched."), qt(error.what()), true);
        return false;
    }
}

bool Files::mayOverwrite() {
    const FileStamp now = document_->page().stampNow();
    if (now == document_->page().stamp || now == FileStamp{}) return true;
    QMessageBox box(QMessageBox::Warning, "Foothold", {}, QMessageBox::Save | QMessageBox::Cancel, window_);
    box.setTextFormat(Qt::PlainText);
    box.setText(tr("“%1” has changed on disk since it was opened. Save over that?").arg(document_->page().title()));
    box.setDefaultButton(QMessageBox::Cancel);
    return box.exec() == QMessageBox::Save;
}

bool Files::saveAs() {
    const QFileInfo current(document_->path());
    const QString stem = document_->path().isEmpty()
                             ? qt(document_->level().name).toLower().replace(' ', '-').remove('/')
                             : current.completeBaseName();
    const QString path =
        chooseOutput(window_, tr("Save Level"), tr("Foothold level"), current.dir().filePath(stem + ".foothold"));
    return !path.isEmpty() && saveTo(path);
}

bool Files::saveTo(const QString& path) {
    try {
        if (pageOf(path).value_or(document_->pageNumber()) != document_->pageNumber())
            throw InputError(pathOf(path).string(), {}, "it is open in another tab; close that first");
        if (formatOf(pathOf(path)) != &levelFormats().front())
            throw InputError(pathOf(path).string(), {},
                             "a level is saved as .foothold; File → Export to Tiled writes a map");
        if (document_->level().name == blankLevel().name)
            document_->set(&Level::name, QFileInfo(path).completeBaseName().toStdString(), tr("Change Name"));
        writeLevel(pathOf(path), document_->level());
        document_->page().link.reset();
        const QString whole = QFileInfo(path).absoluteFilePath();
        remember(whole);
        document_->markSaved(whole, FileStamp::of(path));
        return true;
    } catch (const InputError& error) {
        showMessage(window_, tr("The level was not saved. Any older file is untouched."), qt(error.what()), true);
        return false;
    }
}

bool Files::mayDiscard() {
    if (!document_->modified()) return true;
    QMessageBox box(QMessageBox::Question, "Foothold", {},
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    box.setTextFormat(Qt::PlainText);
    box.setText(tr("Save the changes to “%1”?").arg(document_->page().title()));
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

}  // namespace foothold::editor
