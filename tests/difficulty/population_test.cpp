#include <gtest/gtest.h>

#include <cmath>

#include "support/levels.h"

namespace foothold::test {
namespace {

// Over a gap of 4.45 the plain character has one window in which to press jump, and nothing else can go wrong.
Rating ratingOfLoneJump(const Player& player) {
    const Analysis analysis = analyse(gapLevel(4.45), {player, 40'000});
    return analysis.ratingOf(*edgeNamed(*analysis.graph, "a", "b"));
}

double chanceWithin(const Rating& rating, double timingError) {
    return std::erf(rating.window.value() / 2 / timingError / std::sqrt(2));
}

TEST(Population, WithASpreadTheChanceIsTheMeanOverLogNormalErrors) {
    const Rating rating = ratingOfLoneJump({.timingError = 0.04, .aimError = 0, .skillSpread = 0.8});
    double mean = 0;
    for (int step = -500; step <= 500; ++step) {
        const double z = step / 100.0;
        mean += chanceWithin(rating, 0.04 * std::exp(0.8 * z)) * std::exp(-z * z / 2) * 0.01 / std::sqrt(2 * M_PI);
    }
    ASSERT_LT(mean, chanceWithin(rating, 0.04) - 0.08);
    EXPECT_NEAR(rating.probability.value, mean, 0.015);

    ASSERT_EQ(rating.bands.size(), 5U);
    double sum = 0;
    for (std::size_t band = 0; band < 5; ++band) {
        sum += rating.bands[band].success;
        EXPECT_NEAR(rating.inBand(band).deathShare(), 1 - rating.bands[band].success, 0.01);
    }
    EXPECT_NEAR(sum / 5, rating.probability.value, 1e-9);
    EXPECT_TRUE(std::ranges::is_sorted(rating.bands, std::greater<>(), &BandShares::success));
    EXPECT_NEAR(rating.bands[2].success, chanceWithin(rating, 0.04), 0.03);
}

TEST(Population, ALapseIsATryWithTheLargerError) {
    const Rating rating = ratingOfLoneJump({.timingError = 0.02, .aimError = 0, .lapseChance = 0.2, .lapseError = 0.3});
    EXPECT_NEAR(rating.probability.value, 0.8 * chanceWithin(rating, 0.02) + 0.2 * chanceWithin(rating, 0.3), 0.015);
    EXPECT_TRUE(rating.bands.empty());
}

// The fall of 8 tiles takes 40 ticks, or 0.8 s. The platform is 1.5 tiles of steering away, which takes 0.3 s.
TEST(Population, AStartInTheAirKillsWhoeverSteersTooLate) {
    Level level = course({slab("a", 2, 0, 10), slab("b", 12, 0.5, 5)});
    level.start.x = 0;
    level.start.y = 8;
    const auto chanceAfter = [&](double delay) {
        return analyse(level, {{.timingError = 0.01, .aimError = 0, .startDelay = delay}}).outcomes.finish;
    };
    EXPECT_GT(chanceAfter(0), 0.99);
    EXPECT_GT(chanceAfter(0.4), 0.99);
    EXPECT_LT(chanceAfter(0.6), 0.01);
}

TEST(Population, DeathsHaveTheirCauseAndPlace) {
    Level level = gapLevel(4.8);
    const auto deathsIn = [](const Level& in) { return analyse(in).outcomes.deathSpots; };
    ASSERT_FALSE(deathsIn(level).empty());
    for (const DeathSpot& spot : deathsIn(level)) {
        EXPECT_EQ(spot.cause, Death::Fall);
        EXPECT_EQ(spot.place.y, level.world.deathHeight);
        EXPECT_GT(spot.place.x, 10);
    }
    level.platforms.insert(level.platforms.begin() + 1, slab("spikes", 5, -3, 20, 1, PlatformKind::Spiked));
    ASSERT_FALSE(deathsIn(level).empty());
    for (const DeathSpot& spot : deathsIn(level)) {
        EXPECT_EQ(spot.cause, Death::Spikes);
        EXPECT_NEAR(spot.place.y, -3, 0.4);
    }
}

}  // namespace
}  // namespace foothold::test
