#include "difficulty/margin/margin.h"

#include <gtest/gtest.h>

#include <cmath>

#include "support/levels.h"

namespace foothold::test {
namespace {

Player withExponent(double exponent) {
    return {.marginExponent = exponent};
}

Rating marginRatingOf(const Level& level, const std::string& from = "a", const std::string& to = "b") {
    const Analysis analysis = analyse(level, {withExponent(0.5), 1, 1, Model::Margin});
    return analysis.ratingOf(*edgeNamed(*analysis.graph, from, to));
}

TEST(Margin, OneThatGives40PercentAtKd03Gives54And74) {
    const double margin = std::pow(0.4, 1 / 0.3);
    EXPECT_NEAR(successOf(margin, withExponent(0.2)), 0.54, 0.005);
    EXPECT_NEAR(successOf(margin, withExponent(0.1)), 0.74, 0.005);
}

TEST(Margin, MouratosTable3FollowsFromItsFirstColumn) {
    // Real success, then the predictions for Kd = 0.3, 0.2 and 0.1, in percent.
    const std::vector<std::array<double, 4>> table{
        {40.4, 40, 54, 74}, {89.3, 48, 62, 78}, {91.7, 65, 75, 87}, {96.2, 57, 69, 83}, {96.2, 57, 69, 83},
        {96.2, 94, 96, 98}, {97.1, 78, 84, 92}, {98, 74, 82, 90},   {98, 94, 96, 98},   {98, 87, 91, 95},
        {98, 89, 92, 96},   {98, 81, 87, 93},   {100, 95, 96, 98}};
    double error = 0;
    for (const auto& [real, at03, at02, at01] : table) {
        const double margin = std::pow(at03 / 100, 1 / 0.3);
        EXPECT_NEAR(100 * successOf(margin, withExponent(0.2)), at02, 0.8);
        const double printed = std::round(100 * successOf(margin, withExponent(0.1)));  // In whole percent.
        EXPECT_EQ(printed, at01);
        error += std::abs(real - printed) / 100 / 13;
    }
    EXPECT_NEAR(error, 0.0792, 0.00005);
}

TEST(Margin, IsTheSpareLengthTimesTheSpareHeight) {
    const Parabola jump{4, 8};  // 2x - x²/4, which is 3 high at 2 and at 6.
    EXPECT_DOUBLE_EQ(errorMargin(jump, 6, 0), 2.0 / 8);
    EXPECT_NEAR(errorMargin(jump, 5, 3), (1.0 / 6) * (0.75 / 3.75), 1e-9);
    EXPECT_DOUBLE_EQ(errorMargin(jump, 9, -5), 1.0 / 10);
    EXPECT_EQ(errorMargin(jump, 6.1, 3), 0);
    EXPECT_EQ(errorMargin(jump, 1, 4.1), 0);
    EXPECT_EQ(errorMargin(jump, 0, -2), 1);
}

TEST(Margin, ANearHighLedgeIsJumpedAtFromFurtherBack) {
    double best = 0;
    for (int i = 2000; i < 6000; ++i) best = std::max(best, (1 - i / 6000.0) * (1 - 3 / Parabola{4, 8}.at(i / 1000.0)));
    EXPECT_NEAR(errorMargin({4, 8}, 1, 3), best, 1e-6);
}

// The plain character clears a gap of 5.2.
TEST(Margin, AGapSucceedsByItsMarginToThePowerKd) {
    const Rating rating = marginRatingOf(gapLevel(3.9));
    EXPECT_NEAR(rating.margin.value_or(0), 0.25, 1e-5);
    EXPECT_NEAR(rating.probability.value, 0.5, 1e-5);
    EXPECT_NEAR(rating.deathShare(), 0.5, 1e-5);
}

TEST(Margin, AMovingPlatformCountsAtItsNearestPlusATermForItsSpeed) {
    Platform ferry = mover("b", 20, 0, 3, Axis::Horizontal, 1, 2);
    ferry.back = 6.6;  // 3.4 away at its nearest, and 0.25 s at 2 tiles/s more.
    EXPECT_NEAR(marginRatingOf(course({slab("a", 0, 0, 10), ferry})).margin.value_or(0), 0.25, 1e-5);
}

TEST(Margin, AimingTooFarIsNoSafeWayToTheSurfaceBetween) {
    // The margins are 1 - 1.3 / 5.2 to the stone, and 1 - 4.68 / 5.2 past it.
    const Level level = course({slab("a", 0, 0, 10), slab("stone", 11.3, 0, 2), slab("b", 14.68, 0, 10)});
    const Rating rating = marginRatingOf(level);
    EXPECT_NEAR(rating.probability.value, std::sqrt(0.1), 1e-4);
    EXPECT_NEAR(rating.deathShare(), (1 - std::sqrt(0.1)) * (1 - std::sqrt(0.75)), 1e-4);
}

TEST(Margin, EachEnemyOnTheWayIsAGapThatKills) {
    Level level = course({slab("a", 0, 0, 10), slab("b", 10, -1, 10)});
    level.entities = {{{"walker"}, EntityKind::Enemy, 4, 2},
                      {{"urchin"}, EntityKind::SpikyEnemy, 7, 0},
                      {{"behind"}, EntityKind::Enemy, 0.2, 0}};
    const Rating rating = marginRatingOf(level);
    EXPECT_NEAR(rating.probability.value, std::sqrt((1 - 1.5 / 5.2) * (1 - 2.5 / 5.2)), 1e-5);
    EXPECT_NEAR(rating.deathShare(), 1 - rating.probability.value, 1e-9);
    EXPECT_EQ(marginRatingOf(withoutHarm(level)).probability.value, 1);
}

TEST(Margin, AnEnemyBeforeTheFinishLineCountsToo) {
    const Analysis analysis = analyse(grid({"M---g---F-g", "XXXXXXXXXXX"}), {withExponent(1), 1, 1, Model::Margin});
    EXPECT_NEAR(analysis.outcomes.finish, 1 - 1.5 / biggestJump(*analysis.graph).range, 1e-9);
}

}  // namespace
}  // namespace foothold::test
