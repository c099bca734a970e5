// Keeps drafts of unsaved work, and recovers them after a crash.
#pragma once

#include <QDir>
#include <QLockFile>
#include <QTimer>
#include <map>

#include "editor/document/document.h"

namespace foothold::editor {

/// Keeps a draft of each level that has unsaved work, in a folder of this process's own. The folder goes when this
/// does, so one whose process has gone is what a crash left.
class Autosave : public QObject {
    Q_OBJECT

public:
    /// From a change until it is on disk, however many more follow.
    static constexpr std::chrono::seconds kDelay{2};

    explicit Autosave(Document& document);
    ~Autosave() override;
    Autosave(const Autosave&) = delete;
    Autosave& operator=(const Autosave&) = delete;

    /// Opens what crashed editors left, as unsaved work, and returns how many levels that is.
    int recover();

    const QString& folder() const { return folder_; }

signals:
    void failed(const QString& cause);

private:
    bool write();
    /// False if a draft could not be read.
    bool recoverFrom(const QDir& folder, int& count);

    Document* document_;
    QString folder_;
    QLockFile lock_;
    QTimer timer_;
    std::set<std::uint64_t> drafts_;  ///< The revisions that are on disk.
    bool failing_ = false;
};

}  // namespace foothold::editor
