#include "fuzz/readers.h"

#include "calibrate/attempts.h"
#include "calibrate/levels/level_attempts.h"
#include "formats/native/profile_json.h"
#include "formats/native/recording_json.h"
#include "formats/traces.h"
#include "import/level_files.h"
#include "report/batch/journal.h"
#include "support/levels.h"

namespace foothold::test {
namespace {

/// An empty folder, so that nothing is found beside a level.
const Scratch& fuzzFolder() {
    static const Scratch scratch;
    return scratch;
}

/// A level that was read must be one that can be saved and opened again.
void readAndSave(const std::string& name, const std::string& bytes, const std::string& legend = {}) {
    ReadOptions options{.mapping = Mapping{}, .withArt = true};
    if (!legend.empty()) options.legend = legend;
    const LevelFormat& native = levelFormats().front();
    for (const Level& level : readLevels(decode(fuzzFolder().path(name), bytes), options).levels) {
        try {
            native.read(decode("saved.foothold", native.write(level)), {});
        } catch (const InputError& error) {
            throw std::logic_error(std::string("a level was read that cannot be saved: ") + error.what());
        }
    }
}

/// The legend, then a line `---`, then the grid.
void readLegendAndGrid(const std::string& bytes) {
    const std::size_t cut = std::min(bytes.find("\n---\n"), bytes.size());
    readAndSave("level.txt", bytes.substr(std::min(cut + 5, bytes.size())),
                fuzzFolder().write("legend", bytes.substr(0, cut)));
}

void readProfile(const std::string& bytes) {
    if (bytes.find(kPlayerFile.format) != std::string::npos) {
        loadPlayer(fuzzFolder().write("profile", bytes));
    } else {
        loadCharacter(fuzzFolder().write("profile", bytes));
    }
}

Source tableOf(const std::string& bytes) {
    return decode("table.csv", bytes, Legacy::TakeAsWestern);
}

}  // namespace

const std::vector<FuzzTarget>& fuzzTargets() {
    using Bytes = const std::string&;
    static const std::vector<FuzzTarget> targets{
        {"level", [](Bytes bytes) { readAndSave("level.foothold", bytes); }},
        {"grid", [](Bytes bytes) { readAndSave("level.txt", bytes); }},
        {"legend", readLegendAndGrid},
        {"tmx", [](Bytes bytes) { readAndSave("level.tmx", bytes); }},
        {"tmj", [](Bytes bytes) { readAndSave("level.tmj", bytes); }},
        {"ldtk", [](Bytes bytes) { readAndSave("level.ldtk", bytes); }},
        {"friends", [](Bytes bytes) { readAndSave("level.xml", bytes); }},
        {"profile", readProfile},
        {"recording", [](Bytes bytes) { readRecording(decode("run.footplay", bytes)); }},
        {"mapping", [](Bytes bytes) { readMapping(decode("mapping.json", bytes)); }},
        {"traces", [](Bytes bytes) { readTraces(tableOf(bytes), {}); }},
        {"attempts",
         [](Bytes bytes) {
             const Source source = tableOf(bytes);
             if (isLevelLog(source)) {
                 readLevelLog(source, {});
             } else {
                 readAttempts(source);
             }
         }},
        {"journal",
         [](Bytes bytes) {
             if (!readJournal(fuzzFolder().write("journal", bytes))) throw InputError("journal", {}, "it is not one");
         }},
    };
    return targets;
}

bool accepts(const FuzzTarget& target, const std::string& bytes) {
    try {
        target.read(bytes);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

}  // namespace foothold::test
