#include "report/play_report.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace foothold {
namespace {

Record scoreFields(const Score& score, std::optional<bool> matches) {
    Record record;
    record.add("finished", score.finished).add("seconds", score.seconds).add("deaths", score.deaths.size());
    for (std::size_t i = 0; i < kDeathKeys.size(); ++i) {
        const auto byIt = [i](const DeathRecord& death) { return static_cast<std::size_t>(death.cause) == i; };
        record.add(fmt::format("deaths_by_{}", kDeathKeys.at(i)),
                   static_cast<int>(std::count_if(score.deaths.begin(), score.deaths.end(), byIt)));
    }
    return record.add("hits", score.hits)
        .add("jumps", score.jumps)
        .add("kills", score.kills)
        .add("coins", score.coins)
        .add("power_ups", score.powerUps)
        .add("matches", matches);
}

}  // namespace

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

std::string runsCsv(const std::vector<ReportedRun>& runs) {
    std::vector<Record> rows;
    rows.reserve(runs.size());
    for (const ReportedRun& run : runs)
        rows.push_back(runFields(run, rows.size() + 1).append(scoreFields(run.log->score, run.matches)));
    return csvTable(blankRunFields().append(scoreFields({}, {})), rows);
}

std::string runsJson(const std::vector<ReportedRun>& runs) {
    std::vector<std::string> items;
    for (const ReportedRun& run : runs) {
        std::vector<Record> deaths;
        deaths.reserve(run.log->score.deaths.size());
        for (const auto& [cause, place, seconds] : run.log->score.deaths)
            deaths.push_back(
                Record().add("cause", keyOf(cause)).add("x", place.x).add("y", place.y).add("time", seconds));
        items.push_back(runFields(run, items.size() + 1)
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
