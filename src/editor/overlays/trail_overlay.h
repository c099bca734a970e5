// Draws where the user has played and died.
#pragma once

#include <map>

#include "editor/analysis/analysis_view.h"
#include "editor/canvas/sheet.h"
#include "editor/document/run_history.h"

namespace foothold::editor {

/// Draws the trails and the deaths of the runs played, and at each edge how often it was made, beside the prediction.
class TrailOverlay final : public Layer {
public:
    struct Rate {
        int made = 0;
        int tried = 0;
    };

    /// The history must outlive the overlay.
    explicit TrailOverlay(const RunHistory& runHistory) : runHistory_(&runHistory) {}

    /// Call it whenever the history or the view has changed. `level` is what the view is of.
    void refresh(std::shared_ptr<const AnalysisView> analysisView, const Level& level);

    /// Only attempts count whose character and two platforms are still as they were played.
    const std::map<Ends, Rate>& rates() const { return rates_; }

    void paint(QPainter& painter, const Sheet& sheet) const override;

private:
    enum class Verdict { Made, Missed, Other };

    const RunHistory* runHistory_;
    std::shared_ptr<const AnalysisView> analysisView_;
    std::vector<std::pair<const PlayedAttempt*, Verdict>> trails_;
    std::map<Ends, Rate> rates_;
};

}  // namespace foothold::editor
