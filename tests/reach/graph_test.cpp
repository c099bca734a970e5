#include <gtest/gtest.h>

#include "playtest/validation.h"
#include "support/levels.h"

namespace foothold::test {
namespace {

/// The verdict, where a yes must also be played through in Box2D.
bool canFinish(const Level& level) {
    const Graph graph = buildGraph(level);
    EXPECT_TRUE(verdictOf(graph) == checkLevel(level));
    if (graph.completable()) {
        EXPECT_TRUE(playRoute(graph, bestRoute(graph, nullptr)).finished);
    }
    return graph.completable();
}

EdgeKind kindOfEdge(const Level& level, const std::string& from, const std::string& to) {
    const Graph graph = buildGraph(level);
    const Edge* edge = edgeNamed(graph, from, to);
    if (edge == nullptr) throw std::out_of_range("there is no such edge");
    return edge->kind;
}

// The plain character moves sideways before it moves down, so it gets 42 steps of 0.1 tiles before it is below the
// ledge. Its body overhangs each side by 0.5.
TEST(Graph, TheWidestGapIsTheFlightPlusTheBody) {
    EXPECT_TRUE(canFinish(gapLevel(5.1)));
    EXPECT_FALSE(canFinish(gapLevel(5.2)));
}

TEST(Graph, TheHighestLedgeIsTheJumpHeight) {
    EXPECT_TRUE(canFinish(gapLevel(1, 2.1)));
    EXPECT_FALSE(canFinish(gapLevel(1, 2.12)));
}

TEST(Graph, CoyoteTimeLengthensTheJump) {
    Level level = gapLevel(5.5);
    level.character.coyoteTime = 0.1;  // Five more steps, less one for having fallen meanwhile.
    EXPECT_TRUE(canFinish(level));
    level.platforms[1].x += 0.1;
    EXPECT_FALSE(canFinish(level));
}

TEST(Graph, ADoubleJumpAddsItsOwnHeight) {
    Level level = gapLevel(1, 4.15);
    level.character.jumpType = JumpType::Double;
    level.character.doubleJumpSpeed = 10;
    EXPECT_EQ(kindOfEdge(level, "a", "b"), EdgeKind::DoubleJump);
    level.platforms[1].y = 4.25;
    EXPECT_FALSE(canFinish(level));
    level.platforms[1].y = 1;
    EXPECT_EQ(kindOfEdge(level, "a", "b"), EdgeKind::Jump);
}

TEST(Graph, ACharacterThatCannotJumpStillDrops) {
    Level level = gapLevel(1.5, -2);
    level.character.jumpType = JumpType::None;
    EXPECT_EQ(kindOfEdge(level, "a", "b"), EdgeKind::Drop);
    level.platforms[1].y = 0.5;
    EXPECT_FALSE(canFinish(level));
}

TEST(Graph, SteppingOntoAFadingPlatformIsAWalk) {
    EXPECT_EQ(kindOfEdge(course({slab("a", 0, 0, 5), fader("f", 5, 0, 5, 5), slab("b", 10, 0, 5)}), "a", "f"),
              EdgeKind::Walk);
}

TEST(Graph, CeilingOverGapBlocksTheJump) {
    std::vector<std::string> rows{
        "------------------------",
        "-M--------------------F-",
        "XXXXXXXXX------XXXXXXXXX",
    };
    EXPECT_TRUE(canFinish(grid(rows)));
    rows[0] = "########################";
    EXPECT_FALSE(canFinish(grid(rows)));
}

TEST(Graph, ALongJumpNeedsARunUp) {
    // From rest this character covers 8.0 tiles in the air, and at a run 11.5.
    EXPECT_TRUE(canFinish(grid({"M---------------------F", "XXXXXXXXXXXX---------XX"})));
    EXPECT_FALSE(canFinish(grid({"#M------------F", "#X-----------XX"})));
}

TEST(Graph, SpeedCarriedOverAPillarMakesAChainedEdge) {
    Level level = course({slab("runway", 0, 0, 20), slab("pillar", 22, 0, 0.5), slab("far", 27, 0, 5)});
    Character& c = level.character;
    c.instantAcceleration = c.instantDeceleration = false;
    c.groundAcceleration = 2;  // 1.5 tiles of run-up give 2.4 tiles/s, which clears a gap of 3.1.
    c.airAcceleration = c.airTurnAcceleration = c.airDeceleration = 0;
    ASSERT_TRUE(canFinish(level));
    const Graph graph = buildGraph(level);
    ASSERT_NE(edgeNamed(graph, "pillar", "far"), nullptr);
    EXPECT_TRUE(edgeNamed(graph, "pillar", "far")->chained);
    EXPECT_FALSE(edgeNamed(graph, "runway", "pillar")->chained);
    EXPECT_GT(graph.witnessOf(edgeNamed(graph, "pillar", "far")->move).leadTicks, 0);
    EXPECT_EQ(graph.trapCount(), 0);

    level.platforms[0] = slab("runway", 19, 0, 1.5);
    level.start.x = 20;
    EXPECT_FALSE(canFinish(level));
}

TEST(Graph, SpeedIsCarriedAlongAWholeRowOfPillars) {
    std::vector<Platform> platforms{slab("runway", 0, 0, 20)};
    for (int i = 1; i <= 6; ++i) platforms.push_back(slab("p" + std::to_string(i), 19.5 + 4.5 * i, 0, 0.5));
    platforms.push_back(slab("far", 51, 0, 5));
    Level level = course(platforms);
    level.character.instantAcceleration = level.character.instantDeceleration = false;
    level.character.groundAcceleration = 2;
    level.character.airAcceleration = level.character.airTurnAcceleration = level.character.airDeceleration = 0;
    EXPECT_TRUE(canFinish(level));
}

TEST(Graph, AShortHopPassesUnderSpikes) {
    Level level = course({slab("a", 0, 0, 10), slab("roof", 2, 3, 20, 1, PlatformKind::Spiked), slab("b", 12, 0, 10)});
    EXPECT_FALSE(canFinish(level));
    level.character.dynamicJump = true;
    EXPECT_TRUE(canFinish(level));
}

TEST(Graph, SteeringOutAndBackGetsRoundAnOverhang) {
    Level level = course({slab("a", 0, 0, 3), slab("lid", -0.3, 2, 3.6, 0.25)});
    EXPECT_TRUE(canFinish(level));
    level.platforms[1] = slab("lid", -2, 2, 7, 0.25);
    EXPECT_FALSE(canFinish(level));
    level.platforms[1].kind = PlatformKind::OneWay;
    EXPECT_TRUE(canFinish(level));
}

TEST(Graph, AFerryCrossesAGapThatNoJumpDoes) {
    Level level = course({slab("a", 0, 0, 5), mover("ferry", 6, 0, 2, Axis::Horizontal, 14, 2), slab("b", 25, 0, 5)});
    EXPECT_TRUE(canFinish(level));
    level.platforms[1].forward = 11;  // It stops 6 tiles short.
    EXPECT_FALSE(canFinish(level));
}

TEST(Graph, AWallScrapesTheRiderOffAFerry) {
    Level level = course({slab("a", 0, 0, 5), mover("ferry", 6, 0, 2, Axis::Horizontal, 24, 2),
                          slab("wall", 18, 9, 6, 8.75), slab("b", 34, 0, 5)});
    EXPECT_FALSE(canFinish(level));
    level.platforms[2].height = 7.5;
    EXPECT_TRUE(canFinish(level));
}

TEST(Graph, ALiftMustComeWithinAJumpOfTheTop) {
    Level level = course({slab("a", 0, 0, 5), mover("lift", 6, 0, 2, Axis::Vertical, 8, 2), slab("top", 9, 10, 5)});
    EXPECT_TRUE(canFinish(level));
    level.platforms[1].forward = 7.75;
    EXPECT_FALSE(canFinish(level));
}

TEST(Graph, TwoFerriesInStepNeverMeet) {
    Level level = course({slab("a", 0, 0, 5), mover("west", 6, 0, 2, Axis::Horizontal, 10, 1),
                          mover("east", 18, 0, 2, Axis::Horizontal, 10, 1), slab("b", 32, 0, 5)});
    EXPECT_FALSE(canFinish(level));
    level.platforms[2].x = 28;  // The same way, half a trip later.
    level.platforms[2].back = 10;
    level.platforms[2].forward = 0;
    EXPECT_TRUE(canFinish(level));
}

TEST(Graph, AFadingPlatformMustLastUntilItsFarEnd) {
    // The jump onto it ends 3 tiles in, and the one off it starts 3 from its end: 14 tiles, or 2.8 s.
    EXPECT_TRUE(canFinish(course({slab("a", 0, 0, 5), fader("f", 7, 0, 20, 3.5), slab("b", 29, 0, 5)})));
    EXPECT_FALSE(canFinish(course({slab("a", 0, 0, 5), fader("f", 7, 0, 20, 2.5), slab("b", 29, 0, 5)})));
}

TEST(Graph, WaitingOnAFadingLidOpensTheShaft) {
    Level level = course(
        {slab("west", -10, 0, 10, 9), fader("lid", 0, 0, 2, 1), slab("east", 2, 0, 10, 9), slab("cellar", 0, -8, 2)});
    EXPECT_TRUE(canFinish(level));
    level.platforms[1].kind = PlatformKind::Floating;
    EXPECT_FALSE(canFinish(level));
}

TEST(Graph, APitWithNoWayOutIsATrapAndAHighShelfIsUnreachable) {
    const Graph graph = buildGraph(
        course({slab("a", 0, 0, 5, 8), slab("pit", 5, -6, 3), slab("shelf", 0, 9, 3), slab("b", 8, 0, 5, 8)}));
    EXPECT_TRUE(graph.completable());
    EXPECT_TRUE(graph.statuses[surfaceNamed(graph, "pit")].trap);
    EXPECT_FALSE(graph.statuses[surfaceNamed(graph, "shelf")].reachable);
    EXPECT_EQ(graph.trapCount(), 1);
    EXPECT_EQ(graph.unreachableCount(), 1);
    EXPECT_NE(edgeNamed(graph, "shelf", "a"), nullptr);
}

TEST(Graph, NothingPastTheGoalIsATrap) {
    Level level = course({slab("a", 0, 0, 5), slab("beyond", 30, -8, 3), slab("b", 7, 0, 20)});
    EXPECT_EQ(checkLevel(level).traps, 0);
}

TEST(Graph, AStartInMidAirIsAFallThatCanBeSteered) {
    Level level = course({slab("b", 4, 0, 3)});
    level.start = {0, 8};  // 40 ticks of falling, or 4 tiles sideways.
    EXPECT_TRUE(canFinish(level));
    level.start.x = -1;
    EXPECT_FALSE(canFinish(level));
}

TEST(Graph, AGoalZoneInTheAirCountsWhenTheBodyTouchesIt) {
    Level level = course({slab("a", 0, 0, 5)});
    level.goal = {GoalKind::Zone, {}, 2, 4, 1, 1};  // The head gets to 3.1.
    EXPECT_TRUE(canFinish(level));
    level.goal.y = 4.2;
    EXPECT_FALSE(canFinish(level));
}

TEST(Graph, AStartInsideAPlatformIsReported) {
    Level level = gapLevel(1);
    level.start.y = -0.5;
    EXPECT_FALSE(checkLevel(level).completable);
    EXPECT_EQ(checkLevel(level).startBlockedBy, ObjectId{"a"});
}

TEST(Graph, FarFromTheOriginTheLimitsAreTheSame) {
    for (const double gap : {5.1, 5.2}) {
        Level level = course({slab("a", 900'000, 500'000, 10), slab("b", 900'010 + gap, 500'000, 10)});
        level.world.deathHeight = 499'990;
        EXPECT_EQ(canFinish(level), gap < 5.15);
    }
}

}  // namespace
}  // namespace foothold::test
