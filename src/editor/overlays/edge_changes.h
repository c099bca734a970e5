// Draws the edges that a change of the character adds and removes.
#pragma once

#include "editor/analysis/analysis_view.h"
#include "editor/canvas/sheet.h"

namespace foothold::editor {

/// The edges that a run of changes to the character has added and removed.
class EdgeChanges final : public Layer {
public:
    /// The character is about to change. `analysisView` is of the level before that, and is kept unless there is one
    /// already.
    void begin(std::shared_ptr<const AnalysisView> analysisView);
    void clear();
    void compareWith(std::shared_ptr<const AnalysisView> analysisView);

    const std::vector<const Arc*>& added() const { return added_; }
    const std::vector<const Arc*>& removed() const { return removed_; }

    void paint(QPainter& painter, const Sheet& sheet) const override;

private:
    std::shared_ptr<const AnalysisView> before_;
    std::shared_ptr<const AnalysisView> after_;
    std::vector<const Arc*> added_;
    std::vector<const Arc*> removed_;
};

}  // namespace foothold::editor
