#include "calibrate/levels/level_attempts.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "formats/level_kind.h"
#include "formats/native/recording_json.h"
#include "formats/text/csv_input.h"
#include "formats/text/wording.h"
#include "import/level_files.h"

namespace foothold {
namespace {

constexpr std::size_t kMostLogRows = 500'000;

constexpr double kMostDeathsInRow = 1e6;

using FilePath = std::filesystem::path;

bool endsWith(const FilePath& path, const FilePath& tail) {
    const std::string whole = "/" + path.lexically_normal().generic_string();
    return !tail.empty() && whole.ends_with("/" + tail.lexically_normal().generic_string());
}

class LevelLogReader {
public:
    LevelLogReader(const Source& source, std::optional<double> tilePixels)
        : source_(source), table_(source, {{"finished"}, {"file", "level"}}, kMostLogRows), tilePixels_(tilePixels) {}

    LevelLog read() {
        LevelLog log;
        log.guessesTileSize = inPixels_ && !x_ && !tilePixels_;
        if (log.guessesTileSize)
            log.warnings.push_back(located(
                source_.name, {},
                fmt::format("a tile is taken to be {} pixels; --tile-px gives another size", kUsualTilePixels)));
        std::map<std::pair<std::string, std::string>, std::size_t> known;
        for (const CsvTable::Row& row : table_.rows()) {
            const std::string file(textAt(row, file_));
            const std::string name(textAt(row, name_));
            if (file.empty() && name.empty())
                table_.fail(row, file_ ? *file_ : name_.value(), "it is empty; give the level's file or name");
            const auto [at, fresh] = known.try_emplace({file, name}, log.levels.size());
            if (fresh) log.levels.push_back({source_.name, row.line, file, name});
            add(row, log.levels[at->second]);
        }
        return log;
    }

private:
    std::string_view textAt(const CsvTable::Row& row, std::optional<std::size_t> column) const {
        return column ? table_.text(row, *column) : "";
    }
    std::optional<double> numberAt(const CsvTable::Row& row, std::optional<std::size_t> column) {
        return column && !textAt(row, column).empty() ? std::optional(table_.number(row, *column)) : std::nullopt;
    }

    void add(const CsvTable::Row& row, LoggedLevel& level) {
        const std::string_view outcome = table_.text(row, finished_);
        if (outcome.empty()) table_.fail(row, finished_, "it is empty; the row may be cut short");
        if (const auto number = numberIn(outcome); number && *number != 0 && *number != 1)
            table_.fail(row, finished_, "it must be 0 or 1, got " + excerpt(outcome));
        const bool finished = table_.flag(row, finished_);
        if (const auto rating = numberAt(row, rating_)) level.ratings.push_back(*rating);

        // A row with a count of deaths is a whole play, with a new life after each.
        double lost = numberAt(row, deaths_).value_or(0);
        if (lost < 0 || lost > kMostDeathsInRow || lost != std::floor(lost))
            table_.fail(row, deaths_.value(), "it must be a whole number from 0 to a million");
        if (finished) level.attempts.push_back({true});
        if (!finished) {
            std::optional<double> x = numberAt(row, x_ ? x_ : inPixels_);
            if (x && !x_) *x /= tilePixels_.value_or(kUsualTilePixels);
            level.attempts.push_back({false, x, numberAt(row, y_)});
            lost -= 1;
        }
        if (lost > 0) level.attempts.push_back({.count = lost});
    }

    const Source& source_;
    CsvTable table_;
    std::optional<double> tilePixels_;
    std::size_t finished_ = table_.column({"finished"}).value();
    std::optional<std::size_t> file_ = table_.column({"file"});
    std::optional<std::size_t> name_ = table_.column({"level"});
    std::optional<std::size_t> x_ = table_.column({"x", "max_x"});
    std::optional<std::size_t> inPixels_ = table_.column({"x_pixels", "max_x_pixels"});
    std::optional<std::size_t> y_ = table_.column({"y"});
    std::optional<std::size_t> deaths_ = table_.column({"deaths"});
    std::optional<std::size_t> rating_ = table_.column({"rating"});
};

class LevelFinder {
public:
    explicit LevelFinder(const LevelLookup& lookup) : lookup_(lookup) {}

    /// Throws `InputError`.
    std::vector<const Level*> levelsFor(const LoggedLevel& logged) {
        const FilePath named = logged.file.empty() ? logged.name : logged.file;
        const FilePath folder = FilePath(logged.source).parent_path();
        std::vector<const Level*> found;
        const auto lookIn = [&](const FilePath& path, bool byName) {
            const std::vector<Level>& levels = levelsIn(path);
            for (const Level& level : levels) {
                if (level.name == logged.name || (!byName && (levels.size() == 1 || logged.name.empty())))
                    found.push_back(&level);
            }
        };
        for (const std::string& file : lookup_.files) {
            if (endsWith(file, named)) lookIn(file, false);
        }
        for (const FilePath& path : {folder / named, folder / "levels" / named, named}) {
            if (std::error_code ignored; found.empty() && std::filesystem::is_regular_file(path, ignored))
                lookIn(path, false);
        }
        if (!found.empty() || !logged.file.empty()) return found;
        for (const std::string& file : lookup_.files) lookIn(file, FilePath(file).stem() != named);
        for (const Level& level : lookup_.levels) {
            if (level.name == logged.name) found.push_back(&level);
        }
        return found;
    }

private:
    const std::vector<Level>& levelsIn(const FilePath& path) {
        if (const auto known = files_.find(path); known != files_.end()) return known->second;
        return files_[path] = isRecording(path) ? std::vector{readRecording(readSource(path)).recording.level}
                                                : readLevels(path, lookup_.options).levels;
    }

    const LevelLookup& lookup_;
    std::map<FilePath, std::vector<Level>> files_;
};

}  // namespace

bool LoggedLevel::means(const std::filesystem::path& path, std::string_view levelName) const {
    if (!file.empty()) return endsWith(path, file) || (!name.empty() && name == levelName);
    return endsWith(path, name) || path.stem() == name || name == levelName;
}

std::vector<LevelAttempt> LevelLog::deathsIn(const std::filesystem::path& path, std::string_view levelName) const {
    std::vector<LevelAttempt> deaths;
    for (const LoggedLevel& level : levels) {
        if (level.means(path, levelName))
            std::ranges::copy_if(level.attempts, std::back_inserter(deaths),
                                 [](const LevelAttempt& a) { return a.x.has_value(); });
    }
    return deaths;
}

bool isLevelLog(const Source& source) {
    try {
        return !CsvTable(source, {{"finished"}}, kMostLogRows).column({"from"});
    } catch (const InputError&) {
        return false;
    }
}

LevelLog readLevelLog(const Source& source, std::optional<double> tilePixels) {
    return LevelLogReader(source, tilePixels).read();
}

std::optional<LevelLog> gatherLevelLogs(const std::vector<std::string>& files, std::optional<double> tilePixels) {
    std::optional<LevelLog> all;
    for (const std::string& file : files) {
        const Source source = isRecording(file) ? Source{file, {}} : readSource(file);
        const bool ofLevels = isLevelLog(source);
        if (&file != files.data() && ofLevels != all.has_value())
            throw InputError(file, {}, "attempts at whole levels and at single jumps are fitted apart; give one kind");
        if (!ofLevels) continue;
        LevelLog log = readLevelLog(source, tilePixels);
        if (!all) all.emplace();
        std::ranges::move(log.levels, std::back_inserter(all->levels));
        std::ranges::move(log.warnings, std::back_inserter(all->warnings));
    }
    return all;
}

LevelEvidence matchLevels(const LevelLog& log, const LevelLookup& lookup) {
    LevelEvidence evidence{{}, 0, log.warnings};
    LevelFinder finder(lookup);
    std::map<const Level*, std::size_t> positions;
    for (const LoggedLevel& logged : log.levels) {
        std::string cause;
        try {
            const std::vector<const Level*> found = finder.levelsFor(logged);
            if (found.empty()) cause = "it was not found; give it with --levels";
            if (found.size() > 1) cause = fmt::format("{} levels go by that name", found.size());
            if (found.size() == 1) {
                requireSolo(*found.front(), found.front()->name, "a co-op level has no chance to finish");
                const auto [at, fresh] = positions.try_emplace(found.front(), evidence.levels.size());
                if (fresh)
                    evidence.levels.push_back({*found.front(), {logged.source, logged.line, logged.file, logged.name}});
                auto& [level, sum] = evidence.levels[at->second];
                level.character = lookup.character.value_or(level.character);
                std::ranges::copy(logged.attempts, std::back_inserter(sum.attempts));
                std::ranges::copy(logged.ratings, std::back_inserter(sum.ratings));
                continue;
            }
        } catch (const InputError& error) {
            cause = error.what();
        }
        const double attempts = countOf(logged.attempts, true) + countOf(logged.attempts, false);
        evidence.leftOut += attempts;
        evidence.warnings.push_back(
            located(logged.source, {logged.line},
                    fmt::format("{} at {} left out: {}", counted(static_cast<std::size_t>(attempts), "attempt"),
                                excerpt(logged.file.empty() ? logged.name : logged.file), cause)));
    }
    return evidence;
}

double countOf(const std::vector<LevelAttempt>& attempts, bool finished) {
    double count = 0;
    for (const LevelAttempt& attempt : attempts) count += attempt.finished == finished ? attempt.count : 0;
    return count;
}

}  // namespace foothold
