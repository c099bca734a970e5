// Reports a fit to attempts at whole levels.
#pragma once

#include "calibrate/levels/level_calibration.h"
#include "report/calibration_report.h"

namespace foothold {

/// The CSV has a row for each level.
std::string levelCalibrationReport(const LevelCalibration& calibration, ReportFormat format);

/// The levels in up to ten groups by predicted chance, against the share of their attempts that finished.
ScatterData levelCalibrationPlot(const LevelCalibration& calibration);

}  // namespace foothold
