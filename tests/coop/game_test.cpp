#include <gmock/gmock.h>

#include "playtest/coop_game.h"
#include "support/coop.h"

namespace foothold::test {
namespace {

void hold(CoopGame& game, const CoopButtons& buttons, int ticks) {
    for (int tick = 0; tick < ticks; ++tick) game.tick(buttons);
}

CoopButtons steering(Friend who, Steer steer) {
    CoopButtons buttons;
    buttons.steer[who] = steer;
    return buttons;
}

double pixelsUp(const CoopGame& game, Friend who) {
    return game.figure(who)->foot.y * kPixelsPerTile;
}

/// Jumps, and returns the most pixels that the circle's foot gets above the floor.
double jump(CoopGame& game) {
    game.tick({.jump = true});
    double highest = 0;
    for (int tick = 0; tick < 240; ++tick) {
        game.tick({});
        highest = std::max(highest, pixelsUp(game, Friend::Circle));
    }
    return highest;
}

TEST(CoopGame, TheAssistedJumpTakesAGemThatTheCirclesBestJumpFallsShortOf) {
    const Level level = coopField({{136, 200}});  // Straight above the circle.
    CoopGame game(level);
    hold(game, {}, 30);
    EXPECT_NEAR(jump(game), 437.0 * 437 / (2 * 299.1), 5);
    EXPECT_FALSE(game.won());

    // The circle jumps, and the rectangle slides under it and stretches.
    hold(game, {.flatten = true}, 12);
    game.tick({.jump = true});
    hold(game, {}, 15);
    hold(game, steering(Friend::Rectangle, Steer::Left), 62);
    hold(game, {}, 150);
    hold(game, {.stretch = true}, 90);
    EXPECT_NEAR(pixelsUp(game, Friend::Circle), 200, 2);
    EXPECT_FALSE(game.won());
    jump(game);
    EXPECT_TRUE(game.won());
}

TEST(CoopGame, SpeedsAreTheGamesOwnAndTheCircleRolls) {
    CoopGame game(without(coopField({{600, 100}}), EntityKind::Rectangle));
    hold(game, {}, 10);
    hold(game, steering(Friend::Circle, Steer::Right), 60);
    EXPECT_NEAR(game.figure(Friend::Circle)->velocity.x * 32, 118, 1);
    hold(game, steering(Friend::Circle, Steer::Right), 60);
    EXPECT_NEAR(game.figure(Friend::Circle)->velocity.x * 32, 200, 1);
    EXPECT_NEAR(game.figure(Friend::Circle)->turn * kCircleRadius, game.figure(Friend::Circle)->foot.x - 3, 0.05);
}

TEST(CoopGame, EachStandsOnTheOtherAndTheRectangleCarries) {
    const Level level = coopField({{600, 100}});
    CoopGame stacked(level, {coop::Takeoff{{10, 0.1}}, coop::Takeoff{{10, 3}}});
    hold(stacked, {}, 90);
    EXPECT_NEAR(pixelsUp(stacked, Friend::Rectangle), 80, 2);

    CoopGame riding(level, {coop::Takeoff{{10, 4}}, coop::Takeoff{{10, 0.1}}});
    hold(riding, {}, 60);
    hold(riding, steering(Friend::Rectangle, Steer::Right), 120);
    EXPECT_GT(riding.figure(Friend::Circle)->foot.x, 17);
    EXPECT_NEAR(pixelsUp(riding, Friend::Circle), 100, 2);
}

TEST(CoopGame, AColouredWallStopsOnlyOne) {
    for (const auto& [blocks, stopped, free] : {std::tuple(Stops::Circle, Friend::Circle, Friend::Rectangle),
                                                {Stops::Rectangle, Friend::Rectangle, Friend::Circle}}) {
        for (const Friend who : kFriends) {
            CoopGame game(without(coopField({{600, 100}}, {obstacle("wall", 600, 400, 32, 360, blocks)}),
                                  who == Friend::Circle ? EntityKind::Rectangle : EntityKind::Circle));
            hold(game, steering(who, Steer::Right), 400);
            EXPECT_EQ(game.figure(who)->foot.x > 20, who == free) << nameOf(stopped);
        }
    }
}

TEST(CoopGame, TheRectangleKeepsItsAreaSlidesOverSeamsAndClimbsAStep) {
    CoopGame game(without(coopField({{600, 100}}, {obstacle("a", 500, 696, 100, 64), obstacle("b", 600, 696, 100, 64),
                                                   obstacle("c", 700, 696, 540, 64)}),
                          EntityKind::Circle));
    hold(game, steering(Friend::Rectangle, Steer::Right), 200);
    EXPECT_NEAR(pixelsUp(game, Friend::Rectangle), 0, 1);
    hold(game, {.stretch = true}, 60);
    EXPECT_EQ(rectangleAt({}, game.figure(Friend::Rectangle)->height).width() * 32, 50);
    hold(game, steering(Friend::Rectangle, Steer::Right), 400);
    EXPECT_NEAR(pixelsUp(game, Friend::Rectangle), 64, 1);
    EXPECT_GT(game.figure(Friend::Rectangle)->foot.x, 36);
}

TEST(CoopGame, AnElevatorWaitsForItsGemsAndTimeRunsOut) {
    Platform lift = obstacle("lift", 200, 728, 200, 32);
    lift.kind = PlatformKind::Moving;
    lift.axis = Axis::Vertical;
    lift.gemsNeeded = 1;
    lift.repeats = false;
    Level level = coopField({{296, 540}, {1000, 100}}, {lift});
    level.entities[1].y = 1;
    level.world.maxResource = 6;
    CoopGame game(level);
    hold(game, {}, 60);
    EXPECT_NEAR(pixelsUp(game, Friend::Rectangle), 32, 1);
    hold(game, {.stretch = true}, 240);
    EXPECT_NEAR(pixelsUp(game, Friend::Rectangle), 32 + 4 * 32, 1);
    EXPECT_FALSE(game.late());
    hold(game, {}, 100);
    EXPECT_TRUE(game.late());
    EXPECT_EQ(game.seconds(), 6);
}

}  // namespace
}  // namespace foothold::test
