// Analysis, tools, overlays and play for a level with one character.
#pragma once

#include "editor/analysis/analyzer.h"
#include "editor/analysis/validator.h"
#include "editor/overlays/edge_changes.h"
#include "editor/overlays/fix_finder.h"
#include "editor/overlays/graph_overlay.h"
#include "editor/overlays/name_overlay.h"
#include "editor/overlays/trail_overlay.h"
#include "editor/tools/reach_guide.h"
#include "editor/workspace/level_mode.h"

namespace foothold::editor {

class SoloMode final : public LevelMode {
    Q_OBJECT
public:
    explicit SoloMode(const ModeContext& context);

    bool offers(Feature feature) const override;
    Rect framingOf(const Level& level) const override;
    void reset() override;
    void analyse(std::shared_ptr<const Level> level) override;
    std::optional<Headline> headline() const override;
    bool upToDate() const override;
    void whenRated(std::function<void(const AnalysisView&)> act) override;
    void validate() override;
    std::vector<const Layer*> layers() const override;
    void whenDrawable(std::function<void()> act) override;
    void saveImage(const std::filesystem::path& path, const std::shared_ptr<const Art>& art) const override;
    void play(std::optional<Vec2> from) override;
    void onSettingsChanged() override;
    void onPress(const Tool& tool) override;
    void onEscape() override;

    const Analyzer& analyzer() const { return analyzer_; }
    const OverlayState& overlay() const { return overlay_; }
    Validator& validator() { return validator_; }
    FixFinder& fixFinder() { return fixFinder_; }
    ReachGuide& guide() { return guide_; }

    void setOverlay(const OverlayChoice& choice);
    /// Singles an edge out, brings it into view, and has a ghost perform it.
    void focusOn(const EdgeName& edge);
    void showTrails(bool shown);
    /// Draws the log's deaths over the death heatmap of each level that it names, and goes to that overlay.
    void showLoggedDeaths(LevelLog log);

signals:
    /// The user has singled out an arc on the canvas.
    void arcPicked();
    void overlayChanged();

private:
    void addTools();
    void onAnalysisView();
    void onValidated();
    void showSelection();
    void refreshTrails();
    void pickLoggedDeaths();
    void watchFocus();

    Analyzer analyzer_;
    Validator validator_;
    OverlayState overlay_;
    GraphOverlay overlayLayer_{overlay_};
    NameOverlay names_;
    ReachGuide guide_;
    FixFinder fixFinder_;
    EdgeChanges edgeChanges_;
    TrailOverlay trails_;
    bool trailsShown_ = true;
    LevelLog deathLog_;
    std::shared_ptr<const Level> level_ = std::make_shared<const Level>();  ///< As it was last analysed.
};

}  // namespace foothold::editor
