// Enemies, items and the time limit, by button presses in Box2D. The plain character walks 0.1 tiles a tick at 50 Hz,
// from x = 1.05.
#include <gtest/gtest.h>

#include "playtest/session.h"
#include "support/engines.h"
#include "support/levels.h"

namespace foothold::test {
namespace {

constexpr Buttons kFire{.fire = true};

Level hall(std::vector<Entity> entities) {
    Level level = course({slab("floor", 0, 0, 60), slab("far", 200, 0, 5)});
    level.entities = std::move(entities);
    return level;
}

Entity at(EntityKind kind, double x, double y = 0) {
    return {{"at-" + std::to_string(x)}, kind, x, y};
}

void hold(Session& session, Buttons buttons, int ticks) {
    for (int i = 0; i < ticks; ++i) session.tick(buttons);
}

/// The tick of the first death.
int ticksToDie(Session& session, Buttons buttons) {
    int ticks = 0;
    for (; session.score().deaths.empty() && ticks < 2000; ++ticks) session.tick(buttons);
    return ticks;
}

TEST(Sessions, ADeathRestartsFromTheLastCheckpointAndTheGoalEndsPlay) {
    Level level = gapLevel(3);
    level.entities = {at(EntityKind::Checkpoint, 4), at(EntityKind::Checkpoint, 8)};
    Session session(level);
    ticksToDie(session, kRight);
    hold(session, {}, 50);
    EXPECT_EQ(session.score().deaths.at(0).cause, Death::Fall);
    EXPECT_NEAR(session.state().position.x, 8, 0.005);
    EXPECT_FALSE(session.isTaken(0));
    for (int i = 0; i < 100; ++i) session.tick({Steer::Right, false, i > 20});
    EXPECT_TRUE(session.score().finished);
    EXPECT_EQ(session.score().jumps, 1);
    EXPECT_LT(session.state().position.x, 14.5);
}

TEST(Sessions, ACoinIsTakenOnceAndOnlyByTouch) {
    Session session(hall({at(EntityKind::Coin, 3), at(EntityKind::Coin, 5, 2)}));
    hold(session, kRight, 60);
    hold(session, {Steer::Left}, 21);
    EXPECT_EQ(session.score().coins, 1);
    hold(session, {Steer::None, false, true}, 20);
    EXPECT_EQ(session.score().coins, 2);
}

TEST(Sessions, APatrollingEnemyKillsWhenItArrives) {
    Entity walker = at(EntityKind::Enemy, 10);
    walker.back = 9;
    walker.speed = 5;
    Session session(hall({walker}));
    // The boxes meet when the middles are 0.85 apart, less the skin: after 8.11 tiles.
    EXPECT_EQ(ticksToDie(session, {}), 82);
    EXPECT_EQ(session.score().deaths.at(0).cause, Death::Enemy);
}

TEST(Sessions, LandingOnAnEnemyKillsItAndBouncesUnlessItIsSpikyOrShoots) {
    for (const EntityKind kind : {EntityKind::Enemy, EntityKind::SpikyEnemy, EntityKind::ShootingEnemy}) {
        Level level = hall({at(kind, 5)});
        level.entities[0].range = 1;
        level.character.enemyBounce = 10;
        Session session(level);
        session.tick({});
        hold(session, {Steer::Right, false, true}, 38);  // It comes down to 0.57 in tick 38, at x = 4.85.
        hold(session, {}, 20);
        const bool plain = kind == EntityKind::Enemy;
        EXPECT_EQ(session.score().kills, plain ? 1 : 0);
        EXPECT_EQ(session.score().deaths.size(), plain ? 0U : 1U);
        if (plain) {
            EXPECT_NEAR(session.state().position.y, 0.57 + 2.1, 0.005);
        }
    }
}

TEST(Sessions, EachEnemyTakesItsOwnDamageFromAHealthBarAndRecoveryProtects) {
    Level level = hall({at(EntityKind::SpikyEnemy, 3), at(EntityKind::SpikyEnemy, 5), at(EntityKind::SpikyEnemy, 12)});
    level.entities[0].damage = 10;
    level.entities[2].damage = 35;
    level.character.healthMode = HealthMode::Bar;
    Session session(level);
    hold(session, kRight, 200);
    EXPECT_EQ(session.health(), 100 - 10 - 35);
    EXPECT_EQ(session.score().hits, 2);
    EXPECT_NEAR(session.state().position.x, 1.05 + 0.1 * (200 - 2 * 15), 0.005);  // Knocked out for 0.3 s each time.
}

TEST(Sessions, AShootingEnemyFiresAtWhatItSeesInRange) {
    Level level = hall({at(EntityKind::ShootingEnemy, 7.05, 0.175)});  // Level with the character's middle.
    level.entities[0].shotSpeed = 5;
    Session seen(level);
    // It winds up for 25 ticks, and fires in the last. The shot has 6 - 0.5 - 0.13 tiles to go.
    EXPECT_EQ(ticksToDie(seen, {}), 24 + 54);
    EXPECT_EQ(seen.score().deaths.at(0).cause, Death::Shot);

    level.entities[0].range = 5.9;
    Session far(level);
    EXPECT_EQ(ticksToDie(far, {}), 2000);

    level.entities[0].range = 8;
    level.platforms.push_back(slab("cover", 4, 2, 0.5, 2));
    Session hidden(level);
    EXPECT_EQ(ticksToDie(hidden, {}), 2000);
}

TEST(Sessions, AClassicFireballFliesStraightAndAMarioLikeOneBouncesDownSteps) {
    for (const ShootingMode mode : {ShootingMode::None, ShootingMode::Classic, ShootingMode::Bouncing}) {
        Level level = course({slab("step", 0, 0, 3), slab("floor", 0, -3, 40), slab("far", 200, 0, 5)});
        level.entities = {at(EntityKind::ShootingEnemy, 20)};
        for (int i = 0; i < 6; ++i) level.entities.push_back(at(EntityKind::SpikyEnemy, 12 + i, -3));
        level.character.shootingMode = mode;
        Session session(level);
        session.tick(kFire);
        hold(session, {}, 100);
        EXPECT_EQ(session.enemies().all().front().alive, mode != ShootingMode::Classic);
        EXPECT_EQ(session.score().kills, mode == ShootingMode::None ? 0 : 1);
    }
}

TEST(Sessions, AFireballGoesTheWayLastFacedAndEndsAtAWall) {
    Level level = hall({at(EntityKind::Enemy, 9), at(EntityKind::Enemy, -5)});
    level.platforms.push_back(slab("wall", 5, 3, 0.05, 3));
    level.character.shootingMode = ShootingMode::Classic;
    Session session(level);
    session.tick(kFire);
    hold(session, {}, 50);
    EXPECT_EQ(session.score().kills, 0);
    session.tick({.steer = Steer::Left, .fire = true});
    hold(session, {}, 50);
    EXPECT_FALSE(session.enemies().all().back().alive);
}

TEST(Sessions, ShotsKeepTheirSpacingAndABurstCallsForARecharge) {
    const auto ticksOfShots = [](double interval) {
        Level level = hall({});
        level.character.shootingMode = ShootingMode::Classic;
        level.character.shotInterval = interval;  // Else 0.2 s between shots, 3 in a burst and 1 s to recharge.
        Session session(level);
        std::vector<int> ticks;
        for (int tick = 0; tick < 85; ++tick) {
            const std::size_t before = session.fireballs().all().size();
            session.tick(kFire);
            if (session.fireballs().all().size() > before) ticks.push_back(tick);
        }
        return ticks;
    };
    EXPECT_EQ(ticksOfShots(1), (std::vector{0, 10, 20, 70, 80}));
    EXPECT_EQ(ticksOfShots(0.3), (std::vector{0, 10, 20, 30, 40, 50, 60, 70, 80}));
}

TEST(Sessions, PowerUpsSwitchTheFireballsUntilTheNextDeath) {
    Level level = hall({at(EntityKind::PowerUp, 3), at(EntityKind::PowerUp, 6), at(EntityKind::Enemy, 9)});
    level.entities[1].grants = ShootingMode::Classic;
    Session session(level);
    hold(session, kRight, 20);
    EXPECT_EQ(session.shootingMode(), ShootingMode::Bouncing);
    hold(session, kRight, 30);
    EXPECT_EQ(session.shootingMode(), ShootingMode::Classic);
    ticksToDie(session, kRight);
    hold(session, {}, 25);
    EXPECT_EQ(session.shootingMode(), ShootingMode::None);
    EXPECT_FALSE(session.isTaken(0));
    EXPECT_EQ(session.score().powerUps, 2);
}

TEST(Sessions, RunningOutOfTheResourceBeginsTheLevelAgainWhateverTheCheckpoint) {
    Level level = hall({at(EntityKind::Checkpoint, 4), at(EntityKind::Coin, 6)});
    level.world.resourceDepletes = true;
    level.world.maxResource = 30;
    level.world.depletionSpeed = 10;
    Session session(level);
    EXPECT_EQ(ticksToDie(session, kRight), 150);
    EXPECT_EQ(session.score().deaths.at(0).cause, Death::Time);
    hold(session, {}, 20 + 50);
    EXPECT_NEAR(session.state().position.x, 1.05, 0.005);
    EXPECT_NEAR(session.secondsLeft().value(), 2, 1e-6);
    EXPECT_EQ(session.score().coins, 0);
}

TEST(Sessions, AChangeOfCharacterAppliesInMidAir) {
    Level level = hall({});
    Session session(level);
    session.tick({});
    hold(session, {Steer::Right, false, true}, 10);
    level.character.maxAirSpeed = 10;
    level.character.tickRate = 100;
    session.setCharacter(level.character);
    hold(session, kRight, 20);
    EXPECT_NEAR(session.state().position.x, 1.05 + 1 + 2, 0.005);
    EXPECT_NEAR(session.state().position.y, 1.55 + 20 * 0.055 - 0.0025 * 210, 0.005);
}

}  // namespace
}  // namespace foothold::test
