#include <gtest/gtest.h>

#include "reach/explain/why_not.h"
#include "support/levels.h"

namespace foothold::test {
namespace {

WhyNot whyNotIn(const Level& level) {
    const Graph graph = buildGraph(level);
    return whyNot(level, graph, surfaceNamed(graph, "a"), surfaceNamed(graph, "b"));
}

// The plain character rises 2.1 tiles, and clears a gap of just under 4.1 + 1.

TEST(WhyNot, SaysByHowMuchALedgeIsTooHigh) {
    const WhyNot why = whyNotIn(gapLevel(1, 2.45));
    EXPECT_EQ(why.failure, JumpFailure::TooHigh);
    EXPECT_NEAR(why.amount, 0.4, 1e-9);
    const auto top = std::ranges::max_element(why.closest, {}, &Vec2::y);
    ASSERT_NE(top, why.closest.end());
    EXPECT_NEAR(top->y, 2.1, 0.01);
}

TEST(WhyNot, SaysByHowMuchAGapIsTooWide) {
    const WhyNot why = whyNotIn(gapLevel(6.5));
    EXPECT_EQ(why.failure, JumpFailure::TooFar);
    EXPECT_NEAR(why.amount, 1.45, 0.11);
    EXPECT_EQ(whyNotIn(gapLevel(6.5 - why.amount)).failure, JumpFailure::None);
}

TEST(WhyNot, NamesTheCeilingTheWallOrTheSpikesInTheWay) {
    for (const auto& [culprit, failure] : {std::pair(slab("it", 8, 9, 9, 7.7), JumpFailure::Ceiling),
                                           {slab("it", 12, 9, 0.5, 20), JumpFailure::Wall},
                                           {slab("it", 12, 9, 0.5, 20, PlatformKind::Spiked), JumpFailure::Spikes}}) {
        Level level = gapLevel(4.5);
        level.platforms.push_back(slab("bystander", 3, 6, 2));
        level.platforms.push_back(culprit);
        const WhyNot why = whyNotIn(level);
        EXPECT_EQ(why.failure, failure);
        EXPECT_EQ(why.culprit, SolidIndex(3));
    }
}

TEST(WhyNot, SaysHowMuchRunUpIsLacking) {
    // At 2 tiles/s², and with no control in the air, the 3.66 tiles/s that 3 tiles of flight take need 3.35 of run-up.
    Level level = course({slab("a", 0, 0, 1.5), slab("b", 5.5, 0, 5)});
    Character& c = level.character;
    c.instantAcceleration = c.instantDeceleration = false;
    c.groundAcceleration = 2;
    c.airAcceleration = c.airTurnAcceleration = c.airDeceleration = 0;
    const WhyNot why = whyNotIn(level);
    EXPECT_EQ(why.failure, JumpFailure::RunUp);
    EXPECT_NEAR(why.has, 1.5, 1e-9);
    EXPECT_NEAR(why.amount, 3.35 - 1, 0.3);  // The body overhangs by half a tile at each end.
}

TEST(WhyNot, GivesBothAmountsWhereLoweringAloneWouldNotDo) {
    const WhyNot why = whyNotIn(gapLevel(20, 3.05));
    EXPECT_EQ(why.failure, JumpFailure::TooHigh);
    EXPECT_NEAR(why.amount, 1, 1e-9);
    EXPECT_GT(why.further, 20 - 5.1);
    EXPECT_EQ(whyNotIn(gapLevel(20 - why.further, 3.05 - why.amount)).failure, JumpFailure::None);
}

TEST(WhyNot, BlamesSpikesThatTakeAwayTheOverhang) {
    // The 4.1 tiles of flight cross 4.5 only with the body over both ends.
    Level level = gapLevel(4.5);
    level.platforms.push_back(slab("bed", 10, 0, 4.5, 1, PlatformKind::Spiked));
    EXPECT_EQ(whyNotIn(level).failure, JumpFailure::Spikes);
}

}  // namespace
}  // namespace foothold::test
