// The output of `foothold calibrate`.
#pragma once

#include "calibrate/calibration.h"
#include "report/scatter_plot.h"
#include "report/words.h"

namespace foothold {

/// CSV has a row for each jump. The text lists the jumps where `model` is furthest off.
std::string calibrationReport(const Calibration& calibration, Model model, ReportFormat format);

/// Observed against predicted, for the jumps that have a rate.
ScatterData calibrationPlot(const Calibration& calibration, Model model);

std::string fittedValuesJson(const std::vector<FittedValue>& values);
/// Its label, value and interval, in columns.
std::string fittedValueText(const FittedValue& fitted);

}  // namespace foothold
