#include <gtest/gtest.h>

#include <cmath>

#include "formats/native/profile_json.h"
#include "support/levels.h"
#include "support/property.h"

namespace foothold::test {
namespace {

Rating ratingOfGap(const Level& level, const Settings& settings) {
    const Analysis analysis = analyse(level, settings);
    const Edge* edge = edgeNamed(*analysis.graph, "a", "b");
    if (edge == nullptr) throw std::out_of_range("there is no such edge");
    return analysis.ratingOf(*edge);
}

TEST(Estimates, FollowWilsonsInterval) {
    // Newcombe, "Two-sided confidence intervals for the single proportion" (1998), Table II, method 3.
    EXPECT_NEAR(estimateOf(81, 263).low, 0.2553, 1e-4);
    EXPECT_NEAR(estimateOf(81, 263).high, 0.3662, 1e-4);
    EXPECT_EQ(estimateOf(0, 20).low, 0);
    EXPECT_NEAR(estimateOf(0, 20).high, 0.1611, 1e-4);
}

// Over a gap of 4.45 the plain character may take off from the last 0.73 tiles: 7 or 8 ticks of 20 ms.
TEST(Motor, ALoneJumpSucceedsAsOftenAsThePressFallsInItsWindow) {
    const Rating rating = ratingOfGap(gapLevel(4.45), {{"timing only", 0.06, 0.2, 0}, 20'000, 1});
    ASSERT_TRUE(rating.window);
    const double window = rating.window.value_or(0);
    EXPECT_NEAR(window, 0.15, 0.0101);
    const double centred = std::erf(window / 2 / 0.06 / std::sqrt(2));
    EXPECT_NEAR(rating.probability.value, centred, 0.015);
    EXPECT_NEAR(rating.deathShare(), 1 - rating.probability.value, 1e-9);
}

TEST(Motor, ADirectionThatIsPressedTooEarlyWalksOffTheLedge) {
    const Graph graph = buildGraph(gapLevel(4.45));
    const Site& site = graph.sites[surfaceNamed(graph, "a")];
    const LegTask task{&site, graph.tables.get(), site.padFor(surfaceNamed(graph, "b")), true};
    // From the very end: jump, and press right two ticks later.
    Technique technique{{site.pads[*site.home].right - 0.05F}, {.hold = 20}, 41};
    technique.plan.turnAt[2] = 2;
    technique.plan.steer[3] = technique.plan.steer[4] = Steer::Right;
    const auto fateWith = [&](float error) {
        const auto [launch, script] = TryBuilder(task, technique).build({.turn = {0, 0, error, 0}});
        Sweep sweep(*graph.terrain, site.scene);
        return fly(sweep, site.scene, launch, script).fate;
    };
    EXPECT_EQ(fateWith(0), Fate::Landed);
    EXPECT_EQ(fateWith(-10), Fate::Died);
}

TEST(Motor, AFlawlessPlayerMakesEveryEdge) {
    for (const Level& level : sampleLevels()) {
        const Analysis analysis = analyse(level, {{"flawless", 0, 0.2, 0}, 20, 1});
        for (const Edge& edge : analysis.graph->edges)
            EXPECT_EQ(analysis.ratingOf(edge).probability.value, 1) << level.name;
    }
}

TEST(Motor, ThePresetsGetBetterInTheirOrder) {
    double last = 0;
    for (const Player& player : playerPresets()) {
        const Estimate estimate = ratingOfGap(gapLevel(4.45), {player, 2000, 1}).probability;
        EXPECT_GT(estimate.low, last) << player.name;
        last = estimate.high;
    }
}

TEST(Motor, MissesEndWhereTheyLand) {
    Level level = gapLevel(4.8);
    level.platforms.insert(level.platforms.begin() + 1, slab("net", 5, -6, 20));
    const Graph graph = buildGraph(level);
    const Rating rating = ratingOfGap(level, steady());
    ASSERT_EQ(rating.misses.size(), 1U);
    EXPECT_EQ(rating.misses[0].surface, surfaceNamed(graph, "net"));
    EXPECT_NEAR(rating.misses[0].place.y, -6, 1e-6);
    EXPECT_EQ(rating.deathShare(), 0);
}

TEST(Motor, SteeringBySightHelpsOntoASmallPlatform) {
    Level level = course({slab("a", 0, 0, 10), slab("b", 12.5, -6, 0.25)});
    level.character.width = 0.25;
    const double quick = ratingOfGap(level, {{"quick", 0.1, 0.2, 0}, 2000, 1}).probability.value;
    const double blind = ratingOfGap(level, {{"blind", 0.1, 2, 0}, 2000, 1}).probability.value;
    EXPECT_GT(quick, blind + 0.1);
}

TEST(Motor, EveryTryIsAccountedFor) {
    forSeeds(10, [](std::uint32_t seed) {
        const Ratings ratings = analyse(randomLevel(seed), {{}, 100, seed}).ratings;
        for (const MoveIndex move : ratings.indices()) {
            const Rating rating = ratings[move];
            double total = rating.probability.value;
            for (const Miss& miss : rating.misses) total += miss.share;
            EXPECT_NEAR(total, 1, 1e-9);
            EXPECT_LE(rating.probability.low, rating.probability.value);
            EXPECT_GE(rating.probability.high, rating.probability.value);
        }
    });
}

TEST(Motor, TheIntervalCoversTheTruthForMostSeeds) {
    const Level level = gapLevel(4.45);
    const double truth = ratingOfGap(level, {{}, 200'000, 0}).probability.value;
    int covered = 0;
    for (std::uint64_t seed = 1; seed <= 100; ++seed) {
        const Estimate estimate = ratingOfGap(level, {{}, 200, seed}).probability;
        covered += estimate.low <= truth && truth <= estimate.high ? 1 : 0;
    }
    EXPECT_GE(covered, 88);
    EXPECT_LT(covered, 100);
}

}  // namespace
}  // namespace foothold::test
