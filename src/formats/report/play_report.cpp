#include "formats/report/play_report.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "formats/report/fingerprint.h"
#include "playtest/attribution.h"

namespace foothold {
namespace {

constexpr std::array<std::string_view, 6> kCauses{"fall", "crush", "spikes", "enemy", "shot", "time"};

Record headOf(const ReportedRun& run, std::size_t number) {
    const Level& level = run.log->recording.level;
    return Record()
        .add("file", run.file)
        .add("level", level.name)
        .add("character", level.character.name)
        .add("run", number);
}

Record scoreFields(const Score& score, std::optional<bool> matches) {
    Record record;
    record.add("finished", score.finished).add("seconds", score.seconds).add("deaths", score.deaths.size());
    for (std::size_t i = 0; i < kCauses.size(); ++i) {
        const auto byIt = [i](const DeathRecord& death) { return static_cast<std::size_t>(death.cause) == i; };
        record.add(fmt::format("deaths_by_{}", kCauses.at(i)),
                   static_cast<int>(std::count_if(score.deaths.begin(), score.deaths.end(), byIt)));
    }
    return record.add("hits", score.hits)
        .add("jumps", score.jumps)
        .add("kills", score.kills)
        .add("coins", score.coins)
        .add("power_ups", score.powerUps)
        .add("matches", matches);
}

std::string trajectoryOf(const std::vector<Vec2>& path) {
    std::string text = "LINESTRING (";
    for (const Vec2& point : path)
        text += fmt::format("{}{:.3f} {:.3f}", &point == path.data() ? "" : ", ", point.x, point.y);
    return text + ")";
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

Record blankHead() {
    const RunLog none;
    return headOf({"", &none}, 0);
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

std::string_view keyOf(Death cause) {
    return kCauses.at(static_cast<std::size_t>(cause));
}

std::string scoreText(const Score& score) {
    std::map<std::string_view, int> causes;
    for (const DeathRecord& death : score.deaths) ++causes[keyOf(death.cause)];
    std::vector<std::string> named;
    named.reserve(causes.size());
    for (const auto& [cause, count] : causes)
        named.push_back(causes.size() > 1 ? fmt::format("{} {}", count, cause) : std::string(cause));
    std::string text = fmt::format("{} {:.1f} s; {}", score.finished ? "finished in" : "stopped after", score.seconds,
                                   counted(score.deaths.size(), "death"));
    if (!named.empty()) text += fmt::format(" ({})", fmt::join(named, ", "));
    for (const auto& [count, noun] : {std::pair(score.jumps, "jump"),
                                      {score.hits, "hit"},
                                      {score.kills, "kill"},
                                      {score.coins, "coin"},
                                      {score.powerUps, "power-up"}}) {
        if (count > 0) text += ", " + counted(static_cast<std::size_t>(count), noun);
    }
    return text;
}

std::string attemptsCsv(const std::vector<ReportedRun>& runs) {
    std::vector<Record> rows;
    for (std::size_t i = 0; i < runs.size(); ++i) {
        for (const Record& attempt : attemptRecords(runs[i])) rows.push_back(headOf(runs[i], i + 1).append(attempt));
    }
    PlayedAttempt none;
    none.path.resize(1);
    return csvTable(blankHead().append(attemptFields(0, none, {})), rows);
}

std::string runsCsv(const std::vector<ReportedRun>& runs) {
    std::vector<Record> rows;
    rows.reserve(runs.size());
    for (const ReportedRun& run : runs)
        rows.push_back(headOf(run, rows.size() + 1).append(scoreFields(run.log->score, run.matches)));
    return csvTable(blankHead().append(scoreFields({}, {})), rows);
}

std::string runsJson(const std::vector<ReportedRun>& runs) {
    std::vector<std::string> items;
    for (const ReportedRun& run : runs) {
        std::vector<Record> deaths;
        deaths.reserve(run.log->score.deaths.size());
        for (const auto& [cause, place, seconds] : run.log->score.deaths)
            deaths.push_back(
                Record().add("cause", keyOf(cause)).add("x", place.x).add("y", place.y).add("time", seconds));
        items.push_back(headOf(run, items.size() + 1)
                            .append(scoreFields(run.log->score, run.matches))
                            .nest("death_list", jsonList(deaths, 2))
                            .nest("attempts", jsonList(attemptRecords(run), 2))
                            .jsonBlock(1));
    }
    return block('[', items, ']', 0) + "\n";
}

std::string runsText(const std::vector<ReportedRun>& runs) {
    std::string text;
    for (const ReportedRun& run : runs) {
        text += fmt::format("{}: {}; {}.{}\n", run.file, scoreText(run.log->score),
                            counted(run.log->attempts.size(), "attempt"),
                            !run.matches ? "" : (*run.matches ? " As recorded." : " This is NOT what was recorded."));
    }
    return printable(text);
}

}  // namespace foothold
