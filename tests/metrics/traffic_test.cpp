#include <gtest/gtest.h>

#include <cmath>

#include "support/chart.h"
#include "support/property.h"

namespace foothold::test {
namespace {

Level twoGaps(double gap = 3) {
    return course({slab("a", 0, 0, 10), slab("b", 10 + gap, 0, 10), slab("c", 20 + 2 * gap, 0, 10)});
}

Settings directPlayer(double caution, double wander) {
    return {{.routeStyle = RouteStyle::Direct, .caution = caution, .wander = wander}};
}

TEST(Traffic, ThinsOutWithEachDeadlyJump) {
    const Chart chart = Chart(twoGaps()).with("a", "b", 0.7).with("b", "c", 0.5);
    const Traffic traffic = chart.solve({}).traffic;
    EXPECT_NEAR(traffic.on(chart.surface("a")), 1, 1e-12);
    EXPECT_NEAR(traffic.at(chart.ends("a", "b")), 1, 1e-12);
    EXPECT_NEAR(traffic.at(chart.ends("b", "c")), 0.7, 1e-12);
    EXPECT_NEAR(traffic.on(chart.surface("c")), 0.35, 1e-12);
    EXPECT_EQ(traffic.at(chart.ends("b", "a")), 0);
}

TEST(Traffic, CountsAnAttemptOnceHoweverOftenItComesBack) {
    // A miss at the second jump goes back to the first, where half die each time.
    const Chart chart = Chart(twoGaps()).with("a", "b", 0.5).with("b", "c", 0.2, "a");
    const Traffic traffic = chart.solve({}).traffic;
    EXPECT_EQ(traffic.at(chart.ends("a", "b")), 1);
    EXPECT_NEAR(traffic.on(chart.surface("b")), 0.5, 0.025);
    EXPECT_NEAR(traffic.on(chart.surface("c")), 0.1 / (1 - 0.4), 1e-12);
    EXPECT_EQ(chart.solve({.player = {}, .lives = 0}).traffic.on(chart.surface("b")), 1);
}

TEST(SkillBands, APlayerKeepsTheirSkillForTheWholeLevel) {
    const std::vector chances{1.0, 0.9, 0.5, 0.1, 0.05};
    const Chart chart = Chart(twoGaps()).withBands("a", "b", chances).withBands("b", "c", chances);
    EXPECT_NEAR(chart.solve({{.skillSpread = 0.5}}).finish, (1 + 0.81 + 0.25 + 0.01 + 0.0025) / 5, 1e-12);
}

TEST(ChanceToFinish, HasWilsonsIntervalForOneJumpAndAddsRelativeVariancesForTwo) {
    const Settings settings{.player = {}, .samples = 263};
    const PlayOutcomes one = Chart(twoGaps()).with("a", "b", 81.0 / 263).solve(settings);
    // Newcombe (1998), Table II.
    EXPECT_NEAR(one.finishLow, 0.2553, 1e-4);
    EXPECT_NEAR(one.finishHigh, 0.3662, 1e-4);

    const PlayOutcomes two =
        Chart(twoGaps()).with("a", "b", 0.8).with("b", "c", 0.5).solve({.player = {}, .samples = 10'000});
    EXPECT_NEAR((two.finishHigh - two.finishLow) / 2, 1.96 * 0.4 * std::sqrt((0.2 / 0.8 + 0.5 / 0.5) / 10'000), 1e-5);
}

TEST(ChanceToFinish, ItsIntervalCoversTheTruthForMostSeeds) {
    std::vector<Platform> platforms;
    platforms.reserve(9);
    for (int i = 0; i < 9; ++i) platforms.push_back(slab("p" + std::to_string(i), 10.2 * i, 0, 6));
    const auto graph = graphFor(course(platforms), {});
    const Player player{.skillSpread = 0.4, .lapseChance = 0.03};
    MotorMemo memo;
    const double truth = analyse(graph, {player, 200'000, 0}, &memo).outcomes.finish;
    ASSERT_GT(truth, 0.1);
    ASSERT_LT(truth, 0.9);
    int covered = 0;
    for (std::uint64_t seed = 1; seed <= 100; ++seed) {
        const PlayOutcomes outcomes = analyse(graph, {player, 500, seed}, &memo).outcomes;
        covered += outcomes.finishLow <= truth && truth <= outcomes.finishHigh ? 1 : 0;
    }
    EXPECT_GE(covered, 88);
    EXPECT_LT(covered, 100);
}

// The short way is one hard jump. The long way drops to a floor, walks 30 tiles out to a step and comes back above.
Level shortCutOrDetour() {
    return course({slab("a", 0, 0, 10), slab("floor", -40, -1.5, 40), slab("step", -42, 0, 2),
                   slab("step-2", -45, 1.5, 2), slab("roof", -42, 3.4, 62, 0.1, PlatformKind::OneWay),
                   slab("b", 14.6, 0, 20)});
}

TEST(RouteChoice, DirectPlayersTakeAShortCutThatCautiousOnesGoRound) {
    const auto graph = graphFor(shortCutOrDetour(), {});
    const Ends cut{surfaceNamed(*graph, "a"), surfaceNamed(*graph, "b")};
    const Analysis safest = analyse(graph, steady());
    const Analysis direct = analyse(graph, directPlayer(5, 0.5));
    const double chance = direct.ratings.chanceOf(edgeNamed(*graph, "a", "b")->move);
    ASSERT_LT(chance, 0.75);
    EXPECT_EQ(safest.outcomes.traffic.at(cut), 0);
    EXPECT_NEAR(direct.outcomes.traffic.at(cut), 1, 1e-9);
    EXPECT_NEAR(direct.outcomes.finish, chance, 1e-9);
    EXPECT_EQ(direct.route, safest.route);
    EXPECT_EQ(analyse(graph, directPlayer(100, 0.5)).outcomes.traffic.at(cut), 0);
}

TEST(RouteChoice, TwoWaysThatLookAlikeShareThePlayers) {
    // The goal lies under the middle of a roof, and can be come at round either end.
    Level level =
        course({slab("roof", 0, 0, 9), slab("left", -6, -3, 7), slab("right", 8, -3, 7), slab("goal", 1, -4, 7)});
    level.start.x = 4.5;
    const Analysis analysis = analyse(level, directPlayer(5, 0.5));
    const Traffic& traffic = analysis.outcomes.traffic;
    EXPECT_NEAR(traffic.on(surfaceNamed(*analysis.graph, "left")), 0.5, 0.05);
    EXPECT_NEAR(traffic.on(surfaceNamed(*analysis.graph, "right")), 0.5, 0.05);
}

TEST(RouteChoice, OnRandomLevelsEveryAttemptIsAccountedFor) {
    forSeeds(6, [](std::uint32_t seed) {
        Settings settings = directPlayer(5, 1);
        settings.player.skillSpread = 0.5;
        settings.player.lapseChance = 0.05;
        settings.samples = 100;
        settings.lives = 1 + static_cast<int>(seed % 3);
        const Analysis analysis = analyse(randomRichLevel(seed, 4), settings);
        const PlayOutcomes& outcomes = analysis.outcomes;
        EXPECT_NEAR(outcomes.finish + outcomes.die + outcomes.giveUp + outcomes.trapped, 1, 1e-9);
        EXPECT_EQ(outcomes.finish > 0, analysis.graph->completable());
        double died = 0;
        for (const DeathSpot& spot : outcomes.deathSpots) died += spot.share;
        EXPECT_NEAR(died, outcomes.die, 1e-9);
        for (const auto& [ends, share] : outcomes.traffic.edges) EXPECT_LE(share, 1 + 1e-9);
    });
}

}  // namespace
}  // namespace foothold::test
