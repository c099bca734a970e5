#include <gtest/gtest.h>

#include <cmath>

#include "support/levels.h"

#include "difficulty/motor/enemy_meetings.h"
#include "playtest/box2d_game.h"
#include "playtest/validation.h"

namespace foothold::test {
namespace {

/// A step so easy that only enemies can spoil it.
Level corridor(std::vector<Entity> entities) {
    Level level = course({slab("a", 0, 0, 30), slab("b", 30, -1, 10)});
    level.entities = std::move(entities);
    return level;
}

Entity enemy(EntityKind kind, double x, double y = 0) {
    return {{"at-" + std::to_string(x)}, kind, x, y};
}

Rating ratingOf(const Level& level, const Settings& settings = steady()) {
    const Analysis analysis = analyse(level, settings);
    return analysis.ratingOf(*edgeNamed(*analysis.graph, "a", "b"));
}

TEST(EnemyRisk, AnEnemyInTheWayCostsTheLapseAndTheMistimedHops) {
    // The jump is above 0.65 from tick 4 to tick 37. Passing takes 1.7 tiles, or 17. The error is hypot(3, 2.5) ticks.
    const double error = std::hypot(3, 2.5) * std::sqrt(2);
    EXPECT_EQ(ratingOf(corridor({})).probability.value, 1);
    // Windows are measured in steps of two ticks.
    const auto riskOf = [&](double ticks) { return 0.03 + 0.97 * std::erfc(ticks / 2 / error); };
    EXPECT_NEAR(ratingOf(corridor({enemy(EntityKind::Enemy, 15)})).deathShare(), 0.03, 0.002);
    const double spiky = ratingOf(corridor({enemy(EntityKind::SpikyEnemy, 15)})).deathShare();
    EXPECT_GT(spiky, riskOf(17 + 2));
    EXPECT_LT(spiky, riskOf(17 - 2));
    EXPECT_EQ(ratingOf(corridor({enemy(EntityKind::Enemy, 15, 6)})).probability.value, 1);
}

TEST(EnemyRisk, OneThatCannotBeJumpedLowersTheChanceButDoesNotCloseTheWay) {
    Level level = corridor({enemy(EntityKind::Enemy, 15)});
    level.platforms.push_back(slab("roof", 10, 20, 10, 18.8));
    EXPECT_TRUE(checkLevel(level).completable);
    EXPECT_NEAR(ratingOf(level).probability.value, 0.1, 1e-9);
    level.entities.push_back({{"late"}, EntityKind::PowerUp, 20, 0});
    EXPECT_NEAR(ratingOf(level).probability.value, 0.1, 1e-9);
    level.entities.back().x = 5;
    EXPECT_NEAR(ratingOf(level).probability.value, 0.97, 1e-9);
    level.entities.pop_back();
    level.character.shootingMode = ShootingMode::Classic;
    EXPECT_NEAR(ratingOf(level).probability.value, 0.97, 1e-9);
}

TEST(EnemyRisk, OneOnTheStartSpoilsTheLevel) {
    EXPECT_NEAR(analyse(corridor({enemy(EntityKind::SpikyEnemy, 1)})).outcomes.finish, 0.1, 1e-9);
}

TEST(EnemyRisk, APatrolAcrossAJumpAndAShooterNearItEachLowerIt) {
    Level level = gapLevel(3);
    const double bare = ratingOf(level).probability.value;
    Entity flyer = enemy(EntityKind::SpikyEnemy, 11.5, -2);
    flyer.axis = Axis::Vertical;
    flyer.forward = 6;
    for (const Entity& threat : {flyer, enemy(EntityKind::ShootingEnemy, 5, 3)}) {
        level.entities = {threat};
        level.entities[0].shotSpeed = 30;
        const Rating rating = ratingOf(level);
        EXPECT_GT(rating.enemyRisk, 0.005);
        EXPECT_NEAR(rating.probability.value, bare * (1 - rating.enemyRisk), 1e-9);
    }
}

TEST(EnemyRisk, WithHealthAHitCostsThatAndOnlyTheLastOneKills) {
    Level level = corridor({enemy(EntityKind::Enemy, 6), enemy(EntityKind::Enemy, 17), enemy(EntityKind::Enemy, 28)});
    level.platforms[0].width = level.platforms[1].x = 40;
    Settings settings = steady();
    settings.player.enemyLapse = 0.5;
    settings.player.timingError = settings.player.aimError = 0;
    EXPECT_NEAR(analyse(level, settings).outcomes.finish, 1.0 / 8, 1e-9);
    level.character.healthMode = HealthMode::TwoShots;
    EXPECT_EQ(ratingOf(level, settings).probability.value, 1);
    EXPECT_NEAR(analyse(level, settings).outcomes.finish, 4.0 / 8, 1e-9);
    level.character.healthMode = HealthMode::Bar;
    level.character.maxHealth = 75;
    EXPECT_NEAR(analyse(level, settings).outcomes.finish, 7.0 / 8, 1e-9);
}

TEST(EnemyRisk, APlayerWhoHasJustMetOneDoesNotOverlookTheNext) {
    Settings settings = steady();
    settings.player.enemyLapse = 0.5;
    settings.player.timingError = settings.player.aimError = 0;
    const auto finishWithSecondAt = [&](double x) {
        return analyse(corridor({enemy(EntityKind::Enemy, 8), enemy(EntityKind::Enemy, x)}), settings).outcomes.finish;
    };
    EXPECT_NEAR(finishWithSecondAt(16), 0.5, 1e-9);
    EXPECT_NEAR(finishWithSecondAt(20), 0.25, 1e-9);
}

TEST(EnemyRisk, AWalkerPassesUnderOneWhoHopsOnTheSpot) {
    Entity walker = enemy(EntityKind::SpikyEnemy, 25);
    walker.movement = Movement::Walk;
    walker.speed = 5;
    const Graph graph = buildGraph(corridor({walker}));
    const Encounter encounter = encountersOnFoot(graph).back();
    Box2dGame game(*graph.terrain);
    int moments = 0;
    for (int at = 0; at < 200; ++at)
        moments += playDodge(game, *graph.tables, encounter, DodgeStyle::StandingHop, at) ? 1 : 0;
    EXPECT_NEAR(moments, 34 - 17, 2);  // Ticks above it, less those that it takes to pass.
}

TEST(EnemyRisk, EachOfARowIsPaidForOnce) {
    Settings settings = steady();
    settings.player.enemyLapse = 0;
    settings.player.timingError = 0.15;
    const auto chanceWith = [&](std::vector<Entity> row) {
        return ratingOf(corridor(std::move(row)), settings).probability.value;
    };
    const double lone = chanceWith({enemy(EntityKind::SpikyEnemy, 12)});
    ASSERT_LT(lone, 0.9);
    EXPECT_NEAR(chanceWith({enemy(EntityKind::SpikyEnemy, 12), enemy(EntityKind::SpikyEnemy, 17.5)}), lone * lone,
                0.05);
}

TEST(EnemyRisk, MissingOntoSpikesKillsOrCostsHealth) {
    Level level = gapLevel(4.7);
    level.platforms.push_back(slab("spikes", 10, -0.5, 4.7, 1, PlatformKind::Spiked));
    const Rating frail = ratingOf(level);
    ASSERT_GT(frail.deathShare(), 0.1);
    level.character.healthMode = HealthMode::Bar;
    const Rating tough = ratingOf(level);
    EXPECT_LT(tough.deathShare(), 0.01);
    EXPECT_NEAR(tough.harms.at(0).share, frail.deathShare(), 0.05);
    EXPECT_EQ(tough.harms.at(0).cost, 25);
}

TEST(EnemyRisk, AWalkerThatFallsOffALedgeIsMetBelowAndOneThatTurnsIsNot) {
    Entity walker = enemy(EntityKind::SpikyEnemy, 20, 5);
    walker.movement = Movement::Walk;
    Level level = corridor({walker});
    level.platforms.push_back(slab("shelf", 19.5, 5, 3));
    level.entities[0].wakeRange = 18;
    EXPECT_GT(ratingOf(level).enemyRisk, 0.025);
    level.entities[0].turnsAtLedges = true;
    EXPECT_EQ(ratingOf(level).enemyRisk, 0);
}

TEST(EnemyRisk, AHazardTooHighToJumpIsWaitedOutAndTheShorterItsRestTheWorse) {
    Entity beam = enemy(EntityKind::Hazard, 15);
    beam.height = 6;
    beam.onTime = 1;
    const auto riskWith = [&](double offTime) {
        beam.offTime = offTime;
        return ratingOf(corridor({beam})).enemyRisk;
    };
    // Passing takes 0.34 s, so a player who does not look is hit in 1.34 s of the 4.
    EXPECT_NEAR(riskWith(3), 0.03 * 1.34 / 4, 0.03 / 12);
    EXPECT_GT(riskWith(0.5), 0.15);
    EXPECT_NEAR(riskWith(0), 0.9, 1e-9);
}

TEST(EnemyRisk, DirectPlayersDieWhereTheEnemiesAreAndTheMirrorImageIsAsHard) {
    Entity walker = enemy(EntityKind::SpikyEnemy, 25);
    walker.movement = Movement::Walk;
    const Entity cannon = enemy(EntityKind::Cannon, 12);
    Level level = corridor({walker, cannon});
    const PlayOutcomes outcomes = analyse(level).outcomes;
    std::map<Death, double> shares;
    for (const DeathSpot& spot : outcomes.deathSpots) {
        shares[spot.cause] += spot.share;
        if (spot.cause != Death::Enemy) continue;
        EXPECT_GT(spot.place.x, 15);  // It wakes when the player is here.
        EXPECT_LT(spot.place.x, 25);
    }
    EXPECT_GT(shares[Death::Shot], 0);
    EXPECT_GT(shares[Death::Enemy], 0.02);
    EXPECT_NEAR(shares[Death::Shot] + shares[Death::Enemy] + shares[Death::Fall], outcomes.die, 1e-9);

    for (Platform& platform : level.platforms) platform.x = -platform.x - platform.width;
    for (Entity& entity : level.entities) entity.x = -entity.x;
    level.start.x = -level.start.x;
    EXPECT_NEAR(analyse(level).outcomes.finish, outcomes.finish, 0.005);
}

TEST(EnemyRisk, TheSamePlayersFareAlikeInBox2d) {
    double sum = 0;
    std::size_t meetings = 0;
    for (const EntityKind kind : {EntityKind::Enemy, EntityKind::SpikyEnemy, EntityKind::Plant, EntityKind::Cannon,
                                  EntityKind::Hazard, EntityKind::ShootingEnemy}) {
        Entity entity = enemy(kind, 20);
        entity.movement = Movement::Walk;
        entity.offTime = 1;
        const Agreement agreement = compareEnemies(buildGraph(corridor({entity})), {.samples = 4000});
        EXPECT_GT(agreement.flights, 0U) << infoOf(kind).key;
        sum += agreement.meanDifference * static_cast<double>(agreement.flights);
        meetings += agreement.flights;
    }
    std::cout << meetings << " meetings differ by " << sum / static_cast<double>(meetings) << " on average\n";
    EXPECT_LT(sum / static_cast<double>(meetings), 0.03);
}

}  // namespace
}  // namespace foothold::test
