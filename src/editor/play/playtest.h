#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>
#include <memory>

#include "editor/canvas/sheet.h"
#include "editor/play/keyboard.h"
#include "playtest/session.h"

namespace foothold::editor {

class Canvas;
class LevelScene;

/// Play on the canvas: it takes the keys, steps the game in real time, follows the character, and puts the view back
/// as it was when it ends.
class Playtest final : public QObject, public Layer {
    Q_OBJECT

public:
    Playtest(Level level, Canvas& canvas, LevelScene& scene);
    ~Playtest() override;
    Playtest(const Playtest&) = delete;
    Playtest& operator=(const Playtest&) = delete;

    const Session& session() const { return *session_; }

    /// Plays one tick with the keys as they are.
    void tick();
    /// Stops or resumes the ticks that come with time.
    void setPaused(bool paused);

    void paint(QPainter& painter, const Sheet& sheet) const override;

signals:
    void stopRequested();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void restart();
    void showFrame();
    Vec2 drawnPosition() const;
    double blend() const;

    Level level_;
    Canvas* canvas_;
    LevelScene* scene_;
    Sheet viewBefore_;
    std::unique_ptr<Session> session_;
    Keyboard keyboard_;
    QTimer frames_;
    QElapsedTimer sinceFrame_;
    double ticksOwed_ = 0;
    Vec2 previous_;
    Vec2 camera_;
    double facing_ = 1;
    bool paused_ = false;
};

}  // namespace foothold::editor
