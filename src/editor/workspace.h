#pragma once

#include <QWidget>
#include <functional>
#include <memory>

#include "editor/canvas/level_scene.h"
#include "editor/coop/coop_desk.h"
#include "editor/document/analyzer.h"
#include "editor/document/document.h"
#include "editor/document/prover.h"
#include "editor/overlays/edge_changes.h"
#include "editor/overlays/fixer.h"
#include "editor/overlays/graph_overlay.h"
#include "editor/overlays/name_overlay.h"
#include "editor/overlays/trail_overlay.h"
#include "editor/play/play_desk.h"
#include "editor/tools/reach_guide.h"

namespace foothold::editor {

class Canvas;
class Tool;
class VerdictBar;

/// The level on show: its live analysis and its canvas, kept in step with the document.
class Workspace : public QWidget {
    Q_OBJECT

public:
    explicit Workspace(QWidget* parent = nullptr);
    ~Workspace() override;
    Workspace(const Workspace&) = delete;
    Workspace& operator=(const Workspace&) = delete;

    Document& document() { return document_; }
    Canvas& canvas() { return *canvas_; }
    Analyzer& analyzer() { return analyzer_; }
    Prover& prover() { return prover_; }
    CoopDesk& coop() { return coop_; }
    PlayDesk& desk() { return *desk_; }
    ReachGuide& guide() { return guide_; }
    Fixer& fixer() { return fixer_; }
    LevelScene& scene() { return scene_; }
    const EdgeChanges& edgeChanges() const { return edgeChanges_; }
    /// Where the pointer last was on the canvas, or else the middle of the view.
    Vec2 pointerPlace() const;
    const TrailOverlay& trails() const { return trails_; }
    const OverlayState& overlay() const { return overlay_; }
    const Settings& settings() const { return settings_; }

    void setTool(Tool* tool);
    void setSettings(const Settings& settings);
    void setOverlay(const OverlayChoice& choice);
    /// Singles an edge out, brings it into view, and has a ghost perform it.
    void focusOn(const EdgeName& edge);
    void focusOnHardest();

    /// Calls `act` as soon as the analysis is up to date, which may be at once. Never for a co-op level, which has
    /// none.
    void whenAnalysed(std::function<void()> act);

    /// Validates in Box2D, as soon as the analysis is up to date.
    void prove();

    void togglePlay(bool fromCursor);
    /// Null while editing.
    Playtest* playtest() { return desk_->playtest(); }
    void watchRoute();
    void showTrails(bool shown);
    void showArt(bool shown);
    /// That of the linked file, while it is shown; else null.
    std::shared_ptr<const Art> art() const {
        return artShown_ && document_.page().link ? document_.page().link.value().art : nullptr;
    }

signals:
    void settingsChanged();
    void toolChanged();
    /// The user has singled out an arc on the canvas.
    void arcPicked();
    void overlayChanged();
    /// Something for the status bar.
    void announced(const QString& news);

private:
    void leavePage();
    void enterPage();
    void onPress();
    void onEscape();
    void onLevelChanged();
    void reanalyse();
    void onInsight();
    void showSelection();
    void showLayers();
    void showVerdict();
    void refreshTrails();
    void watchFocus();

    Document document_;
    Analyzer analyzer_;
    Prover prover_;
    CoopDesk coop_{document_};
    LevelScene scene_;
    OverlayState overlay_;
    GraphOverlay overlayLayer_{overlay_};
    NameOverlay names_;
    Settings settings_;
    ReachGuide guide_{document_, analyzer_, settings_};
    Fixer fixer_{document_};
    EdgeChanges edgeChanges_;
    /// The level as it was at the last change, which the scene and the analyzer share.
    std::shared_ptr<const Level> snapshot_ = std::make_shared<const Level>();
    Canvas* canvas_;
    VerdictBar* verdict_;
    Tool* tool_ = nullptr;
    std::vector<std::function<void()>> waiting_;
    std::unique_ptr<PlayDesk> desk_;
    TrailOverlay trails_;
    bool trailsShown_ = true;
    bool artShown_ = true;
    std::optional<Vec2> cursor_;  ///< Where the pointer last was on the canvas.
};

}  // namespace foothold::editor
