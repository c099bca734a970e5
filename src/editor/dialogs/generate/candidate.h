// The preview of one level while it is generated.
#pragma once

#include <QAbstractButton>
#include <QTimer>
#include <mutex>

#include "editor/canvas/level_scene.h"
#include "editor/common/background_task.h"
#include "generate/generate.h"

namespace foothold::editor {

/// One level being generated: a picture of the best so far, its progress, and then its verdict.
class Candidate : public QAbstractButton {
    Q_OBJECT

public:
    Candidate();

    void start(const GenerationRequest& request);
    /// The best so far stays.
    void cancel();
    bool running() const { return task_.running(); }
    /// Null if there is none yet.
    const Level* level() const { return level_ ? &*level_ : nullptr; }

signals:
    void changed();

protected:
    void paintEvent(QPaintEvent* event) override;
    void nextCheckState() override { setChecked(true); }

private:
    /// From the worker to the window.
    struct Progress {
        std::mutex mutex;
        double progress = 0;
        std::optional<Level> level;
    };

    void collect();
    void present(Level level);
    void end(const QString& words, bool trouble);

    BackgroundTask task_;
    QTimer timer_;
    std::shared_ptr<Progress> shared_;
    LevelScene scene_;
    std::optional<Level> level_;
    std::optional<std::pair<ObjectId, ObjectId>> between_;
    int seed_ = 0;
    double progress_ = 0;
    bool trouble_ = false;
};

}  // namespace foothold::editor
