#include "calibrate/evidence.h"

#include <fmt/core.h>
#include <list>
#include <map>

#include "calibrate/fingerprint.h"
#include "calibrate/study.h"
#include "formats/native/recording_json.h"
#include "formats/text/wording.h"
#include "import/level_files.h"

namespace foothold {
namespace {

namespace fs = std::filesystem;

class Matcher {
public:
    Matcher(const LevelLookup& lookup, const std::stop_token& stop) : lookup_(lookup), stop_(stop) {
        for (const std::string& file : lookup.files) {
            try {
                std::ranges::copy(levelsIn(file), std::back_inserter(given_));
            } catch (const InputError& error) {
                evidence_.warnings.emplace_back(error.what());
            }
        }
        for (const Level& level : lookup.levels) {
            if (!level.isCoop()) given_.push_back(keep(level));
        }
    }

    Evidence run(const JumpCounts& counts) {
        for (const JumpCount& count : counts) {
            std::string cause;
            try {
                cause = match(count);
            } catch (const InputError& error) {
                cause = error.what();
            }
            if (cause.empty()) continue;
            evidence_.leftOut += count.attempts;
            evidence_.warnings.push_back(located(
                count.source, {count.line},
                fmt::format("{} at {} → {} left out: {}", counted(static_cast<std::size_t>(count.attempts), "attempt"),
                            excerpt(count.name.from), excerpt(count.name.to), cause)));
        }
        const auto unmarked =
            std::ranges::find_if(counts, [](const JumpCount& c) { return c.name.fingerprint.empty(); });
        if (unmarked != counts.end() && !evidence_.jumps.empty())
            evidence_.warnings.push_back(
                located(unmarked->source, {unmarked->line},
                        "without a fingerprint, a jump that has been edited since cannot be noticed"));
        return std::move(evidence_);
    }

private:
    struct Known {
        Level level;
        std::shared_ptr<const Graph> graph{};
    };
    using Candidates = std::vector<Known*>;

    /// Equal levels are one, so that their attempts add up.
    Known* keep(Level level) {
        level.character = lookup_.character.value_or(level.character);
        const auto found = std::ranges::find(known_, level, &Known::level);
        return found != known_.end() ? &*found : &known_.emplace_back(Known{std::move(level)});
    }

    const Candidates& levelsIn(const fs::path& path) {
        if (const auto found = files_.find(path); found != files_.end()) return found->second;
        Candidates levels;
        for (const Level& level : isRecording(path) ? std::vector{readRecording(readSource(path)).recording.level}
                                                    : readLevels(path, lookup_.options).levels) {
            if (!level.isCoop()) levels.push_back(keep(level));
        }
        return files_[path] = levels;
    }

    Candidates inNamedFile(const JumpCount& count) {
        const fs::path path = pathFrom({count.source, {}}, count.name.file);
        Candidates found;
        for (const std::string& file : lookup_.files) {
            if (fs::path(file).filename() == path.filename())
                std::ranges::copy(levelsIn(file), std::back_inserter(found));
        }
        for (const fs::path& place : {path, fs::path(count.name.file)}) {
            if (std::error_code ignored; found.empty() && fs::is_regular_file(place, ignored)) found = levelsIn(place);
        }
        return found;
    }

    Candidates candidatesFor(const JumpCount& count) {
        const JumpName& name = count.name;
        Candidates found = name.file.empty() ? Candidates{} : inNamedFile(count);
        if (found.size() == 1) return found;
        // A file that is gone may have become another, but only a fingerprint can tell.
        if (found.empty() && (name.file.empty() || !name.fingerprint.empty())) found = given_;
        if (!name.level.empty())
            std::erase_if(found, [&](const Known* known) { return known->level.name != name.level; });
        for (const Level& screen : found.empty() && name.file.empty() ? studyScreens() : std::vector<Level>{}) {
            if (screen.name == name.level) found.push_back(keep(screen));
        }
        std::ranges::sort(found, {}, [&](const Known* known) {
            return std::distance(known_.begin(), std::ranges::find(known_, known, [](Known& k) { return &k; }));
        });
        found.erase(std::unique(found.begin(), found.end()), found.end());
        return found;
    }

    /// The move, or why there is none.
    std::variant<MoveIndex, std::string> moveIn(Known& known, const JumpName& name) const {
        if (!known.graph) known.graph = std::make_shared<const Graph>(buildGraph(known.level, nullptr, stop_));
        const Graph& graph = *known.graph;
        const std::optional<SurfaceIndex> from = graph.surfaceNamed(name.from);
        const std::optional<SurfaceIndex> to = graph.surfaceNamed(name.to);
        if (!from || (!to && name.to != "goal"))
            return "the level has no surface " + excerpt(from ? name.to : name.from);
        const std::optional<EdgeIndex> edge = to ? graph.edgeBetween(*from, *to) : std::nullopt;
        const std::optional<MoveIndex> move =
            edge ? graph.edges[*edge].move : (to ? std::nullopt : graph.finishFrom(*from));
        if (!move) return "the level has no such edge";
        if (!name.fingerprint.empty() && lowered(name.fingerprint) != fingerprintOf(known.level, graph, {from, to}))
            return "the jump or the character has been edited since";
        if (graph.moves[*move].automatic) return "it takes no jump";
        return *move;
    }

    /// Returns why not, or nothing.
    std::string match(const JumpCount& count) {
        const JumpName& name = count.name;
        const Candidates candidates = candidatesFor(count);
        if (candidates.size() > 1 && name.fingerprint.empty())
            return "it could be in several levels; name its file and its level";
        std::string cause = name.file.empty() && name.level.empty()
                                ? "no level is named; add the column file, or give --levels"
                                : "the level " + excerpt(name.file.empty() ? name.level : name.file) +
                                      " was not found; give it with --levels";
        for (Known* known : candidates) {
            const auto found = moveIn(*known, name);
            if (const auto* why = std::get_if<std::string>(&found)) {
                cause = *why;
                continue;
            }
            const auto [at, fresh] = jumpAt_.try_emplace({known, std::get<MoveIndex>(found)}, evidence_.jumps.size());
            if (fresh) evidence_.jumps.push_back({known->level.name, known->graph, std::get<MoveIndex>(found)});
            evidence_.jumps[at->second].attempts += count.attempts;
            evidence_.jumps[at->second].successes += count.successes;
            return {};
        }
        return cause;
    }

    const LevelLookup& lookup_;
    const std::stop_token& stop_;
    std::list<Known> known_;
    std::map<fs::path, Candidates> files_;
    Candidates given_;
    std::map<std::pair<const Known*, MoveIndex>, std::size_t> jumpAt_;
    Evidence evidence_;
};

}  // namespace

std::string ObservedJump::name() const {
    return level + ": " + originName(*graph, move) + " → " + targetName(*graph, move);
}

std::int64_t Evidence::attempts() const {
    std::int64_t total = 0;
    for (const ObservedJump& jump : jumps) total += jump.attempts;
    return total;
}

JumpCounts gatherAttempts(const std::vector<std::string>& files, const Settings& settings, LevelLookup& lookup) {
    JumpCounts counts;
    for (const std::string& file : files) {
        if (!isRecording(file)) {
            std::ranges::move(readAttempts(readSource(file, Legacy::TakeAsWestern)), std::back_inserter(counts));
            continue;
        }
        const Recording recording = readRecording(readSource(file)).recording;
        lookup.levels.push_back(recording.level);
        std::ranges::move(countAttempts(file, {replay(recording)}, settings), std::back_inserter(counts));
    }
    return counts;
}

Evidence matchAttempts(const JumpCounts& counts, const LevelLookup& lookup, const std::stop_token& stop) {
    return Matcher(lookup, stop).run(counts);
}

bool isRecording(const std::filesystem::path& path) {
    return lowered(path.extension().string()) == kRecordingExtension;
}

}  // namespace foothold
