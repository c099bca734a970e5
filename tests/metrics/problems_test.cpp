#include <gmock/gmock.h>

#include "report/problem_report.h"
#include "support/levels.h"

namespace foothold::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::vector<std::string> problemsIn(const Level& level) {
    const Analysis analysis = analyse(level);
    std::vector<std::string> texts;
    for (const Problem& problem : problemsOf(analysis, unreachableItemsOf(analysis)))
        texts.push_back(problemText(analysis, problem));
    return texts;
}

TEST(Problems, AnEasyLevelHasNoneAndABrokenOneJustItsCause) {
    EXPECT_THAT(problemsIn(gapLevel(1)), testing::IsEmpty());
    EXPECT_THAT(problemsIn(gapLevel(8)), ElementsAre("the goal cannot be reached: play gets no further than a"));
}

TEST(Problems, ComeTheMostSeriousFirst) {
    Level level = course({slab("a", 0, 0, 10), slab("root", 2, -0.5, 2), slab("sky", 3, 9, 2), slab("pit", -5, -3, 4),
                          slab("b", 11, 0, 5)});
    level.entities.push_back({{"star"}, EntityKind::Coin, 8, 7});
    level.world.hasLeftWall = true;
    level.world.leftWall = -5;
    EXPECT_THAT(problemsIn(level), ElementsAre(HasSubstr("pit is a trap"), "star is out of reach",
                                               "sky cannot be reached", "a overlaps root"));
}

TEST(Problems, ATightJumpCountsOnlyIfNoRouteAvoidsIt) {
    // The gap leaves under a tick of running to spare.
    Level level = gapLevel(5.03);
    EXPECT_THAT(problemsIn(level), ElementsAre(HasSubstr("a → b is nearly frame-perfect")));
    level.platforms.push_back(slab("step", 11.5, 0, 2));
    EXPECT_THAT(problemsIn(level), testing::IsEmpty());
}

TEST(Problems, AHardJumpIsASpikeOnlyAmongEasyOnes) {
    const auto row = [](double usual) {
        return course({slab("a", 0, 0, 8), slab("b", 8 + usual, 0, 8), slab("c", 20.6 + usual, 0, 8),
                       slab("d", 28.6 + 2 * usual, 0, 8)});
    };
    EXPECT_THAT(problemsIn(row(1.5)), ElementsAre(HasSubstr("b → c is much harder")));
    EXPECT_THAT(problemsIn(row(4.6)), testing::IsEmpty());
}

TEST(Problems, SayWhenHealthRunsOut) {
    const auto spikes = [](const char* id, double x) { return slab(id, x, 0, 3, 1, PlatformKind::Spiked); };
    Level level =
        course({slab("a", 0, 0, 5), spikes("one", 5), slab("rest", 8, 0, 20), spikes("two", 28), slab("b", 31, 0, 5)});
    level.character.jumpType = JumpType::None;
    level.character.healthMode = HealthMode::TwoShots;
    EXPECT_THAT(problemsIn(level), ElementsAre(HasSubstr("more health")));
}

TEST(Problems, NameACoveredGoalAndALoneHardJump) {
    Level level = gapLevel(2);
    level.platforms.push_back(slab("lid", 12, 1.5, 10));
    EXPECT_THAT(problemsIn(level), ElementsAre(HasSubstr("no room to stand on b")));
    level.world.hasRightWall = true;
    level.world.rightWall = findPlatform(level.platforms, {"b"})->x;
    EXPECT_THAT(problemsIn(level), testing::Contains(HasSubstr("b lies beyond the right wall")));
    EXPECT_THAT(problemsIn(gapLevel(4.6)), ElementsAre(HasSubstr("a → b is much harder")));
}

}  // namespace
}  // namespace foothold::test
