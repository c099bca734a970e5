#include "report/skill_report.h"

#include <fmt/format.h>

#include <cmath>

namespace foothold {
namespace {

Record fieldsOf(const Subject& subject, const SkillPoint& point) {
    return Record()
        .add("file", subject.file)
        .add("level", subject.level)
        .add("skill", point.skill)
        .add("player", point.player.name)
        .add("timing_error", point.player.timingError)
        .add("reaction_time", point.player.reactionTime)
        .add("completion_probability", Precise{point.outcomes.finish})
        .add("expected_deaths", point.outcomes.totalDeaths);
}

}  // namespace

std::string skillReport(const Subject& subject, const Settings& settings, const std::vector<SkillPoint>& points,
                        ReportFormat format) {
    std::vector<Record> rows;
    std::string text = fmt::format("{}: simulated players who finish {}\n", subject.level, persistenceText(settings));
    for (const SkillPoint& point : points) {
        rows.push_back(fieldsOf(subject, point));
        text += fmt::format("  {:<8}{:>5}  {}\n", point.player.name, percent(point.outcomes.finish),
                            std::string(static_cast<std::size_t>(std::lround(50 * point.outcomes.finish)), '#'));
    }
    if (format == ReportFormat::Text) return printable(text);
    return format == ReportFormat::Csv ? csvTable(fieldsOf({}, {}), rows) : jsonList(rows, 0) + "\n";
}

}  // namespace foothold
