#include "editor/document/autosave.h"

#include <QStandardPaths>
#include <QUuid>

#include "editor/common/text.h"
#include "formats/native/level_json.h"
#include "import/level_files.h"

namespace foothold::editor {
namespace {

// A draft is a level file, N.foothold. N.origin has a line with its tab and its file's time and size, then the path.

QString root() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

struct Origin {
    QString draft;
    int tab = 0;
    FileStamp stamp;
    QString path;
};

std::string originText(const Page& page, std::ptrdiff_t tab) {
    const qint64 written = page.stamp.written.isValid() ? page.stamp.written.toMSecsSinceEpoch() : 0;
    return (QString("%1 %2 %3\n").arg(tab).arg(written).arg(page.stamp.size) + page.path).toStdString();
}

Origin originOf(const QFileInfo& draft) {
    Origin origin{draft.filePath(), 0, {}, {}};
    QFile file(draft.dir().filePath(draft.completeBaseName() + ".origin"));
    const QByteArrayList head =
        file.open(QIODevice::ReadOnly) ? file.readLine().trimmed().split(' ') : QByteArrayList{};
    if (head.size() != 3) return origin;
    origin.tab = head[0].toInt();
    if (head[2].toLongLong() >= 0)
        origin.stamp = {QDateTime::fromMSecsSinceEpoch(head[1].toLongLong()), head[2].toLongLong()};
    origin.path = QString::fromUtf8(file.readAll());
    return origin;
}

}  // namespace

Autosave::Autosave(Document& document)
    : document_(&document),
      folder_(root() + "/" + QUuid::createUuid().toString(QUuid::Id128)),
      lock_(folder_ + ".lock") {
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &Autosave::write);
    const auto schedule = [this] {
        if (!timer_.isActive()) timer_.start(kDelay);
    };
    connect(&document, &Document::changed, this, schedule);
    connect(&document, &Document::pagesChanged, this, schedule);
    connect(&document.histories(), &QUndoGroup::cleanChanged, this, schedule);
}

Autosave::~Autosave() {
    // An exception that ends the program is a crash like any other.
    if (std::uncaught_exceptions() == 0) QDir(folder_).removeRecursively();
}

bool Autosave::write() {
    const auto pathFor = [&](std::uint64_t revision, const char* suffix) {
        return folder_ + "/" + QString::number(revision) + suffix;
    };
    std::set<std::uint64_t> wanted;
    try {
        for (const std::unique_ptr<Page>& page : document_->pages()) {
            if (!page->modified()) continue;
            wanted.insert(page->revision);
            if (drafts_.contains(page->revision)) continue;
            if (!lock_.isLocked() && QDir().mkpath(root())) lock_.tryLock();
            QDir().mkpath(folder_);
            writeAtomically(pathOf(pathFor(page->revision, ".origin")),
                            originText(*page, &page - document_->pages().data()));
            writeAtomically(pathOf(pathFor(page->revision, ".foothold")), levelJson(page->level, 0));
            drafts_.insert(page->revision);
        }
    } catch (const InputError& error) {
        if (!std::exchange(failing_, true)) emit failed(qt(error.what()));
        return false;
    }
    failing_ = false;
    // Only now that the newer ones are whole.
    std::erase_if(drafts_, [&](std::uint64_t revision) {
        return !wanted.contains(revision) && QFile::remove(pathFor(revision, ".foothold")) &&
               QFile::remove(pathFor(revision, ".origin"));
    });
    return true;
}

bool Autosave::recoverFrom(const QDir& folder, int& count) {
    bool all = true;
    std::vector<Origin> origins;
    for (const QFileInfo& draft : folder.entryInfoList({"*.foothold"}, QDir::Files, QDir::Time | QDir::Reversed))
        origins.push_back(originOf(draft));
    std::ranges::stable_sort(origins, {}, &Origin::tab);
    for (const Origin& origin : origins) {
        try {
            document_->addPage(readLevel(JsonValue::parse(readSource(pathOf(origin.draft)))), origin.path);
            document_->page().stamp = origin.stamp;  // So that a change of the file since then is noticed.
            document_->history().resetClean();
            ++count;
        } catch (const InputError& error) {
            emit failed(qt(error.what()));
            all = false;
        }
    }
    return all;
}

int Autosave::recover() {
    int count = 0;
    for (const QFileInfo& entry : QDir(root()).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        QLockFile lock(entry.filePath() + ".lock");
        lock.setStaleLockTime(0);  // However old, it holds while its process lives.
        if (entry.filePath() == folder_ || !lock.tryLock()) continue;
        if (QDir folder(entry.filePath()); recoverFrom(folder, count) && write()) folder.removeRecursively();
    }
    return count;
}

}  // namespace foothold::editor
