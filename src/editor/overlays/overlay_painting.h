// The painters of the single overlays, and what they share.
#pragma once

#include <QCoreApplication>
#include <functional>
#include <vector>

#include "editor/canvas/captions.h"
#include "editor/overlays/heat_scale.h"
#include "editor/overlays/overlay_state.h"

namespace foothold::editor {

/// One pass of drawing the overlay. Each part draws its marks at once, and leaves what must lie on top of all marks.
struct Painting {
    Q_DECLARE_TR_FUNCTIONS(Painting)

public:
    struct Label {
        QPointF at;
        QString text;
        QColor fill;
    };

    QPainter& painter;
    const Sheet& sheet;
    const OverlayState& state;
    const AnalysisView& analysisView;
    const Graph& graph;
    EdgeMetric metric;
    HeatScale scale;
    Rect visible = sheet.visible();
    Legend legend{};
    std::vector<Label> labels{};  ///< Where they collide, the earlier win.

    /// Just under the middle of a surface.
    QPointF under(const Surface& surface) const {
        return sheet.at(Vec2{(surface.left + surface.right) / 2, surface.y}) + QPointF(0, 14);
    }
};

// Of surfaces and platforms.
void paintSurfaceStatuses(Painting& painting);
void paintPlatformHeat(Painting& painting);
void paintBounds(Painting& painting);

// Of edges.
void paintArcs(Painting& painting);

/// The numbers of the arc under the pointer, or else of the one in focus.
void paintArcCard(Painting& painting, LabelPlacer& labelPlacer);

/// Where attempts at the level lose their last life.
void paintDeaths(Painting& painting);

/// The boundary arcs of one pair, and samples round them.
void paintPair(Painting& painting);

}  // namespace foothold::editor
