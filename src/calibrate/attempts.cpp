#include "calibrate/attempts.h"

#include <fmt/core.h>
#include <deque>
#include <map>

#include "calibrate/attempts_table.h"
#include "calibrate/fingerprint.h"
#include "formats/text/csv_input.h"

namespace foothold {
namespace {

using Names = std::vector<std::string_view>;

constexpr std::size_t kMostRows = 500'000;
constexpr double kMostInRow = 1e9;

class AttemptReader {
public:
    explicit AttemptReader(const Source& source)
        : source_(source), table_(source, {{"from"}, {"to"}, {"success", "successes", "made"}}, kMostRows) {}

    JumpCounts read() {
        if (table_.column({"successes"}) && !attempts_)
            throw InputError(source_.name, {},
                             "it counts successes but has no column attempts; add that, or give a row for each attempt "
                             "with the column success");
        JumpCounts counts;
        std::map<std::array<std::string, 5>, std::size_t> known;
        for (const CsvTable::Row& row : table_.rows()) {
            if (version_ && !table_.text(row, *version_).empty() && table_.number(row, *version_) > 1)
                table_.fail(row, *version_, "a newer Foothold wrote this study; use that one");
            std::array<std::string, 5> key;
            std::ranges::transform(names_, key.begin(), [&](auto column) { return nameAt(row, column); });
            const JumpName name{key[0], key[1], key[2], key[3], key[4]};
            const bool hop =
                name.to.empty() && table_.text(row, successes_).empty() && !name.from.empty() && !attempts_;
            if (hop || (warmUp_ && table_.flag(row, *warmUp_))) continue;
            if (name.from.empty() || name.to.empty())
                table_.fail(row, names_.at(name.from.empty() ? 2 : 3).value(), "it is empty; give the id of a surface");
            const auto [at, fresh] = known.try_emplace(std::move(key), counts.size());
            if (fresh) counts.push_back({name, source_.name, row.line});
            add(row, counts[at->second]);
        }
        std::erase_if(counts, [](const JumpCount& count) { return count.attempts == 0; });
        return counts;
    }

private:
    /// Without the apostrophe that keeps a spreadsheet from taking a name for a formula.
    std::string nameAt(const CsvTable::Row& row, std::optional<std::size_t> column) const {
        const std::string_view text = column ? table_.text(row, *column) : "";
        return std::string(text.starts_with('\'') && CsvField(text.substr(1)).text().find(text) <= 1 ? text.substr(1)
                                                                                                     : text);
    }

    std::int64_t countAt(const CsvTable::Row& row, std::size_t column) {
        const double count = table_.number(row, column);
        if (count < 0 || count > kMostInRow || table_.text(row, column).find_first_of(".,") != std::string_view::npos) {
            // 1.000 may be one or a thousand.
            const std::string_view text = table_.text(row, column);
            const bool plain = count >= 0 && count <= kMostInRow && count == std::floor(count) &&
                               text.size() - text.find_last_of(".,") != 4;
            if (!plain)
                table_.fail(row, column,
                            "it must be a whole number from 0, with no mark for thousands, got " + excerpt(text));
        }
        return static_cast<std::int64_t>(count);
    }

    bool outcomeAt(const CsvTable::Row& row) {
        const std::string_view text = table_.text(row, successes_);
        if (text.empty()) table_.fail(row, successes_, "it is empty; the row may be cut short");
        if (const auto number = numberIn(text); number && *number != 0 && *number != 1)
            table_.fail(row, successes_,
                        "it must be 0 or 1, got " + excerpt(text) + "; for counts, add the column attempts");
        return table_.flag(row, successes_);
    }

    void add(const CsvTable::Row& row, JumpCount& count) {
        const std::int64_t attempts = attempts_ ? countAt(row, *attempts_) : 1;
        const std::int64_t successes = attempts_ ? countAt(row, successes_) : (outcomeAt(row) ? 1 : 0);
        if (successes > attempts)
            table_.fail(row, successes_, fmt::format("{} is more than the {} attempts", successes, attempts));
        count.attempts += attempts;
        count.successes += successes;
    }

    const Source& source_;
    CsvTable table_;
    std::array<std::optional<std::size_t>, 5> names_{table_.column({"file"}), table_.column({"level", "screen"}),
                                                     table_.column({"from"}), table_.column({"to"}),
                                                     table_.column({"fingerprint"})};
    std::optional<std::size_t> attempts_ = table_.column({"attempts", "tries", "jumps"});
    std::size_t successes_ = table_.column({"successes", "success", "made"}).value();
    std::optional<std::size_t> warmUp_ = table_.column({"warm_up"});
    std::optional<std::size_t> version_ = table_.column({"study_version"});
};

}  // namespace

JumpCounts readAttempts(const Source& source) {
    return AttemptReader(source).read();
}

JumpCounts countAttempts(const std::string& source, const std::vector<RunLog>& runs, const Settings& settings) {
    std::deque<Analysis> analyses;
    std::vector<ReportedRun> reported;
    for (const RunLog& run : runs) {
        if (reported.empty() || reported.back().log->recording.level != run.recording.level)
            analyses.push_back(analyse(run.recording.level, settings));
        reported.push_back({"", &run, &analyses.back()});
    }
    JumpCounts counts = readAttempts({source, attemptsCsv(reported)});
    for (JumpCount& count : counts) count.line = 0;
    return counts;
}

std::string blankCounts(const std::string& file, const Level& level, bool withHeader) {
    const Graph graph = buildGraph(level);
    std::string text =
        withHeader ? csvRow({"file", "level", "from", "to", "fingerprint", "attempts", "successes"}) : "";
    for (const Edge& edge : graph.edges)
        text += csvRow({file, level.name, graph.surfaces[edge.from].id.text, graph.surfaces[edge.to].id.text,
                        fingerprintOf(level, graph, {edge.from, edge.to}), 0, 0});
    return text;
}

}  // namespace foothold
