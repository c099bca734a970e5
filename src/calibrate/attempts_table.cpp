#include "calibrate/attempts_table.h"

#include <fmt/format.h>

#include "calibrate/fingerprint.h"

namespace foothold {
namespace {

std::string trajectoryOf(const std::vector<Vec2>& path) {
    std::string text = "LINESTRING (";
    for (const Vec2& point : path)
        text += fmt::format("{}{:.3f} {:.3f}", &point == path.data() ? "" : ", ", point.x, point.y);
    return text + ")";
}

}  // namespace

Judged judgedAs(const Level& level, const Analysis& analysis, const Attribution& edge) {
    const Graph& graph = *analysis.graph;
    return {targetName(graph, edge.move), edge.made, analysis.ratings.chanceOf(edge.move),
            fingerprintOf(level, graph, graph.endsOf(edge.move))};
}

Record attemptFields(std::size_t number, const PlayedAttempt& attempt, const Judged& judged) {
    constexpr std::array<std::string_view, 3> kEnds{"landed", "died", "finished"};
    return Record()
        .add("attempt", number)
        .add("from", attempt.from.text)
        .add("to", judged.to)
        .add("success", judged.made)
        .add("predicted", judged.predicted)
        .add("outcome", kEnds.at(static_cast<std::size_t>(attempt.end)))
        .add("landed_on", attempt.landedOn ? std::optional(attempt.landedOn->text) : std::nullopt)
        .add("cause", attempt.cause ? std::optional(keyOf(*attempt.cause)) : std::nullopt)
        .add("technique", keyOf(kindOf(attempt.actions, attempt.path.back().y - attempt.path.front().y)))
        .add("damage", attempt.damage)
        .add("time", attempt.beganAt)
        .add("duration", attempt.endedAt - attempt.beganAt)
        .add("takeoff_x", attempt.path.front().x)
        .add("takeoff_y", attempt.path.front().y)
        .add("takeoff_vx", attempt.velocity.x)
        .add("takeoff_vy", attempt.velocity.y)
        .add("landing_x", attempt.path.back().x)
        .add("landing_y", attempt.path.back().y)
        .add("fingerprint", judged.fingerprint)
        .add("trajectory", trajectoryOf(attempt.path));
}

Record runFields(const ReportedRun& run, std::size_t number) {
    const Level& level = run.log->recording.level;
    return Record()
        .add("file", run.file)
        .add("level", level.name)
        .add("character", level.character.name)
        .add("run", number);
}

Record blankRunFields() {
    const RunLog none;
    return runFields({"", &none}, 0);
}

std::vector<Record> attemptRecords(const ReportedRun& run) {
    const Attributor attribute(*run.analysis);
    std::vector<Record> records;
    const Recording& recording = run.log->recording;
    const double changedAt = recording.changes.empty() ? kFar
                                                       : static_cast<double>(recording.changes.begin()->first) /
                                                             recording.level.character.tickRate;
    for (const PlayedAttempt& attempt : run.log->attempts) {
        Judged judged;
        if (const std::optional<Attribution> edge = attribute(attempt))
            judged = judgedAs(recording.level, *run.analysis, *edge);
        if (judged.fingerprint && attempt.endedAt > changedAt) judged.fingerprint = "changed-in-play";
        records.push_back(attemptFields(records.size() + 1, attempt, judged));
    }
    return records;
}

std::string attemptsCsv(const std::vector<ReportedRun>& runs) {
    std::vector<Record> rows;
    for (std::size_t i = 0; i < runs.size(); ++i) {
        for (const Record& attempt : attemptRecords(runs[i])) rows.push_back(runFields(runs[i], i + 1).append(attempt));
    }
    PlayedAttempt none;
    none.path.resize(1);
    return csvTable(blankRunFields().append(attemptFields(0, none, {})), rows);
}

}  // namespace foothold
