// The colours of the heatmaps, and the legend that explains them.
#pragma once

#include <QString>
#include <vector>

#include "editor/canvas/sheet.h"

namespace foothold::editor {

/// One of the five steps from easy to hard. They run from blue to dark red and grow thicker, so that they stay apart
/// for colour-blind eyes.
struct Heat {
    QColor colour;
    double width = 0;  ///< Of a line, in pixels.
};

inline constexpr std::size_t kHeatSteps = 5;

Heat heatOf(std::size_t step);

struct LegendEntry {
    enum class Mark { Line, Dashes, Dots, Band, Disc, Ring };

    Mark mark = Mark::Line;
    Heat look;
    QString text;
};

/// What the marks on the canvas mean.
struct Legend {
    QString title;
    std::vector<LegendEntry> entries;

    /// Along the bottom of the sheet, in as many lines as it needs.
    QRectF paint(QPainter& painter, const Sheet& sheet) const;
};

}  // namespace foothold::editor
