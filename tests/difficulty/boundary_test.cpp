#include "support/boundary.h"

#include <gtest/gtest.h>

#include <cmath>

#include "difficulty/boundary/factors.h"
#include "difficulty/boundary/published_graph.h"
#include "formats/native/profile_json.h"

namespace foothold::test {
namespace {

constexpr Ledge kSource{0, 10, 0};
const Settings kBoundary{{}, 1000, 1, Model::Boundary};
const Settings kPublished{{}, 1000, 1, Model::Boundary, true};

/// Its four arcs cover 2.75 tiles (walking from rest), 4 (walking), 5.5 (running from rest) and 8 (running).
Character runner() {
    Character c = plainCharacter();
    c.movementType = MovementType::WalkAndRun;
    c.runningMultiplier = 2;
    c.instantAcceleration = c.instantDeceleration = false;
    c.groundAcceleration = c.airAcceleration = 10;
    c.airTurnAcceleration = 20;
    return c;
}

std::pair<int, int> arcsOver(const Character& character, double gap, const Ledge& source = kSource) {
    const ArcCount count =
        boundaryRating(character, source, {source.right + gap, source.right + gap + 4, 0}).arcs.value();
    return {count.reaching, count.generated};
}

Ledge moving(Ledge ledge, Axis axis, double back, double forward, double speed) {
    Platform platform = mover("m", 0, 0, 1, axis, forward, speed);
    platform.back = back;
    ledge.track = trackOf(platform, 50);
    ledge.speed = speed;
    return ledge;
}

TEST(BoundaryFactors, HaveThePublishedValues) {
    EXPECT_NEAR(fadingFactor(0.9), 3.587, 5e-4);
    EXPECT_NEAR(fadingFactor(3), 1.661, 5e-4);
    EXPECT_EQ(fadingFactor(9.5), 1);
    Platform fading;
    fading.fadeSpeed = 0.55;
    EXPECT_NEAR(fadingFactor(fadeTime(fading)), 2.375, 5e-4);
    EXPECT_DOUBLE_EQ(movingFactor(1), std::sqrt(2));
    EXPECT_DOUBLE_EQ(fallingFactor(12, 24), 3);
}

TEST(BoundaryShapes, FollowTheEndsOfThePlatforms) {
    EXPECT_EQ(shapeOf(kSource, {11, 14, 1}), JumpShape::Simple);
    EXPECT_EQ(shapeOf(kSource, {-5, -1, -3}), JumpShape::Simple);
    EXPECT_EQ(shapeOf(kSource, {10, 14, 1}), JumpShape::Trivial);
    EXPECT_EQ(shapeOf(kSource, {3, 5, 1}), JumpShape::Trivial);
    EXPECT_EQ(shapeOf(kSource, {-5, 15, -3}), JumpShape::Trivial);
    EXPECT_EQ(shapeOf(kSource, {3, 5, -3}), JumpShape::Falling);
    EXPECT_EQ(shapeOf(kSource, {-1, 11, 3}), JumpShape::Reentrant);
    EXPECT_EQ(shapeOf(kSource, {-1, 11, 3, 1, true}), JumpShape::Trivial);
}

TEST(BoundaryArcs, ASimpleJumpHasFourThatFailOneByOne) {
    for (const auto& [gap, reaching] :
         {std::pair(2.74, 4), {2.76, 3}, {3.99, 3}, {4.01, 2}, {5.49, 2}, {5.51, 1}, {7.99, 1}, {8.01, 0}}) {
        EXPECT_EQ(arcsOver(runner(), gap), std::pair(reaching, 4)) << gap;
    }
    EXPECT_EQ(boundaryRating(runner(), kSource, {-9, -5, 0}).difficulty, 2);
    EXPECT_EQ(arcsOver(plainCharacter(), 3), std::pair(2, 2));
}

TEST(BoundaryArcs, TheRunUpIsNineTenthsOfThePlatform) {
    // 0.9 tiles at 20 tiles/s² give 6 tiles/s. 0.2 s more give 10, so it covers 1.6 + 6.
    EXPECT_EQ(arcsOver(runner(), 7.59, {0, 1, 0}).first, 1);
    EXPECT_EQ(arcsOver(runner(), 7.61, {0, 1, 0}).first, 0);
}

TEST(BoundaryArcs, EachFailedArcGetsTwoDoubleJumpsSoThereAreAtMostTwelve) {
    // At a run, a second jump from the apex covers 13.66 tiles, and one from the starting height 16.
    EXPECT_EQ(arcsOver(jumpingTwice(runner()), 2), std::pair(4, 4));
    EXPECT_EQ(arcsOver(jumpingTwice(runner()), 3), std::pair(5, 6));
    EXPECT_EQ(arcsOver(jumpingTwice(runner()), 13.6), std::pair(2, 12));
    EXPECT_EQ(arcsOver(jumpingTwice(runner()), 13.7), std::pair(1, 12));
    EXPECT_EQ(boundaryRating(jumpingTwice(runner()), kSource, {25, 29, 0}).difficulty, 12);
}

TEST(BoundaryArcs, TerminalSpeedAndTakeOffBonusLengthenThem) {
    Character slow = plainCharacter();
    slow.hasTerminalSpeed = true;
    slow.terminalSpeed = 5;  // Reached 0.5 below the apex, and the other 1.5 take 0.3 s: 0.9 s in all.
    EXPECT_EQ(arcsOver(slow, 4.49).first, 2);
    EXPECT_EQ(arcsOver(slow, 4.51).first, 0);
    Character springy = runner();
    springy.dynamicTakeoffSpeed = true;
    springy.maxTakeoffSpeed = 15;
    EXPECT_EQ(arcsOver(springy, 11.9).first, 1);
}

TEST(BoundaryArcs, ACharacterWithDragFollowsItsRecordedJump) {
    // In the trace `standing_steer`, the jump from rest is 90.74 pixels along after 15 ticks.
    const Ballistics mario(loadCharacter("mario-ai"));
    EXPECT_NEAR(mario.highestRise(), 66.5 / 16, 1e-3);
    EXPECT_NEAR(mario.sideways(0, true).at(15.0 / 30), 90.74 / 16, 0.01);
}

TEST(BoundaryArcs, ATrivialJumpWeighsItsCoefficientAndSucceedsByItsInverse) {
    Ledge fading = kSource;
    fading.fadeTime = 3;
    const Rating rating = boundaryRating(plainCharacter(), fading, {8, 14, 1.9});
    EXPECT_NEAR(rating.difficulty, 1.661, 5e-4);
    EXPECT_NEAR(rating.probability.value, 1 / 1.661, 5e-4);
    EXPECT_FALSE(boundaryRating(plainCharacter(), kSource, {8, 14, 2.1}).modelled);
}

TEST(BoundaryArcs, AFallBeginsUnderTheEdgeAndItsProbabilityStaysBelowOne) {
    // From (-0.5, -2) at 10 tiles/s, the 2 tiles to the target take 0.4 s and 6 tiles of height.
    const Rating rating = boundaryRating(plainCharacter(), kSource, {1.5, 5.5, -8.01});
    EXPECT_EQ(rating.arcs.value().shape, JumpShape::Falling);
    EXPECT_NEAR(rating.difficulty, 10.0 / 2, 1e-5);
    EXPECT_FALSE(boundaryRating(plainCharacter(), kSource, {1.5, 5.5, -7.99}).modelled);

    Character light = plainCharacter();
    light.gravity = 2;
    light.takeoffSpeed = 2;
    const Rating easy = boundaryRating(light, {0, 30, 0}, {1, 25, -30});
    EXPECT_NEAR(easy.arcs.value().coefficient, std::sqrt(8) / 4, 1e-5);
    EXPECT_EQ(easy.difficulty, 1);
    EXPECT_EQ(easy.probability.value, 1);
}

TEST(BoundaryArcs, AReentrantJumpNeedsASecondJumpPastTheApexByTheTurn) {
    const Ledge lid{-1, 12, 3.3, 0.25};
    EXPECT_FALSE(boundaryRating(runner(), kSource, lid).modelled);
    const Ballistics ballistics(jumpingTwice(runner()));
    const ArcSet set(ballistics, nullptr, kSource, lid);
    ASSERT_EQ(set.arcs().size(), 4U);
    // Walking, the apex is 2 tiles out, and turning takes 5² / (2 * 20) more, in 0.125 s of the fall.
    const Leg& second = set.arcs()[1].second.value();
    EXPECT_NEAR(second.start.x, -2.625, 1e-5);
    EXPECT_NEAR(second.start.y, 2 - 12.5 * 0.125 * 0.125, 1e-5);
    EXPECT_EQ(second.side, 1);
    EXPECT_TRUE(set.arcs()[1].reaches);
}

TEST(BoundaryArcs, AReentrantJumpIsCutShortUnderTheTarget) {
    Character c = jumpingTwice(plainCharacter());
    const Ledge lid{-0.75, 12, 2.75, 0.25};  // The head has 1.5 tiles, which take 0.2 s and 1 tile sideways.
    EXPECT_FALSE(boundaryRating(c, kSource, lid).modelled);
    c.dynamicJump = true;
    const Ballistics ballistics(c);
    const ArcSet set(ballistics, nullptr, kSource, lid);
    EXPECT_NEAR(set.arcs()[0].second.value().start.y, 1.5, 0.006);
}

TEST(BoundaryMovers, ATrackIsCutIntoStepsOfThePlatformsSize) {
    std::vector<double> lefts;
    const auto lists = placementsOf(kSource, moving({20, 22, 0}, Axis::Horizontal, 1, 4, 1));
    for (const Placement& placement : lists.at(0)) lefts.push_back(placement.target.left);
    EXPECT_EQ(lefts, (std::vector<double>{19, 21, 23, 24}));
    EXPECT_EQ(placementsOf(kSource, moving({20, 22, 0, 0.5}, Axis::Vertical, 0, 2, 1)).at(0).size(), 5U);
}

TEST(BoundaryMovers, TheEasiestPlaceGivesTheWeightAndItsNeighboursShareTheProbability) {
    // The gaps are 1, 5 and 9: both arcs reach the first, and none the second.
    const Player exact{.noise = Noise::Uniform, .skill = 1000};
    const Rating rating =
        boundaryRating(plainCharacter(), kSource, moving({11, 15, 0}, Axis::Horizontal, 0, 8, 1), exact);
    EXPECT_NEAR(rating.difficulty, std::sqrt(2), 1e-9);
    EXPECT_NEAR(rating.probability.value, 0.5 / std::sqrt(2), 1e-9);
}

TEST(BoundaryMovers, APairWithOnePeriodKeepsItsDistance) {
    const Ledge west = moving({0, 2, 0}, Axis::Horizontal, 0, 8, 1);
    EXPECT_FALSE(boundaryRating(plainCharacter(), west, moving({12, 14, 0}, Axis::Horizontal, 0, 8, 1)).modelled);
    EXPECT_NEAR(boundaryRating(plainCharacter(), west, moving({20, 22, 0}, Axis::Horizontal, 8, 0, 1)).difficulty, 2,
                1e-9);
    EXPECT_NEAR(boundaryRating(plainCharacter(), west, moving({12, 14, 0}, Axis::Horizontal, 0, 8, 3)).difficulty,
                std::sqrt(2) * 2, 1e-9);
}

TEST(BoundaryGraph, AnArcThatHitsACeilingFailsAndTheEdgeSaysItHasNone) {
    Level level = course({slab("a", 0, 0, 10), slab("roof", 8, 3.5, 6), slab("b", 12.5, 0, 10)});
    const Analysis blocked = analyse(level, kBoundary);
    const Rating rating = blocked.ratingOf(*edgeNamed(*blocked.graph, "a", "b"));
    EXPECT_TRUE(blocked.graph->completable());
    EXPECT_FALSE(rating.modelled);
    EXPECT_EQ(rating.difficulty, 12);
    EXPECT_EQ(rating.probability.value, 0);
    EXPECT_EQ(blocked.outcomes.trapped, 1);

    const Analysis published = analyse(level, kPublished);
    EXPECT_EQ(published.ratingOf(*edgeNamed(*published.graph, "a", "b")).difficulty, 1);
    level.platforms[1].y = 4.1;
    const Analysis clear = analyse(level, kBoundary);
    EXPECT_EQ(clear.ratingOf(*edgeNamed(*clear.graph, "a", "b")).difficulty, 1);
}

TEST(BoundaryGraph, AsPublishedItPassesThroughWallsAndKeepsPlatformsApart) {
    const Level walled =
        course({slab("a", 0, 0, 5), slab("a2", 5, 0, 5), slab("wall", 11, 20, 0.5, 30), slab("b", 13, 0, 10)});
    EXPECT_FALSE(verdictFor(walled, kBoundary).completable);
    const Graph graph = publishedGraph(walled);
    EXPECT_TRUE(graph.completable());
    EXPECT_EQ(graph.surfaces.size(), 4U);
    EXPECT_EQ(edgeNamed(graph, "a", "a2")->kind, EdgeKind::Walk);
    EXPECT_NE(edgeNamed(graph, "b", "a2"), nullptr);
    EXPECT_EQ(edgeNamed(graph, "a", "b"), nullptr);
    EXPECT_FALSE(publishedGraph(gapLevel(4.5)).completable());  // The feet are a point, so the body's width is no help.
}

TEST(BoundaryGraph, SpikesAreAWayOnOnlyWhenHarmIsIgnored) {
    const Level level =
        course({slab("a", 0, 0, 5), slab("spikes", 7, 0, 5, 1, PlatformKind::Spiked), slab("b", 14, 0, 5)});
    for (Settings settings : {Settings{}, kPublished}) {
        EXPECT_FALSE(verdictFor(level, settings).completable);
        settings.ignoreHarm = true;
        EXPECT_TRUE(pathsOf(analyse(level, settings)).easiest[PathMetric::Total].has_value());
    }
}

TEST(BoundsBoxes, OverlapWhereATrackRunsIntoAPlatformButNotWhereTheyTouch) {
    const Terrain terrain(course({slab("a", 0, 0, 5), slab("touching", 5, 0, 2),
                                  mover("ferry", 8, 0, 2, Axis::Horizontal, 5, 1), slab("b", 14, 0, 5)}));
    const std::vector<Overlap> overlaps = findOverlaps(terrain);
    ASSERT_EQ(overlaps.size(), 1U);
    EXPECT_EQ(overlaps[0].area, (Rect{14, -0.5, 15, 0}));
}

}  // namespace
}  // namespace foothold::test
