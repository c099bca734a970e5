// Turns a metric's values into heatmap colours.
#pragma once

#include <QString>
#include <array>

#include "editor/canvas/legend.h"
#include "metrics/edge_metric.h"

namespace foothold::editor {

/// Sorts the values of one metric into the five steps of heat. The steps are fixed, so that a colour means the same in
/// every level.
class HeatScale {
public:
    HeatScale(EdgeMetric metric, Model model);

    Heat heatOf(double value) const;
    /// 0 for the easiest.
    std::size_t stepOf(double value) const;
    QString text(double value) const;

    /// With the metric's name as its title.
    Legend legend(LegendEntry::Mark mark) const;

private:
    EdgeMetric metric_;
    bool weights_;                                 ///< Difficulty runs from 1 to 12.
    std::array<double, kHeatSteps - 1> bounds_{};  ///< Between the steps, from the easy end.
    std::array<const char*, kHeatSteps> labels_{};
};

}  // namespace foothold::editor
