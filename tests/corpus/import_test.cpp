#include <gmock/gmock.h>

#include "fit/character_fit.h"
#include "formats/traces.h"
#include "import/level_files.h"
#include "playtest/validation.h"
#include "report/batch/batch.h"
#include "report/words.h"
#include "support/levels.h"

namespace foothold::test {
namespace {

class CorpusImport : public testing::Test {
protected:
    void SetUp() override {
        if (!corpusFolder()) GTEST_SKIP() << "FOOTHOLD_CORPUS does not name a folder";
    }

    std::filesystem::path folder = corpusFolder().value_or("");
};

TEST_F(CorpusImport, EverySideViewFileOpensWithNoFlagsAndIsAnalysed) {
    int levels = 0;
    for (const std::string& file : levelFilesIn({folder / "tiled", folder / "ldtk", folder / "vglc"})) {
        if (contentsOf(file).find("orientation=\"isometric\"") != std::string::npos) {
            EXPECT_THAT([&] { readLevels(file); },
                        testing::ThrowsMessage<InputError>(testing::HasSubstr("no side view")));
            continue;
        }
        for (const Level& level : readLevels(file).levels) {
            const Analysis analysis = analyse(level);
            const Graph& graph = *analysis.graph;
            std::cout << level.name << ": " << verdictText(verdictOf(graph)) << "\n";
            EXPECT_FALSE(graph.startBlockedBy) << level.name;
            EXPECT_LT(graph.unreachableCount(), std::ssize(graph.surfaces)) << level.name;
            ++levels;
        }
    }
    EXPECT_GE(levels, 30);
}

TEST_F(CorpusImport, TheCharacterFittedToTheTracesAgreesWithTheProbeLabels) {
    const std::vector<Trace> traces = readTraces(folder / "mario-ai/motion-traces.csv", {}).traces;
    Character start;
    start.tickRate = tickRateOf(traces);
    const CharacterFit fit = fitCharacter(traces, start);
    const std::vector<Labelled> labels = labelsIn(folder / "probes");
    for (const bool trueBody : {false, true}) {
        const auto agreed = std::ranges::count_if(labels, [&](const Labelled& label) {
            Level level = readLevels(label.file).levels.front();
            const Character body = trueBody ? level.character : start;
            level.character = fit.character;
            level.character.width = body.width;
            level.character.height = body.height;
            return checkLevel(level).completable == label.completable;
        });
        std::cout << "RMS " << fit.error << "; with the " << (trueBody ? "true" : "default") << " body it agrees on "
                  << agreed << "/" << labels.size() << "\n";
        EXPECT_GE(static_cast<double>(agreed), 0.95 * static_cast<double>(labels.size()));
    }
}

}  // namespace
}  // namespace foothold::test
