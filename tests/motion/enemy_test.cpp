// How each kind of enemy moves. The plain character is 1 by 1, at 50 Hz.
#include <gtest/gtest.h>

#include "motion/enemy_group.h"
#include "support/levels.h"

namespace foothold::test {
namespace {

/// One enemy, and a character who stands where it is told.
struct Stage {
    Stage(std::vector<Platform> platforms, const Entity& entity) : terrain(levelOf(std::move(platforms), entity)) {}

    static Level levelOf(std::vector<Platform> platforms, const Entity& entity) {
        Level level = course(std::move(platforms));
        level.world.deathHeight = -20;
        level.entities = {entity};
        return level;
    }

    /// The first tick with a hit, or 0.
    int wait(Vec2 feet, int ticks) {
        int hitAt = 0;
        state.position = feet;
        for (int i = 0; i < ticks; ++i) {
            ++state.clock;
            if (group.step(feet, state).hitBy != nullptr && hitAt == 0) hitAt = state.clock;
        }
        return hitAt;
    }
    const Enemy& enemy() const { return group.all().front(); }
    Vec2 feet() const { return Vec2{enemy().entity->x, enemy().entity->y} + enemy().offset; }

    Terrain terrain;
    EnemyGroup group{terrain};
    PlayState state;
};

/// 0.1 tiles a tick. It bumps with a box 0.5 wide.
Entity walkerAt(double x) {
    return {.id = {"w"}, .kind = EntityKind::Enemy, .x = x, .width = 1, .movement = Movement::Walk, .speed = 5};
}

TEST(Walkers, SleepUntilTheCharacterIsNearAndThenSetOffTowardIt) {
    for (const double side : {-1.0, 1.0}) {
        Stage stage({slab("floor", 0, 0, 60)}, walkerAt(30));
        stage.wait({30 + side * 10.1, 5}, 20);
        EXPECT_EQ(stage.feet(), (Vec2{30, 0}));
        stage.wait({30 + side * 9.9, 5}, 20);
        EXPECT_NEAR(stage.feet().x, 30 + side * 2, 1e-6);
    }
}

TEST(Walkers, TurnAtWalls) {
    Stage stage({slab("floor", 0, 0, 60), slab("wall", 26, 1, 1)}, walkerAt(30.05));
    stage.wait({25, 5}, 28 + 1 + 10);  // To 27.25, a tick to turn, and back.
    EXPECT_NEAR(stage.feet().x, 28.25, 1e-6);
}

TEST(Walkers, FallOffLedgesUnlessTheyTurnThere) {
    const std::vector<Platform> ledge{slab("high", 28, 0, 10), slab("low", 0, -5, 60)};
    Stage falls(ledge, walkerAt(30));
    falls.wait({25, 9}, 22 + 24);  // Five tiles at 40 tiles/s² take half a second.
    EXPECT_GT(falls.feet().y, -5);
    falls.wait({25, 9}, 2);
    EXPECT_EQ(falls.feet().y, -5);

    Entity careful = walkerAt(30);
    careful.turnsAtLedges = true;
    Stage turns(ledge, careful);
    turns.wait({25, 9}, 1000);
    EXPECT_EQ(turns.feet().y, 0);

    Stage lost({ledge.front()}, walkerAt(30));
    lost.wait({25, 9}, 200);
    EXPECT_FALSE(lost.enemy().alive);
}

TEST(Walkers, HopAsHighAsTheyAreTold) {
    Entity hopper = walkerAt(30);
    hopper.hop = 3;
    Stage stage({slab("floor", 0, 0, 60)}, hopper);
    double highest = 0;
    for (int i = 0; i < 100; ++i) {
        stage.wait({25, 9}, 1);
        highest = std::max(highest, stage.feet().y);
    }
    EXPECT_NEAR(highest, 3, 0.01);
}

TEST(Plants, RiseAndSinkButStayInWhileTheCharacterIsNear) {
    const Entity plant{.id = {"p"}, .kind = EntityKind::Plant, .x = 10, .height = 1, .speed = 2, .pause = 1};
    Stage stage({slab("floor", 0, 0, 60)}, plant);
    for (const double top : {0.0, 0.0, 1.0, 1.0, 1.0, 0.0}) {
        stage.wait({0, 0}, 25);
        EXPECT_NEAR(stage.enemy().box().top, top, 1e-6);
    }
    EXPECT_EQ(stage.wait({10, 0}, 500), 0);
    stage.wait({0, 0}, 25);
    EXPECT_GT(stage.wait({10, 0}, 1), 0);
}

TEST(Cannons, FireThroughWallsOnTheirBeatButNotAtWhoeverIsOnTop) {
    const Entity cannon{
        .id = {"c"}, .kind = EntityKind::Cannon, .x = 10, .width = 1, .shotInterval = 2, .shotSpeed = 5};
    const std::vector<Platform> walled{slab("floor", 0, 0, 60), slab("wall", 12, 3, 1, 3)};
    // Fired at tick 100, it has 4.05 tiles to go.
    EXPECT_EQ(Stage(walled, cannon).wait({15.05, 0}, 200), 140);
    EXPECT_EQ(Stage(walled, cannon).wait({4.95, 0}, 200), 140);
    EXPECT_EQ(Stage(walled, cannon).wait({10.5, 0}, 500), 0);
    EXPECT_EQ(Stage(walled, cannon).wait({18.5, 0}, 500), 0);

    Stage stage(walled, cannon);
    stage.wait({15, 3}, 149);
    stage.state.position = {15, 0.5};
    const Clash clash = stage.group.step({15, 0.8}, stage.state);
    EXPECT_EQ(std::pair(clash.stomped, clash.hitBy == nullptr), std::pair(1, true));
}

TEST(Hazards, HurtOnlyWhileOnAndDoNotBurn) {
    const Entity hazard{.id = {"h"}, .kind = EntityKind::Hazard, .x = 10, .onTime = 1, .offTime = 2, .phase = 1.01};
    Stage stage({slab("floor", 0, 0, 60)}, hazard);
    EXPECT_EQ(stage.wait({10, 0}, 110), 100);
    EXPECT_FALSE(stage.group.burn({10, 0.3}, {0.1, 0}));
}

}  // namespace
}  // namespace foothold::test
