// Each move by button presses, in Box2D and in the analysis's sweep. Expected values come from the plain character's
// arithmetic: 0.1 tiles a tick sideways, and 0.01 tiles a tick lost to gravity in each tick.
#include "support/engines.h"

namespace foothold::test {
namespace {

constexpr Buttons kUp{.lean = Lean::Up};
constexpr Buttons kDown{.lean = Lean::Down};

class Moves : public BothEngines {
protected:
    static Level floorWith(std::vector<Platform> more = {}) {
        more.insert(more.begin(), slab("floor", 0, 0, 40));
        return course(std::move(more));
    }

    /// Holds the buttons for some ticks and then nothing, and returns the greatest height.
    double apex(Buttons buttons, int ticks) {
        double highest = y();
        for (int tick = 0; tick < 150; ++tick) {
            hold(tick < ticks ? buttons : Buttons{}, 1);
            highest = std::max(highest, y());
        }
        return highest;
    }
};

INSTANTIATE_TEST_SUITE_P(Both, Moves, testing::Values("Box2D", "Sweep"), [](const auto& info) { return info.param; });

TEST_P(Moves, ATieredJumpHasThreeHeightsAndNoneBetween) {
    Level level = floorWith();
    level.character.hasJumpTiers = true;
    level.character.tierBoost = 2.5;  // 0.05 a tick, at ticks 5 and 10.
    begin(level);
    // Five ticks rise 0.9, and the boost then gives a whole jump again.
    for (const auto& [ticks, height] : {std::pair(1, 2.1), {5, 2.1}, {6, 3.0}, {10, 3.0}, {11, 3.9}, {40, 3.9}})
        EXPECT_NEAR(apex(kJump, ticks), height, kNear) << ticks;
}

TEST_P(Moves, AHighJumpGoesHigherAndLessFar) {
    Level level = floorWith();
    level.character.hasHighJump = true;
    level.character.highJumpSpeed = 15;
    level.character.highJumpControl = 0.25;
    begin(level);
    hold({Steer::Right, false, true, Lean::Up}, 30);
    EXPECT_NEAR(y(), 0.3 * 31 / 2, kNear);
    EXPECT_NEAR(x(), 1 + 30 * 0.025, kNear);
    hold({}, 50);
    EXPECT_NEAR(apex(kJump, 50), 2.1, kNear);
}

TEST_P(Moves, AStompGoesStraightDownWhateverIsHeld) {
    Level level = floorWith();
    level.character.hasStomp = true;
    level.character.stompSpeed = 25;
    begin(level);
    hold({Steer::Right, false, true}, 20);
    hold({.steer = Steer::Right, .lean = Lean::Down}, 1);
    hold(kRight, 3);
    EXPECT_NEAR(y(), 2.1 - 4 * 0.5, kNear);
    EXPECT_NEAR(x(), 3, kNear);
    hold(kRight, 11);  // One to land, and ten to walk.
    EXPECT_NEAR(x(), 4, kNear);
}

TEST_P(Moves, ADiveLocksItsSpeedAndComesOnceBetweenLandings) {
    Level level = floorWith();
    level.character.hasDive = true;
    level.character.diveSpeed = 15;
    level.character.diveLift = 5;
    level.character.diveTime = 0.2;
    begin(level);
    hold(kJump, 20);
    hold({.steer = Steer::Right, .dive = true}, 1);
    hold({Steer::Left}, 9);
    EXPECT_NEAR(x(), 1 + 10 * 0.3, kNear);
    EXPECT_NEAR(y(), 2.1 + 0.55, kNear);
    hold({.steer = Steer::Left, .dive = true}, 5);
    EXPECT_NEAR(x(), 3.5, kNear);
}

TEST_P(Moves, PushingAgainstAWallSlowsAFall) {
    Level level = floorWith({slab("wall", 1.5, 40, 1, 40)});
    level.character.hasWallSlide = true;
    level.character.wallSlideSpeed = 2;
    level.start.y = 30;
    begin(level);
    hold(kRight, 10);
    const double before = y();
    hold(kRight, 50);
    EXPECT_NEAR(before - y(), 2, kNear);
    hold({}, 10);
    EXPECT_NEAR(state().motion.vy, -0.14, 1e-4);
}

TEST_P(Moves, AWallJumpKicksAwayButNotOffTheLevelsSideWall) {
    Level level = floorWith({slab("wall", 1.5, 40, 1, 40)});
    level.character.hasWallJump = true;
    level.character.wallJumpSpeed = 10;
    level.character.wallJumpPush = 10;
    level.character.wallJumpLock = 0.1;
    begin(level);
    hold({Steer::Right, false, true}, 19);
    hold(kRight, 1);
    hold({Steer::Right, false, true}, 5);
    EXPECT_NEAR(x(), 1 - 5 * 0.2, kNear);
    EXPECT_NEAR(y(), 2.1 + 0.9, kNear);

    level.platforms.pop_back();
    level.goal.platform = {"floor"};
    level.world.hasRightWall = true;
    level.world.rightWall = 1.5;
    begin(level);
    hold({Steer::Right, false, true}, 19);
    hold(kRight, 1);
    hold({Steer::Right, false, true}, 5);
    EXPECT_NEAR(x(), 1, kNear);
    EXPECT_LT(y(), 2.1);
}

TEST_P(Moves, DownDropsThroughOneOneWayPlatformAndNoSolidOne) {
    Level level = course({slab("upper", 0, 4, 5, 0.5, PlatformKind::OneWay),
                          slab("lower", 0, 2, 5, 0.5, PlatformKind::OneWay), slab("floor", 0, 0, 5)});
    begin(level);
    hold(kDown, 60);
    EXPECT_NEAR(y(), 4, kNear);

    level.character.dropsThrough = true;
    begin(level);
    for (const double storey : {2, 0, 0}) {
        hold(kDown, 60);
        EXPECT_NEAR(y(), storey, kNear);
        hold({}, 1);
    }
}

TEST_P(Moves, ALadderIsClimbedHungOnStoodOnAndGoneDown) {
    begin(floorWith({ladder("ladder", 0.75, 6, 6)}));
    hold(kUp, 30);
    hold({}, 50);
    EXPECT_NEAR(y(), 3, kNear);
    EXPECT_NEAR(x(), 1.25, kNear);  // It pulls the climber to its middle.
    hold(kUp, 60);
    EXPECT_NEAR(y(), 6, kNear);
    EXPECT_TRUE(state().motion.grounded);
    hold(kDown, 11);
    EXPECT_NEAR(y(), 6 - 0.05 - 1, kNear);
    hold(kJump, 20);
    EXPECT_NEAR(y(), 4.95 + 2.1, kNear);
}

TEST_P(Moves, UpCatchesALadderInFlight) {
    begin(floorWith({ladder("ladder", 2.55, 9, 7)}));
    hold({Steer::Right, false, true, Lean::Up}, 17);
    hold({}, 100);
    EXPECT_NEAR(x(), 3.05, kNear);
    EXPECT_TRUE(state().hangs());
}

TEST_P(Moves, ASpringThrowsAsHighAsItsSpeedSays) {
    Level level = course({spring("spring", 0.5, 0, 20), slab("far", 30, 0, 5)});
    level.start = {1, 1};
    level.character.dynamicJump = true;  // Letting go of jump must not cut it short.
    begin(level);
    EXPECT_NEAR(apex({}, 0), 0.4 * 41 / 2, kNear);
}

TEST_P(Moves, TheSecondHitKillsOnceTheKnockOutAndTheRecoveryAreOver) {
    Level level =
        course({slab("floor", 0, 0, 2), slab("spikes", 2, 0, 40, 1, PlatformKind::Spiked), slab("far", 50, 0, 2)});
    level.character.healthMode = HealthMode::TwoShots;
    level.character.knockedTime = 0.4;
    level.character.recoveryTime = 1;
    begin(level);
    hold(kRight, 6);
    EXPECT_EQ(state().damage, 1);
    hold({Steer::Right, false, true}, 20);
    EXPECT_NEAR(x(), 1.6, kNear);
    EXPECT_NEAR(y(), 0, kNear);
    hold(kRight, 49);
    EXPECT_FALSE(state().dead);
    EXPECT_NEAR(x(), 6.5, kNear);
    hold(kRight, 1);
    EXPECT_EQ(state().dead, Death::Spikes);
}

TEST_P(Moves, AHealthBarLastsAsManyHitsAsItsDamageAllows) {
    Level level = course({slab("spikes", 0, 0, 4, 1, PlatformKind::Spiked), slab("far", 50, 0, 2)});
    level.character.healthMode = HealthMode::Bar;
    level.character.spikesDamage = 30;
    level.character.knockedTime = 0;
    level.character.recoveryTime = 1;
    begin(level);
    hold({}, 149);
    EXPECT_EQ(state().damage, 90);
    EXPECT_FALSE(state().dead);
    hold({}, 1);
    EXPECT_EQ(state().dead, Death::Spikes);
}

TEST_P(Moves, NothingFallsThroughARisingOneWayPlatform) {
    for (const double speed : {1.0, 8.0, 25.0}) {
        for (const double height : {0.0, 0.3, 5.0, 60.0}) {
            Platform lift = mover("lift", 0, 0, 3, Axis::Vertical, 100, speed);
            lift.oneWay = true;
            lift.height = 0.05;
            Level level = course({lift});
            level.start.y = height;
            begin(level);
            for (int tick = 2; tick <= 150; ++tick) {
                hold(tick == 100 ? kJump : Buttons{}, 1);
                ASSERT_GT(y(), tick * speed / 50 - 0.02) << speed << " from " << height << " at " << tick;
            }
        }
    }
}

TEST_P(Moves, ARisingOneWayPlatformPicksUpWhoeverStandsOverItAndASinkingOnePasses) {
    Platform lift = mover("lift", 0, -2, 3, Axis::Vertical, 6, 5);
    lift.oneWay = true;
    begin(floorWith({lift}));
    hold({}, 49);
    EXPECT_NEAR(y(), 3, kNear);

    lift.y = 4;
    lift.back = 6;
    lift.forward = 0;
    begin(floorWith({lift}));
    hold({}, 59);
    EXPECT_NEAR(y(), 0, kNear);
    EXPECT_FALSE(state().dead);
}

TEST_P(Moves, NothingTunnelsAtTheHighestSpeedsThatACharacterMayHave) {
    Level level =
        course({slab("floor", 0, 0, 300, 0.05), slab("wall", 200, 50, 0.05, 50), slab("roof", 190, 20, 10, 0.05)});
    Character& c = level.character;
    c.tickRate = 15;
    c.width = c.height = 0.1;
    c.movementType = MovementType::RunOnly;
    c.maxGroundSpeed = c.maxAirSpeed = c.takeoffSpeed = 100;
    c.runningMultiplier = 5;  // 33 tiles a tick.
    c.hasStomp = true;
    c.stompSpeed = 200;
    ASSERT_FALSE(check(c));
    begin(level);
    hold(kRight, 10);
    EXPECT_NEAR(x(), 199.95, kNear);
    hold(kJump, 4);
    EXPECT_NEAR(y(), 19.85, kNear);
    hold(kDown, 3);
    EXPECT_NEAR(y(), 0, kNear);
}

TEST_P(Moves, SeamsSnagNeitherAWallSlideNorADiveUnderATiledCeiling) {
    std::vector<Platform> tiles;
    for (int i = 1; i <= 30; ++i) tiles.push_back(slab("wall" + std::to_string(i), 1.5, i, 1));
    Level level = floorWith(tiles);
    level.character.hasWallSlide = true;
    level.character.wallSlideSpeed = 0.5;
    level.start.y = 25;
    begin(level);
    hold(kRight, 1000);
    EXPECT_NEAR(y(), 25 - 10.01, 0.02);

    tiles.clear();
    for (int i = 0; i < 30; ++i) tiles.push_back(slab("roof" + std::to_string(i), i, 2.3, 1));
    level = floorWith(tiles);
    level.character.hasDive = true;
    level.character.diveSpeed = 50;
    level.character.diveTime = 0.2;
    begin(level);
    hold({.steer = Steer::Right, .dive = true}, 10);
    EXPECT_NEAR(x(), 11, kNear);
}

}  // namespace
}  // namespace foothold::test
