// Decides which arcs an overlay shows.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "calibrate/levels/level_attempts.h"
#include "editor/analysis/analysis_view.h"
#include "editor/analysis/validator.h"
#include "editor/overlays/overlay_choice.h"

namespace foothold::editor {

/// An edge by the ids of its ends, which last through edits.
struct EdgeName {
    std::string from;
    std::string to;

    friend bool operator==(const EdgeName&, const EdgeName&) = default;
};

EdgeName nameOf(const Graph& graph, MoveIndex move);

/// Decides what the overlay shows, from the analysis, the choice of overlay, and what the user points at.
/// All edges at once would be a hairball, so most overlays show a few, and add those of the surface under the pointer
/// and of the selected platform.
class OverlayState {
public:
    void setAnalysisView(std::shared_ptr<const AnalysisView> analysisView);
    /// Of that view, or null.
    void setPreview(std::shared_ptr<const Preview> preview);
    void setValidationResult(std::shared_ptr<const ValidationResult> validationResult) {
        validationResult_ = std::move(validationResult);
    }
    void setChoice(const OverlayChoice& choice);
    /// Drawn over the death heatmap.
    void setLoggedDeaths(std::vector<LevelAttempt> deaths) { loggedDeaths_ = std::move(deaths); }
    void setSelection(std::optional<ObjectId> platform);
    /// The edge to single out. For boundary arcs, any two surfaces will do.
    void setFocus(std::optional<EdgeName> edge);
    /// `slack` is how near, in tiles, counts as on an arc.
    void setPointer(std::optional<Vec2> point, double slack);

    /// Null before the first result.
    const AnalysisView* analysisView() const { return analysisView_.get(); }
    /// The same choices for the arcs of the preview; null without one.
    const OverlayState* previewState() const { return previewState_.get(); }
    /// Null unless it is of this very analysis.
    const ValidationResult* validationResult() const {
        return validationResult_ && analysisView_ && validationResult_->analysis == analysisView_->analysis
                   ? validationResult_.get()
                   : nullptr;
    }
    const OverlayChoice& choice() const { return choice_; }
    const std::vector<LevelAttempt>& loggedDeaths() const { return loggedDeaths_; }
    const std::optional<Vec2>& pointer() const { return pointer_; }
    const std::optional<SurfaceIndex>& hoveredSurface() const { return hoveredSurface_; }
    const Arc* hoveredArc() const { return hoveredArc_; }
    const Arc* focusedArc() const { return focusedArc_; }

    /// There must be a view.
    std::optional<SurfaceIndex> surfaceNear(Vec2 point) const;

    /// The route or, in that overlay, the easiest path.
    const Route& mainPath() const { return mainPath_; }
    /// Its arcs, in its order; null for a move that has none.
    const std::vector<const Arc*>& mainArcs() const { return mainArcs_; }
    /// The one of them that is missed most; null if none is ever missed.
    const Arc* hardestArc() const { return hardestArc_; }
    /// An edit has changed it, and the preview shows what there is now.
    bool isOutdated(const Arc& arc) const { return preview_ && preview_->outdates(arc); }
    bool isMain(const Arc& arc) const;
    /// It belongs to the surface under the pointer or to the selected platform.
    bool isNear(const Arc& arc) const;
    bool isUnconfirmed(const Arc& arc) const;
    /// In no order.
    std::vector<const Arc*> shownArcs(const Rect& within = {-kFar, -kFar, kFar, kFar}) const;

    /// The two surfaces whose boundary arcs are shown: from the selected platform to the surface under the pointer,
    /// else the edge in focus, else the hardest jump of the route.
    std::optional<std::pair<SurfaceIndex, SurfaceIndex>> pair() const;

private:
    void findMainPath();
    void findSelection();
    void findFocus();
    void refreshPreview();
    bool belongs(const Arc& arc) const;
    bool isSelected(std::optional<SurfaceIndex> index) const;

    std::shared_ptr<const AnalysisView> analysisView_;
    std::shared_ptr<const Preview> preview_;
    std::shared_ptr<const OverlayState> previewState_;
    std::shared_ptr<const ValidationResult> validationResult_;
    OverlayChoice choice_;
    std::vector<LevelAttempt> loggedDeaths_;
    std::optional<ObjectId> selection_;
    std::optional<EdgeName> focus_;
    std::optional<Vec2> pointer_;
    double slack_ = 0;

    std::vector<SurfaceIndex> selected_;  ///< Those on the selected platform, as it was when it was analysed.
    Route mainPath_;
    std::vector<const Arc*> mainArcs_;
    std::vector<bool> isMain_;  ///< For each arc.
    const Arc* hardestArc_ = nullptr;
    std::optional<SurfaceIndex> hoveredSurface_;
    const Arc* hoveredArc_ = nullptr;
    const Arc* focusedArc_ = nullptr;
};

}  // namespace foothold::editor
