#include "support/engines.h"

namespace foothold::test {
namespace {

class Engines : public BothEngines {};

INSTANTIATE_TEST_SUITE_P(Both, Engines, testing::Values("Box2D", "Sweep"), [](const auto& info) { return info.param; });

TEST_P(Engines, SeamsBetweenTilesDoNotSlowARun) {
    std::vector<Platform> tiles(120);
    for (std::size_t i = 0; i < tiles.size(); ++i)
        tiles[i] = slab("t" + std::to_string(i), static_cast<double>(i), 0, 1);
    begin(course(tiles));
    hold(kRight, 1000);
    EXPECT_NEAR(x(), 101, kNear);
    EXPECT_NEAR(y(), 0, kNear);
}

TEST_P(Engines, AJumpAlongATiledWallGoesItsFullHeight) {
    begin(course(
        {slab("floor", 0, 0, 5), slab("w1", 2, 1, 1), slab("w2", 2, 2, 1), slab("w3", 2, 3, 1), slab("w4", 2, 4, 1)}));
    hold(kRight, 20);
    EXPECT_NEAR(x(), 1.5, kNear);
    hold({Steer::Right, false, true}, 20);
    EXPECT_NEAR(y(), 2.1, kNear);
}

TEST_P(Engines, ACeilingEndsTheRise) {
    begin(course({slab("floor", 0, 0, 5), slab("roof", 0, 2.5, 5)}));
    hold(kJump, 3);  // 0.57 up, were it not for the roof.
    EXPECT_NEAR(y(), 0.5, kNear);
    EXPECT_EQ(state().motion.vy, 0);
}

TEST_P(Engines, AFastFallDoesNotTunnelThroughAThinFloor) {
    Level level = course({slab("floor", 0, 0, 5, 0.05)});
    level.start.y = 900;
    begin(level);
    hold({}, 500);  // It arrives at over 4 tiles a tick.
    EXPECT_NEAR(y(), 0, kNear);
}

TEST_P(Engines, AOneWayPlatformIsPassedFromBelowAndFromTheSide) {
    begin(course({slab("floor", 0, 0, 10), slab("shelf", 3, 0.8, 2, 0.5, PlatformKind::OneWay)}));
    hold(kRight, 30);
    EXPECT_NEAR(x(), 4, kNear);
    EXPECT_NEAR(y(), 0, kNear);
    hold(kJump, 50);
    EXPECT_NEAR(y(), 0.8, kNear);
}

TEST_P(Engines, MovingPlatformsCarryTheirRider) {
    begin(course({mover("ferry", 0, 0, 3, Axis::Horizontal, 4, 2)}));
    hold({}, 150);  // The first tick was the landing.
    EXPECT_NEAR(x(), 1 + 1.96 - 0.04, kNear);

    begin(course({mover("lift", 0, 0, 3, Axis::Vertical, 10, 10)}));
    for (int tick = 2; tick <= 100; ++tick) {
        hold({}, 1);
        ASSERT_TRUE(state().motion.grounded) << tick;
        ASSERT_NEAR(y(), 10 - 0.2 * std::abs(tick - 50), kNear);
    }
}

TEST_P(Engines, APlatformPushesAndThenCrushes) {
    Platform ram = mover("ram", -2, 1, 2, Axis::Horizontal, 6, 2);
    begin(course({slab("floor", 0, 0, 10), slab("wall", 4, 3, 1, 3), ram}));
    hold({}, 49);
    EXPECT_NEAR(x(), 2.5, kNear);
    EXPECT_FALSE(state().dead);
    hold({}, 40);
    EXPECT_TRUE(state().dead);
}

TEST_P(Engines, AFadingPlatformGoesAndComesBack) {
    Level level = course({fader("plank", 0, 0, 3, 0.5), slab("floor", -5, -2, 15)});
    level.platforms[0].returnTime = 1;
    begin(level);
    hold({}, 25);
    EXPECT_TRUE(state().motion.grounded);
    hold({}, 1);
    EXPECT_FALSE(state().motion.grounded);
    hold({}, 60);
    hold(kJump, 3);
    EXPECT_NEAR(y(), -1.5, kNear);  // Its underside is there again.
}

TEST_P(Engines, SpikesKillFromTheSideAndFromAbove) {
    for (const double top : {1.0, 0.0, -3.0}) {
        begin(course({slab("floor", 0, 0, 3), slab("spikes", 3, top, 9, 1, PlatformKind::Spiked)}));
        hold(kRight, 13);
        EXPECT_FALSE(state().dead);
        hold(kRight, 40);
        EXPECT_TRUE(state().dead) << top;
        EXPECT_GT(y(), -3.1);
    }
}

}  // namespace
}  // namespace foothold::test
