#include <gmock/gmock.h>

#include "coop/flood.h"
#include "coop/verdict.h"
#include "generate/generate.h"
#include "playtest/coop_validation.h"
#include "support/coop.h"
#include "support/property.h"

namespace foothold::test {
namespace {

using coop::Collector;
using testing::ElementsAre;
using testing::HasSubstr;

std::vector<Collector> gettersIn(const Level& level) {
    std::vector<Collector> getters;
    for (const coop::GemVerdict& gem : coop::judge(level).gems) getters.push_back(gem.collector);
    return getters;
}

int pointsOf(const Level& level) {
    return coop::judge(level).score.points();
}

TEST(CoopVerdict, EachScoreHasItsLevel) {
    EXPECT_EQ(pointsOf(coopField({})), 0);
    EXPECT_EQ(pointsOf(coopField({{600, 700}})), 1);
    EXPECT_EQ(pointsOf(coopField({{600, 700}, {300, 200}})), 2);
    EXPECT_EQ(pointsOf(balancedField()), 3);
    EXPECT_THAT(gettersIn(balancedField()), ElementsAre(Collector::Rectangle, Collector::Circle, Collector::Together));
}

TEST(CoopVerdict, TheOrderTakesHelpOnlyWhereItMust) {
    const coop::Verdict verdict = coop::judge(balancedField());
    ASSERT_EQ(verdict.order.size(), 3U);
    for (const auto& [gem, by] : verdict.order) EXPECT_EQ(by, verdict.gems[gem].collector) << gem;
}

TEST(CoopVerdict, HeightsAreThoseOfTheArithmetic) {
    const double tallest = 760 - 200 - 25;
    EXPECT_THAT(
        gettersIn(coopField({{600, tallest + 2},
                             {600, tallest - 2},
                             {600, kCircleLimit + 10},
                             {600, kCircleLimit - 2},
                             {600, kCircleLimit - 190}})),
        ElementsAre(Collector::Either, Collector::Circle, Collector::Circle, Collector::Together, Collector::Together));
}

TEST(CoopVerdict, AGemTooHighIsOutOfReach) {
    const coop::Verdict verdict = coop::judge(coopField({{600, 700}, {600, kCircleLimit - 202}}));
    EXPECT_FALSE(verdict.score.playable);
    EXPECT_EQ(verdict.reason, "nobody can reach gem-2");
}

TEST(CoopVerdict, ASealedGemIsOutOfReachUnlessAWallLetsOneThrough) {
    const auto boxed = [](Stops wall) {
        return coopField({{1150, 700}},
                         {obstacle("wall", 1000, 560, 32, 200, wall), obstacle("lid", 1000, 528, 240, 32)});
    };
    EXPECT_EQ(pointsOf(boxed(Stops::Both)), 0);
    EXPECT_THAT(gettersIn(boxed(Stops::Circle)), ElementsAre(Collector::Rectangle));
    EXPECT_THAT(gettersIn(boxed(Stops::Rectangle)), ElementsAre(Collector::Circle));
}

TEST(CoopVerdict, ACooperativeLevelNeedsBoth) {
    const Level level = coopField({{300, 200}});
    EXPECT_EQ(pointsOf(level), 2);
    EXPECT_EQ(pointsOf(without(level, EntityKind::Circle)), 0);
    EXPECT_EQ(pointsOf(without(level, EntityKind::Rectangle)), 0);
    EXPECT_EQ(pointsOf(without(coopField({{300, 700}}), EntityKind::Circle)), 1);
}

TEST(CoopVerdict, TheRectangleNeedsFiftyPixelsAndClimbsNinety) {
    const auto under = [](double gap) {
        return pointsOf(
            without(coopField({{1200, 740}}, {obstacle("roof", 900, 40, 340, 720 - gap)}), EntityKind::Circle));
    };
    EXPECT_EQ(under(48), 0);
    EXPECT_EQ(under(52), 1);
    const auto over = [](double step) {
        return pointsOf(
            without(coopField({{1200, 600}}, {obstacle("step", 800, 760 - step, 440, step)}), EntityKind::Circle));
    };
    EXPECT_EQ(over(88), 1);
    EXPECT_EQ(over(96), 0);
}

/// The rectangle alone, on a shelf between two pits.
Level shelf(const std::vector<Vec2>& gems, std::vector<Platform> platforms = {obstacle("shelf", 440, 360, 400, 400)}) {
    Level level = without(coopField(gems, std::move(platforms)), EntityKind::Circle);
    level.entities.front().x = 16;
    level.entities.front().y = 12.5;
    return level;
}

TEST(CoopVerdict, AOneWayDropSetsTheOrderAndTwoExcludeEachOther) {
    const coop::Verdict one = coop::judge(shelf({{100, 720}, {700, 300}}));
    ASSERT_TRUE(one.score.playable);
    EXPECT_EQ(one.order.front().gem, 1U);

    const coop::Verdict two = coop::judge(shelf({{100, 720}, {1200, 720}}));
    EXPECT_FALSE(two.score.playable);
    EXPECT_EQ(two.gems[0].collector, Collector::Rectangle);
    EXPECT_EQ(two.gems[1].collector, Collector::Rectangle);
    EXPECT_THAT(two.reason, HasSubstr("no way back"));
}

TEST(CoopVerdict, TheRectangleBridgesAGapOrSlipsDownIt) {
    const std::vector floors{obstacle("left", 40, 360, 660, 32), obstacle("right", 780, 360, 460, 32)};
    EXPECT_EQ(pointsOf(shelf({{1200, 320}, {100, 720}}, floors)), 1);
}

TEST(CoopVerdict, TheCircleRidesOverAFloorThatItWouldFallThrough) {
    Level level = coopField(
        {{1180, 100}}, {obstacle("near", 40, 408, 260, 32), obstacle("bridge", 300, 408, 800, 32, Stops::Rectangle),
                        obstacle("far", 1100, 408, 140, 32)});
    level.entities[0].y = level.entities[1].y = 11;
    level.entities[0].x = 1.5;
    EXPECT_EQ(pointsOf(level), 2);
}

TEST(CoopVerdict, ElevatorsCarryAndDoorsOpenWithEnoughGems) {
    Platform lift = obstacle("lift", 800, 728, 256, 32);
    lift.kind = PlatformKind::Moving;
    lift.axis = Axis::Vertical;
    lift.forward = 14;
    lift.gemsNeeded = 1;
    const auto alone = [](const Level& level) { return pointsOf(without(level, EntityKind::Circle)); };
    EXPECT_EQ(alone(coopField({{500, 700}, {900, 120}}, {lift})), 1);
    EXPECT_EQ(alone(coopField({{900, 120}}, {lift})), 0);

    Platform door = obstacle("door", 800, 40, 32, 720);
    door.kind = PlatformKind::Moving;
    door.axis = Axis::Vertical;
    door.forward = 10;
    door.repeats = false;
    door.gemsNeeded = 1;
    EXPECT_EQ(alone(coopField({{1100, 700}, {500, 700}}, {door})), 1);
    door.gemsNeeded = 2;
    EXPECT_EQ(alone(coopField({{1100, 700}, {500, 700}}, {door})), 0);
}

TEST(CoopVerdict, AStartInsideAPlatformIsNamed) {
    EXPECT_THAT(coop::judge(coopField({{600, 400}}, {obstacle("rock", 40, 560, 180, 200)})).reason,
                HasSubstr("the circle starts inside"));
}

TEST(FloodField, AnEmptyFieldHasTheBandsOfTheArithmetic) {
    const coop::Flood flood = coop::floodOf(coopField({}));
    // The circle's middle is 2 cells up and rises 319 / 16 = 19 more; the rectangle adds 200 / 16 = 12.
    EXPECT_FALSE(flood.fits.circle.has({30, 1}));
    EXPECT_TRUE(flood.reach.circle.has({30, 21}));
    EXPECT_FALSE(flood.reach.circle.has({30, 22}));
    EXPECT_TRUE(flood.assisted.has({30, 33}));
    EXPECT_FALSE(flood.assisted.has({30, 34}));
    EXPECT_EQ(flood.areas.collectorAt({30, 5}), Collector::Either);
}

TEST(FloodField, TheRectangleClimbsThreeCells) {
    const auto beyond = [](double step) {
        return coop::floodOf(coopField({}, {obstacle("step", 808, 760 - step, 96, step)})).reach.rectangle.has({70, 1});
    };
    EXPECT_TRUE(beyond(48));
    EXPECT_FALSE(beyond(64));
}

TEST(CoopVerdict, Box2dAgreesOnRandomLayouts) {
    CoopValidation all;
    forSeeds(20, [&](std::uint32_t seed) {
        const Level level = generate({{.generator = Generator::Coop,
                                       .seed = static_cast<int>(seed % 100'000),
                                       .platforms = 9,
                                       .playouts = 1}})
                                .level;
        const CoopValidation one = validate(level, coop::judge(level), seed, 60);
        all = {all.legs + one.legs, all.confirmed + one.confirmed, all.explored + one.explored,
               all.missed + one.missed};
    });
    std::cout << "confirmed " << all.confirmed << " of " << all.legs << ", missed " << all.missed << " of "
              << all.explored << "\n";
    EXPECT_GT(all.legs, 200U);
    EXPECT_GE(all.confirmed * 100, all.legs * 97);
    EXPECT_LE(all.missed * 100, all.explored * 2);
}

}  // namespace
}  // namespace foothold::test
