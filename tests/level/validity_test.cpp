#include <gmock/gmock.h>

#include <cmath>

#include "support/levels.h"

namespace foothold::test {
namespace {

using testing::HasSubstr;

template <class Thing>
std::string complaint(const Thing& thing) {
    return check(thing).value_or(Violation{}).cause;
}

TEST(Validity, DefaultsAreValid) {
    EXPECT_EQ(complaint(Character()), "");
    EXPECT_EQ(complaint(Player()), "");
    EXPECT_EQ(complaint(slab("a", 0, 0, 1)), "");
}

TEST(Validity, ANumberOutOfRangeIsNamedWithItsRange) {
    EXPECT_EQ(complaint(slab("a", 0, 0, -2)), "width must be from 0.05 to 10000 tiles, got -2");
    EXPECT_THAT(complaint(slab("a", NAN, 0, 1)), HasSubstr("x must be"));
}

TEST(Validity, AMovingPlatformMustTravel) {
    EXPECT_THAT(complaint(mover("m", 0, 0, 2, Axis::Vertical, 0, 1)), HasSubstr("must travel"));
    EXPECT_THAT(complaint(mover("m", 0, 0, 2, Axis::Vertical, 400, 1)), HasSubstr("would take 800 s"));
}

TEST(Validity, ACharacterMustBeAbleToStartAndToStop) {
    Character stuck;
    stuck.stopSpeed = 1;  // It gains 36 / 60 = 0.6 tiles/s in a tick.
    EXPECT_THAT(complaint(stuck), HasSubstr("never moves"));
    Character sliding;
    sliding.groundDeceleration = 0;
    EXPECT_THAT(complaint(sliding), HasSubstr("never stops"));
}

TEST(Validity, IdsCannotBeMistakenForSurfaceIds) {
    EXPECT_THAT(complaint(ObjectId{"a:2"}), HasSubstr("colon"));
    EXPECT_THAT(complaint(ObjectId{""}), HasSubstr("1 to 100"));
}

TEST(Validity, TheGoalPlatformMustExistAndBeSafe) {
    const std::vector platforms{slab("spikes", 0, 0, 2, 1, PlatformKind::Spiked)};
    EXPECT_THAT(check(Goal{GoalKind::Platform, {"nope"}}, platforms).value_or(Violation{}).cause,
                HasSubstr("no platform"));
    EXPECT_THAT(check(Goal{GoalKind::Platform, {"spikes"}}, platforms).value_or(Violation{}).cause,
                HasSubstr("spiked"));
}

TEST(Platforms, AGroundedOneReachesTheDeathHeight) {
    EXPECT_EQ(boundsOf(slab("a", 1, 3, 2, 1, PlatformKind::Grounded), -4), (Rect{1, -4, 3, 3}));
}

TEST(Platforms, AMovingOneSweepsBothWays) {
    Platform lift = mover("lift", 0, 5, 2, Axis::Vertical, 3, 1);
    lift.back = 2;
    EXPECT_EQ(sweptBoundsOf(lift, -4), (Rect{0, 2.5, 2, 8}));
}

TEST(Levels, AFreshIdSkipsThoseInUse) {
    EXPECT_EQ(freshId(course({slab("platform-1", 0, 0, 1), slab("platform-3", 0, 0, 1)}), "platform").text,
              "platform-2");
}

}  // namespace
}  // namespace foothold::test
