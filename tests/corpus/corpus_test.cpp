// These hold Foothold against levels and labels made outside it, and print the figures that the docs quote.
#include <gtest/gtest.h>

#include <chrono>

#include "generate/fixes/suggest.h"
#include "import/level_files.h"
#include "report/batch/tables.h"
#include "support/box2d_tally.h"
#include "support/levels.h"
#include "support/program.h"

namespace foothold::test {
namespace {

class Corpus : public testing::Test {
protected:
    void SetUp() override {
        const auto found = corpusFolder();
        if (!found) GTEST_SKIP() << "FOOTHOLD_CORPUS does not name a folder";
        folder = *found;
    }

    /// The share of levels, and of those labelled false, on which `check` agrees.
    static std::pair<double, double> agreementIn(const std::filesystem::path& set) {
        std::size_t levels = 0;
        std::size_t agreed = 0;
        std::size_t impossible = 0;
        std::size_t impossibleAgreed = 0;
        for (const auto& [file, label] : labelsIn(set)) {
            const bool agrees = checkLevel(readLevels(file).levels.front()).completable == label;
            if (!agrees)
                std::cout << "differs: " << file.lexically_relative(set).string() << ", labelled " << std::boolalpha
                          << label << "\n";
            ++levels;
            agreed += agrees ? 1 : 0;
            impossible += label ? 0 : 1;
            impossibleAgreed += agrees && !label ? 1 : 0;
        }
        std::cout << "agrees on " << agreed << "/" << levels << ", and on " << impossibleAgreed << "/" << impossible
                  << " labelled false\n";
        return {Box2dTally::share(agreed, levels), Box2dTally::share(impossibleAgreed, impossible)};
    }

    std::filesystem::path folder;
};

TEST_F(Corpus, CheckAgreesWithTheMarioLabels) {
    const auto [all, impossible] = agreementIn(folder / "mario-ai");
    EXPECT_GE(all, 0.99);
    EXPECT_GE(impossible, 0.95);
}

TEST_F(Corpus, CheckAgreesWithTheProbeLabels) {
    EXPECT_GE(agreementIn(folder / "probes").first, 0.97);
}

TEST_F(Corpus, Box2dConfirmsTheSamplesAndFiftyLevels) {
    Box2dTally tally;
    for (const Level& level : sampleLevels()) tally.add(level, 20);
    const std::vector<Labelled> labels = labelsIn(folder / "mario-ai");
    for (std::size_t i = 0; i < 50; ++i) tally.add(readLevels(labels[i * labels.size() / 50].file).levels.front(), 20);
    std::cout << tally;
    EXPECT_GE(Box2dTally::share(tally.confirmed, tally.edges), 0.995);
    EXPECT_GE(Box2dTally::share(tally.routesConfirmed, tally.routes), 0.99);
    EXPECT_LE(Box2dTally::share(tally.missed, tally.explored), 0.01);
    EXPECT_LE(tally.meanDifference(), 0.02);
}

TEST_F(Corpus, PlayersWhoMeetEnemiesFareAlikeInBox2d) {
    const std::vector<Labelled> labels = labelsIn(folder / "mario-ai");
    Agreement all;
    for (std::size_t i = 0; i < 25; ++i) {
        const Agreement one = compareEnemies(buildGraph(readLevels(labels[i * labels.size() / 25].file).levels.front()),
                                             {.samples = 200});
        all = {all.flights + one.flights, all.meanDifference + one.meanDifference * static_cast<double>(one.flights),
               std::max(all.largestDifference, one.largestDifference)};
    }
    const double mean = all.meanDifference / static_cast<double>(all.flights);
    std::cout << all.flights << " meetings differ by " << mean << " on average, and at most by "
              << all.largestDifference << "\n";
    EXPECT_LT(mean, 0.03);
}

TEST_F(Corpus, SuggestRepairsTheLevelsThatCannotBeFinished) {
    std::vector<double> seconds;
    std::size_t repaired = 0;
    for (const char* set : {"mario-ai", "probes"}) {
        for (const auto& [file, completable] : labelsIn(folder / set)) {
            if (completable) continue;
            const Level level = readLevels(file).levels.front();
            const auto began = std::chrono::steady_clock::now();
            const std::vector<Fix> fixes = suggest(level, {}, FixLevel{});
            seconds.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count());
            const bool confirmed =
                !fixes.empty() && fixes.front().routeConfirmed && checkLevel(fixes.front().level).completable;
            repaired += confirmed ? 1 : 0;
            if (!confirmed) std::cout << "not repaired: " << file.lexically_relative(folder).string() << "\n";
        }
    }
    std::sort(seconds.begin(), seconds.end());
    std::cout << "repaired " << repaired << "/" << seconds.size() << "; seconds: median "
              << seconds.at(seconds.size() / 2) << ", most " << seconds.back() << "\n";
    EXPECT_GE(Box2dTally::share(repaired, seconds.size()), 0.9);
}

TEST_F(Corpus, BatchWritesEveryMarioLevelAlikeOnOneThreadAndOnTwo) {
    const Scratch scratch;
    for (const std::string threads : {"1", "2"}) {
        // The margin model keeps this quick; the other models' own tests show that threads do not change them.
        ASSERT_EQ(run("foothold", {"batch", (folder / "mario-ai").string(), "-o", scratch.path(threads), "--threads",
                                   threads, "--model", "margin"})
                      .exitCode,
                  0);
    }
    EXPECT_EQ(plainCsv(contentsOf(scratch.path("1/levels.csv"))).size(), labelsIn(folder / "mario-ai").size());
    for (const std::string_view table : kTableFiles)
        EXPECT_TRUE(contentsOf(scratch.folder() / "1" / table) == contentsOf(scratch.folder() / "2" / table)) << table;
}

}  // namespace
}  // namespace foothold::test
