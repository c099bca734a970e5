#include <gmock/gmock.h>

#include "report/words.h"
#include "support/levels.h"

namespace foothold::test {
namespace {

using testing::ElementsAre;

std::vector<std::string> stopsOf(const Graph& graph, const Route& route) {
    std::vector<std::string> stops;
    for (const MoveIndex move : route) stops.push_back(targetName(graph, move));
    return stops;
}

double chanceOf(const Analysis& analysis, const std::string& from, const std::string& to) {
    return analysis.ratingOf(*edgeNamed(*analysis.graph, from, to)).probability.value;
}

TEST(Routes, TwoSafeJumpsBeatOneDeadlyOne) {
    const Analysis analysis = analyse(course({slab("a", 0, 0, 10), slab("stone", 11.5, -1, 2), slab("b", 15, 0, 10)}));
    ASSERT_NE(edgeNamed(*analysis.graph, "a", "b"), nullptr);
    EXPECT_THAT(stopsOf(*analysis.graph, analysis.route), ElementsAre("a", "stone", "b", "goal"));
    EXPECT_THAT(stopsOf(*analysis.graph, bestRoute(*analysis.graph, nullptr)), ElementsAre("a", "b", "goal"));
}

TEST(Routes, WithNoWayToTheGoalTheFurthestRouteEndsNearestToIt) {
    const Analysis analysis = analyse(course({slab("a", 0, 0, 5), slab("b", 8, 0, 5), slab("c", 30, 0, 5)}));
    EXPECT_TRUE(analysis.route.empty());
    EXPECT_EQ(analysis.outcomes.finish, 0);
    EXPECT_THAT(stopsOf(*analysis.graph, furthestRoute(*analysis.graph, &analysis.ratings)), ElementsAre("a", "b"));
}

TEST(FinishChance, OfDeadlyJumpsInARowIsTheirProduct) {
    const Analysis analysis =
        analyse(course({slab("a", 0, 0, 10), slab("b", 14.5, 0, 10), slab("c", 29.25, 0, 10)}), steady());
    EXPECT_LT(analysis.outcomes.finish, 0.6);
    EXPECT_NEAR(analysis.outcomes.finish, chanceOf(analysis, "a", "b") * chanceOf(analysis, "b", "c"), 1e-9);
    EXPECT_EQ(targetName(*analysis.graph, analysis.hardestMove().value_or(MoveIndex())), "c");
}

TEST(FinishChance, IsCertainWhenEveryMissCanBeTriedAgain) {
    // A miss lands on the floor, from where only the near side can be climbed.
    Level level = course({slab("a", 0, 0, 10, 3), slab("floor", 10, -1.5, 3.8), slab("b", 13.8, 1.5, 10, 4)});
    level.world.hasLeftWall = true;
    const Analysis analysis = analyse(level);
    EXPECT_LT(chanceOf(analysis, "a", "b"), 0.9);
    EXPECT_NEAR(analysis.outcomes.finish, 1, 1e-9);
}

TEST(FinishChance, CountsAFallIntoATrapAsALoss) {
    const Analysis analysis =
        analyse(course({slab("a", 0, 0, 10, 7), slab("pit", 10, -6, 4.5), slab("b", 14.5, 0, 10, 7)}), steady());
    EXPECT_LT(analysis.outcomes.finish, 0.9);
    EXPECT_NEAR(analysis.outcomes.finish, chanceOf(analysis, "a", "b"), 1e-9);
}

}  // namespace
}  // namespace foothold::test
