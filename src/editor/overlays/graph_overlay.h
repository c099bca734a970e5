#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "editor/canvas/sheet.h"
#include "editor/document/insight.h"

namespace foothold::editor {

class Chips;

/// Draws the jump graph. All edges at once would be a hairball, so by default it shows the route, the risky jumps, and
/// the edges of the surface under the pointer or of the selected platform.
class GraphOverlay final : public Layer {
public:
    void setInsight(std::shared_ptr<const Insight> insight);
    void setShowAll(bool all) { showAll_ = all; }
    /// Call it after each `setInsight`.
    void setSelection(const std::optional<ObjectId>& platform);
    /// `slack` is how near, in tiles, counts as on an arc.
    void setPointer(std::optional<Vec2> point, double slack);

    /// In the order of drawing.
    std::vector<const Arc*> shownArcs() const;
    const Arc* hoveredArc() const { return hoveredArc_; }

    void paint(QPainter& painter, const Sheet& sheet) const override;

private:
    bool isSelected(std::optional<SurfaceIndex> index) const;
    bool inFocus(const Arc& arc) const;
    std::optional<SurfaceIndex> surfaceNear(Vec2 point) const;
    void paintSurfaces(QPainter& painter, const Sheet& sheet) const;
    void labelSurfaces(Chips& chips, const Sheet& sheet) const;
    void explain(QPainter& painter, const Sheet& sheet, Chips& chips, const Arc& arc) const;

    std::shared_ptr<const Insight> insight_;
    bool showAll_ = false;
    std::optional<Rect> selection_;  ///< The selected platform, where it was when it was analysed.
    std::optional<Vec2> pointer_;
    double slack_ = 0;
    std::optional<SurfaceIndex> hoveredSurface_;
    const Arc* hoveredArc_ = nullptr;
};

}  // namespace foothold::editor
