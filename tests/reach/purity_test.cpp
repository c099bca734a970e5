#include <gtest/gtest.h>

#include <random>

#include "base/parallel.h"
#include "support/levels.h"
#include "support/property.h"

namespace foothold::test {
namespace {

const Settings kQuick{{}, 100, 7};

TEST(Purity, AfterAnyEditsTheRememberedResultEqualsAFreshOne) {
    forSeeds(8, [](std::uint32_t seed) {
        Level level = seed % 2 == 0 ? randomLevel(seed, 12) : randomRichLevel(seed, 5);
        std::mt19937 random(seed);
        SearchMemo searches;
        MotorMemo ratings;
        for (int edit = 0; edit < 6; ++edit) {
            const auto graph = std::make_shared<const Graph>(buildGraph(level, &searches));
            ASSERT_EQ(jsonOfAnalysis(analyse(graph, kQuick, &ratings)), jsonOfAnalysis(analyse(level, kQuick)))
                << "edit " << edit;
            searches.endRound();
            ratings.endRound();
            const std::size_t which = 1 + random() % (level.platforms.size() - 2);
            Platform& platform = level.platforms[which];
            switch (random() % 6) {
                case 0: platform.x += 0.75; break;
                case 1: platform.y -= 0.5; break;
                case 2: platform.kind = static_cast<PlatformKind>(random() % 7); break;
                case 3: platform.id.text += "x"; break;
                case 4: level.character.gravity += 2; break;
                default: level.platforms.erase(level.platforms.begin() + static_cast<std::ptrdiff_t>(which));
            }
        }
    });
}

TEST(Purity, AnEditSearchesOnlyItsNeighbourhoodAgain) {
    std::vector<Platform> platforms(100);
    for (std::size_t i = 0; i < platforms.size(); ++i)
        platforms[i] = slab("p" + std::to_string(i), 7.0 * static_cast<double>(i), 0, 4);
    Level level = course(platforms);
    SearchMemo memo;
    buildGraph(level, &memo);
    const std::size_t all = memo.computed();
    level.platforms[50].y = 1;
    buildGraph(level, &memo);
    EXPECT_GT(memo.computed(), all);
    EXPECT_LE(memo.computed() - all, all / 20);
}

TEST(Purity, TheThreadCountChangesNoByte) {
    forSeeds(6, [](std::uint32_t seed) {
        const Level level = randomLevel(seed);
        for (const Model model : {Model::Motor, Model::Boundary, Model::Margin}) {
            const Settings settings{{}, 100, 7, model};
            std::string alone;
            withThreads(1, [&] { alone = jsonOfAnalysis(analyse(level, settings)); });
            EXPECT_EQ(alone, jsonOfAnalysis(analyse(level, settings)));
        }
    });
}

TEST(Purity, TheQuickCheckGivesTheVerdictOfTheWholeGraph) {
    int completable = 0;
    forSeeds(60, [&](std::uint32_t seed) {
        const Level level = randomLevel(seed, 7);
        const Verdict verdict = checkLevel(level);
        completable += verdict.completable ? 1 : 0;
        EXPECT_TRUE(verdict == verdictOf(buildGraph(level)));
    });
    EXPECT_GT(completable, 5);
    EXPECT_LT(completable, 58);
}

TEST(Purity, AStopRequestCancelsTheAnalysis) {
    const std::stop_source source;
    source.request_stop();
    EXPECT_THROW(buildGraph(gapLevel(2), nullptr, source.get_token()), Cancelled);
}

}  // namespace
}  // namespace foothold::test
