// The output of `foothold skill`.
#pragma once

#include "calibrate/skill_range.h"
#include "report/records.h"
#include "report/words.h"

namespace foothold {

std::string skillReport(const Subject& subject, const Settings& settings, const std::vector<SkillPoint>& points,
                        ReportFormat format);

}  // namespace foothold
