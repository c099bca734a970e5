#include <gtest/gtest.h>

#include "generate/fixes/suggest.h"
#include "playtest/validation.h"
#include "support/levels.h"
#include "support/property.h"

namespace foothold::test {
namespace {

bool box2dFinishes(const Level& level) {
    return validate(analyse(level), {1, 0}).routeConfirmed();
}

TEST(Suggest, AGapThatIsALittleTooWideTakesOneSmallEdit) {
    const std::vector<Fix> fixes = suggest(gapLevel(5.5), {}, FixLevel{});
    ASSERT_GE(fixes.size(), 2U);
    ASSERT_EQ(fixes[0].edits.size(), 1U);
    const Edit& edit = fixes[0].edits[0];
    EXPECT_EQ(edit.kind(), EditKind::Widen);
    EXPECT_LE(edit.after.value().width, 11.5);
    for (const Fix& fix : fixes) {
        EXPECT_TRUE(fix.level == applied(gapLevel(5.5), fix.edits));
        EXPECT_TRUE(box2dFinishes(fix.level));
    }
}

TEST(Suggest, LeavesLockedPlatformsAlone) {
    Level level = gapLevel(5.5);
    level.platforms[0].locked = level.platforms[1].locked = true;
    const std::vector<Fix> fixes = suggest(level, {}, FixLevel{});
    ASSERT_FALSE(fixes.empty());
    for (const Fix& fix : fixes) {
        for (const Edit& edit : fix.edits) EXPECT_EQ(edit.kind(), EditKind::Add);
    }
    level.platforms.push_back(slab("wall", 12, 500, 1, 1000));
    level.platforms.back().locked = true;
    EXPECT_TRUE(suggest(level, {}, FixLevel{}).empty());
}

TEST(Suggest, RemovesOrTrimsWhatIsInTheWay) {
    Level level =
        course({slab("a", 0, 0, 20), slab("roof", 0, 30, 24, 28), slab("plug", 12, 2, 1, 2), slab("b", 20, -1, 4)});
    level.world.hasLeftWall = true;
    const std::vector<Fix> fixes = suggest(level, {}, FixLevel{});
    ASSERT_FALSE(fixes.empty());
    EXPECT_EQ(fixes[0].edits.at(0).id().text, "plug");
    EXPECT_TRUE(box2dFinishes(fixes[0].level));
}

TEST(Suggest, GivesATrapAWayOutAndALonePlatformAWayIn) {
    const Level level =
        course({slab("a", 0, 0, 10), slab("pit", -7, -3, 7), slab("sky", 3, 3.5, 3), slab("b", 11, 0, 5)});
    ASSERT_EQ(checkLevel(level).traps, 1);
    EXPECT_EQ(checkLevel(suggest(level, {}, FixTrap{}).at(0).level).traps, 0);
    EXPECT_EQ(checkLevel(suggest(level, {}, ConnectSurface{{"sky"}}).at(0).level).unreachable, 0);
}

TEST(Suggest, BringsAJumpToItsTargetChance) {
    Settings fresh;
    fresh.seed = 99;
    fresh.samples = 10'000;
    for (const double chance : {0.3, 0.6, 0.9}) {
        const Analysis analysis = analyse(suggest(gapLevel(3), {}, TunedEdge{{"a"}, {"b"}, chance}).at(0).level, fresh);
        EXPECT_NEAR(analysis.ratingOf(*edgeNamed(*analysis.graph, "a", "b")).probability.value, chance, 0.08);
    }
}

TEST(Suggest, FixesRandomBrokenLevelsWithoutNewOverlaps) {
    int broken = 0;
    int fixed = 0;
    forSeeds(80, [&](std::uint32_t seed) {
        const Level level = randomLevel(seed, 6);
        if (checkLevel(level).completable) return;
        ++broken;
        const std::vector<Fix> fixes = suggest(level, {}, FixLevel{});
        if (fixes.empty()) return;
        ++fixed;
        EXPECT_TRUE(checkLevel(fixes[0].level).completable);
        EXPECT_LE(analyse(fixes[0].level).structure.overlaps, analyse(level).structure.overlaps);
    });
    EXPECT_GE(broken, 5);
    EXPECT_GE(fixed, 0.8 * broken);
}

TEST(Suggest, UncoversAGoal) {
    Level level = gapLevel(2);
    level.platforms.push_back(slab("lid", 12, 1.5, 10));
    const std::vector<Fix> fixes = suggest(level, {}, FixLevel{});
    ASSERT_FALSE(fixes.empty());
    EXPECT_EQ(fixes[0].edits.at(0).id().text, "lid");
    EXPECT_TRUE(box2dFinishes(fixes[0].level));
}

}  // namespace
}  // namespace foothold::test
