#include "editor/overlays/heat_scale.h"

#include <algorithm>

#include "editor/common/text.h"
#include "editor/overlays/overlay_choice.h"
#include "report/words.h"

namespace foothold::editor {

// Each bound lies where the shown figure rounds, so that a label and its colour agree.
HeatScale::HeatScale(EdgeMetric metric, Model model) : metric_(metric), weights_(model == Model::Boundary) {
    if (metric == EdgeMetric::Probability) {
        bounds_ = {0.945, 0.845, 0.645, 0.345};
        labels_ = {"95%+", "85–94", "65–84", "35–64", "under 35"};
    } else if (metric == EdgeMetric::Difficulty && weights_) {
        bounds_ = {1.45, 2.45, 3.95, 6.95};
        labels_ = {"1–1.4", "1.5–2.4", "2.5–3.9", "4–6.9", "7–12"};
    } else if (metric == EdgeMetric::Difficulty) {
        bounds_ = {0.055, 0.155, 0.355, 0.655};
        labels_ = {"to 0.05", "to 0.15", "to 0.35", "to 0.65", "more"};
    } else if (metric == EdgeMetric::DeathProbability) {
        bounds_ = {0.015, 0.055, 0.155, 0.355};
        labels_ = {"to 1%", "to 5%", "to 15%", "to 35%", "more"};
    } else if (metric == EdgeMetric::Traffic) {
        bounds_ = {0.055, 0.255, 0.505, 0.755};
        labels_ = {"to 5%", "to 25%", "to 50%", "to 75%", "more"};
    } else if (metric == EdgeMetric::Window) {
        bounds_ = {0.3995, 0.2495, 0.1495, 0.0795};
        labels_ = {"400+ ms", "250+", "150+", "80+", "less"};
    } else {
        bounds_ = {0.015, 0.035, 0.105, 0.255};
        labels_ = {"to 0.01", "to 0.03", "to 0.1", "to 0.25", "more"};
    }
}

std::size_t HeatScale::stepOf(double value) const {
    const bool lowIsHard = bounds_.front() > bounds_.back();
    return static_cast<std::size_t>(std::count_if(
        bounds_.begin(), bounds_.end(), [&](double bound) { return lowIsHard ? value < bound : value >= bound; }));
}

Heat HeatScale::heatOf(double value) const {
    return editor::heatOf(stepOf(value));
}

QString HeatScale::text(double value) const {
    if (metric_ == EdgeMetric::Probability || metric_ == EdgeMetric::DeathProbability || metric_ == EdgeMetric::Traffic)
        return qt(percent(value));
    if (metric_ == EdgeMetric::Window) return qt(windowText(value));
    if (value > 0 && value < 0.005) return "<0.01";
    return QString::number(value, 'f', metric_ == EdgeMetric::Difficulty && weights_ ? 1 : 2);
}

Legend HeatScale::legend(LegendEntry::Mark mark) const {
    Legend legend{kEdgeMetricNames.at(static_cast<std::size_t>(metric_)).label, {}};
    for (std::size_t step = 0; step < kHeatSteps; ++step)
        legend.entries.push_back({mark, editor::heatOf(step), labels_.at(step)});
    return legend;
}

}  // namespace foothold::editor
