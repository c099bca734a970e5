// Lets two people play a co-op level on the canvas.
#pragma once

#include <QObject>
#include <memory>
#include <set>

#include "editor/canvas/sheet.h"
#include "editor/play/fixed_timestep.h"
#include "playtest/coop_game.h"

namespace foothold::editor {

class Canvas;
class LevelScene;

/// Two players at one keyboard, on the canvas. It puts the view back as it was when it ends.
class CoopPlaytest final : public QObject, public Layer {
    Q_OBJECT

public:
    CoopPlaytest(const Level& level, Canvas& canvas, LevelScene& scene);
    ~CoopPlaytest() override;
    CoopPlaytest(const CoopPlaytest&) = delete;
    CoopPlaytest& operator=(const CoopPlaytest&) = delete;

    const CoopGame& game() const { return *game_; }
    /// Plays one tick with the keys as they are.
    void tick();
    void setPaused(bool paused);

    void paint(QPainter& painter, const Sheet& sheet) const override;

signals:
    void stopRequested();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void press(int key);

    Canvas* canvas_;
    LevelScene* scene_;
    Sheet viewBefore_;
    std::unique_ptr<CoopGame> game_;
    ByFriend<std::optional<CoopGame::Figure>> before_;
    std::set<int> held_;
    int jumpWanted_ = 0;  ///< Ticks for which a press is remembered.
    bool paused_ = false;
    QSizeF viewSize_;
    FixedTimestep timestep_;
};

}  // namespace foothold::editor
