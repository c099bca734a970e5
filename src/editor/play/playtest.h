// Lets one person play a level on the canvas.
#pragma once

#include <QObject>
#include <memory>

#include "editor/canvas/sheet.h"
#include "editor/play/camera.h"
#include "editor/play/fixed_timestep.h"
#include "editor/play/gamepad.h"
#include "editor/play/input_state.h"
#include "playtest/recording.h"

namespace foothold::editor {

class LevelScene;

/// Play on the canvas: it takes the keys and the gamepad, steps the game in real time, follows the character, and puts
/// the view back as it was when it ends.
class Playtest final : public QObject, public Layer {
    Q_OBJECT

public:
    /// Restart, pause, slow motion and single steps.
    enum class Aids { On, Off };

    /// If `script` has buttons, it replays them. Otherwise the user plays its level.
    Playtest(Recording script, const Bindings& bindings, Canvas& canvas, LevelScene& scene, Aids aids = Aids::On);
    ~Playtest() override;
    Playtest(const Playtest&) = delete;
    Playtest& operator=(const Playtest&) = delete;

    const Session& session() const { return run_->session(); }
    const RunLog& log() const { return run_->log(); }
    bool replays() const { return !script_.buttons.empty(); }
    bool paused() const { return paused_; }
    /// Ticks a second, in real time.
    double pace() const;

    /// Plays one tick with the keys as they are.
    void tick();
    /// Stops or resumes the ticks that come with time.
    void setPaused(bool paused);
    /// For this run, from the next tick, and for those after it.
    void setCharacter(const Character& character);
    void setBindings(const Bindings& bindings) { bindings_ = bindings; }
    /// Hands over the run so far, unless nothing was pressed in it.
    void endRun();

    void paint(QPainter& painter, const Sheet& sheet) const override;

signals:
    void stopRequested();
    void ticked();
    void runEnded(const foothold::RunLog& log);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void restart();
    void press(const InputState::Input& input);
    void pollGamepad();
    std::optional<InputState::Input> inputOf(Qt::Key key) const;
    void showFrame(double seconds);
    bool isOver() const;
    double blend() const;
    Vec2 drawnPosition() const;
    void paintStatus(QPainter& painter, const Sheet& sheet) const;

    Recording script_;
    std::vector<Control> scriptControls_;
    Bindings bindings_;
    Aids aids_;
    Canvas* canvas_;
    LevelScene* scene_;
    Sheet viewBefore_;
    std::unique_ptr<Run> run_;
    bool handedOver_ = false;
    InputState input_;
    Gamepad gamepad_;
    std::set<Control> padHeld_;
    Camera camera_;
    FixedTimestep timestep_;
    double viewHeight_ = 0;  ///< In pixels. The zoom is set again only when this changes.
    Vec2 previous_;
    bool paused_ = false;
    bool slow_ = false;
};

}  // namespace foothold::editor
