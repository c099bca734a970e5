#pragma once

#include <QWidget>
#include <memory>

#include "editor/canvas/level_scene.h"
#include "editor/document/analyzer.h"
#include "editor/document/document.h"
#include "editor/document/prover.h"
#include "editor/overlays/graph_overlay.h"
#include "editor/overlays/name_overlay.h"
#include "editor/play/playtest.h"

namespace foothold::editor {

class Canvas;
class Tool;
class VerdictBar;

/// One open level: its document, its live analysis and its canvas, kept in step.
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
    const GraphOverlay& overlay() const { return overlay_; }

    void setTool(Tool* tool);
    void setPlayer(const Player& player);
    void setShowAllEdges(bool all);

    /// Validates in Box2D, as soon as the analysis is up to date.
    void prove();

    void setPlaying(bool playing);
    /// Null while editing.
    Playtest* playtest() { return playtest_.get(); }

signals:
    void playingChanged(bool playing);

private:
    void onLevelChanged();
    void reanalyse();
    void onInsight();
    void showSelection();

    Document document_;
    Analyzer analyzer_;
    Prover prover_;
    LevelScene scene_;
    GraphOverlay overlay_;
    NameOverlay names_;
    MotorSettings settings_;
    Canvas* canvas_;
    VerdictBar* verdict_;
    Tool* tool_ = nullptr;
    bool proofWanted_ = false;
    std::unique_ptr<Playtest> playtest_;
};

}  // namespace foothold::editor
