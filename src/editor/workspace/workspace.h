// The canvas and its verdict, kept in step with the document through the level's mode.
#pragma once

#include <QWidget>

#include "editor/canvas/level_scene.h"
#include "editor/play/play_controller.h"
#include "editor/workspace/level_mode.h"

namespace foothold::editor {

class CoopMode;
class SoloMode;
class VerdictBar;

class Workspace : public QWidget {
    Q_OBJECT
public:
    explicit Workspace(QWidget* parent = nullptr);
    ~Workspace() override;
    Workspace(const Workspace&) = delete;
    Workspace& operator=(const Workspace&) = delete;

    Document& document() { return document_; }
    Canvas& canvas() { return *canvas_; }
    PlayController& playController() { return *playController_; }
    /// That of the level on show.
    LevelMode& mode() { return *mode_; }
    /// For connecting the panels and commands that belong to one mode.
    SoloMode& solo() { return *solo_; }
    CoopMode& coop() { return *coop_; }

    const Settings& settings() const { return settings_; }
    void setSettings(const Settings& settings);
    /// One of the mode's, or null.
    void setTool(Tool* tool);
    void setBrush(PlatformKind kind) { brush_ = kind; }
    /// Where the pointer last was on the canvas, or else the middle of the view.
    Vec2 pointerPlace() const;
    void togglePlay(bool fromCursor);
    void showGrid(bool shown) { scene_.showGrid(shown); }
    void showArt(bool shown);
    /// That of the linked file, while it is shown; else null.
    std::shared_ptr<const Art> art() const {
        return artShown_ && document_.page().link ? document_.page().link.value().art : nullptr;
    }

signals:
    /// Another kind of level is on show.
    void modeChanged();
    void settingsChanged();
    void validated(bool agrees, const QString& report);
    /// Something for the status bar.
    void announced(const QString& news);

private:
    void connectMode(LevelMode& mode);
    /// The one place where the window asks what kind of level is on show.
    void chooseMode();
    void leavePage();
    void enterPage();
    void onLevelChanged();
    void showLayers();
    void showResults();

    Document document_;
    LevelScene scene_;
    Settings settings_;
    PlatformKind brush_ = PlatformKind::Floating;
    Canvas* canvas_;
    VerdictBar* verdict_;
    std::unique_ptr<PlayController> playController_;
    std::unique_ptr<SoloMode> solo_;
    std::unique_ptr<CoopMode> coop_;
    LevelMode* mode_ = nullptr;
    Tool* tool_ = nullptr;
    bool artShown_ = true;
    std::optional<Vec2> cursor_;  ///< Where the pointer last was on the canvas.
};

}  // namespace foothold::editor
