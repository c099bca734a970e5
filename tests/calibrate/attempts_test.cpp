#include <gmock/gmock.h>
#include <regex>

#include "calibrate/evidence.h"
#include "calibrate/study.h"
#include "import/level_files.h"
#include "level/coop.h"
#include "playtest/route_bot.h"
#include "support/levels.h"
#include "support/property.h"

namespace foothold::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Level row() {
    Level level = course({slab("a", 0, 0, 30), slab("-b", 33, 0, 30), slab("c", 66, 0, 30)});
    level.name = "row";
    return level;
}

/// Ten attempts at each edge to the right, named with their fingerprints.
JumpCounts countsFor(const Level& level) {
    JumpCounts counts =
        readAttempts({"log.csv", std::regex_replace(blankCounts("", level, true), std::regex(",0,0"), ",10,7")});
    std::erase_if(counts, [](const JumpCount& c) { return c.name.from == "c" || c.name.to == "a"; });
    return counts;
}

Evidence evidenceIn(const Level& now) {
    return matchAttempts(countsFor(row()), {{}, {now}, {}, {}});
}

TEST(Attempts, AnEditedOrRemovedJumpIsLeftOutAndTheOthersStay) {
    EXPECT_EQ(evidenceIn(row()).attempts(), 20);
    Level moved = row();
    moved.platforms[2].x -= 0.05;
    Level roofed = row();
    roofed.platforms.push_back(slab("roof", 62, 4, 3));
    Level renamed = row();
    renamed.platforms.back().id.text = renamed.goal.platform.text = "d";
    for (const Level& level : {moved, roofed, renamed}) {
        const Evidence evidence = evidenceIn(level);
        ASSERT_EQ(evidence.jumps.size(), 1U);
        EXPECT_EQ(evidence.jumps[0].name(), "row: a → -b");
        EXPECT_EQ(evidence.leftOut, 10);
        EXPECT_THAT(evidence.warnings,
                    ElementsAre(HasSubstr(level == renamed ? "no surface \"c\"" : "has been edited since")));
    }
}

TEST(Attempts, AreNotMatchedToSwappedIdsOrAnotherCharacterButFollowAMovedLevel) {
    Level swapped = row();
    std::swap(swapped.platforms[0].id, swapped.platforms[2].id);
    swapped.goal.platform.text = "a";
    EXPECT_EQ(evidenceIn(swapped).attempts(), 0);
    Level heavier = row();
    heavier.character.gravity += 1;
    EXPECT_EQ(evidenceIn(heavier).attempts(), 0);
    Level shifted = row();
    for (Platform& platform : shifted.platforms) platform.x += 0.3, platform.look = Look::Brick;
    EXPECT_EQ(evidenceIn(shifted).attempts(), 20);
}

TEST(Attempts, WithoutAFingerprintALevelMustBeBeyondDoubt) {
    const JumpCounts counts = readAttempts({"log.csv", "from,to,success\na,b,1\n"});
    EXPECT_THAT(matchAttempts(counts, {{}, {gapLevel(2)}, {}, {}}).warnings,
                ElementsAre(HasSubstr("cannot be noticed")));
    EXPECT_THAT(matchAttempts(counts, {{}, {gapLevel(2), gapLevel(3)}, {}, {}}).warnings,
                ElementsAre(HasSubstr("several levels")));
    EXPECT_THAT(matchAttempts(counts, {}).warnings,
                ElementsAre(HasSubstr("log.csv:2: 1 attempt at \"a\" → \"b\" left out: no level is named")));
}

TEST(Attempts, RowsAndCountsAsPeopleSaveThemGiveTheSame) {
    const auto totalOf = [](const std::string& bytes) {
        const JumpCounts counts = readAttempts(decode("log.csv", bytes, Legacy::TakeAsWestern));
        return csvRow({counts.size(), counts.at(0).name.from, static_cast<int>(counts[0].attempts),
                       static_cast<int>(counts[0].successes)});
    };
    for (const char* form : {"from,to,success\ncafé,b,1\ncafé,b,0\ncafé,,\ncafé,b,true",
                             "\xEF\xBB\xBFWeek 3\r\n\r\nFrom;TO;Attempts;Successes\r\ncafé;b;3,0;2\r\n;;;\r\n",
                             "from\tto\tattempts\tsuccesses\ncaf\xE9\tb\t1\t1\ncaf\xE9 \tb\t2\t1\n",
                             "warm_up,from,to,success\n1,x,y,1\n0,café,b,YES\n0,café,b,no\n0,café,b,1\n"})
        EXPECT_EQ(totalOf(form), csvRow({1, "café", 3, 2})) << form;
    for (const auto& [form, words] :
         {std::pair("from,to,attempts,successes\na,b,3,4\n", "log.csv:2: column \"successes\": 4 is more than"),
          {"from;to;attempts;successes\na;b;1.000;0\n", "no mark for thousands"},
          {"from,to,success\na,b,7\n", "must be 0 or 1"},
          {"from,to,success\na,b", "cut short"},
          {"from,to,successes\na,b,3", "no column attempts"}})
        EXPECT_THAT([&] { totalOf(form); }, testing::ThrowsMessage<InputError>(HasSubstr(words)));
}

TEST(Attempts, OfAPlaytestCountAtTheirEdges) {
    const Analysis analysis = analyse(row());
    const RunLog log = replay({row(), row().start.position(), playRoute(*analysis.graph, analysis.route).buttons, {}});
    const Evidence evidence = matchAttempts(countAttempts("runs", {log, log}, {}), {{}, {row()}, {}, {}});
    ASSERT_EQ(evidence.jumps.size(), 2U);
    EXPECT_EQ(evidence.jumps[0].successes, 2);
    EXPECT_TRUE(evidence.warnings.empty());
}

TEST(Attempts, TheFirstVersionOfAStudyStillMatchesItsScreens) {
    LevelLookup shelf;
    const Evidence evidence = matchAttempts(
        gatherAttempts({(sourceFolder() / "tests/data/study-v1/attempts.csv").string()}, {}, shelf), shelf);
    EXPECT_GE(evidence.attempts(), 2);
    EXPECT_THAT(evidence.warnings, testing::IsEmpty());
}

TEST(Studies, TheScreensHaveAraminisMixAndBox2dConfirmsEach) {
    std::map<JumpShape, int> shapes;
    for (const Level& screen : studyScreens()) {
        const Analysis analysis = analyse(screen, {.player = {}, .model = Model::Boundary});
        ++shapes[analysis.ratingOf(*edgeNamed(*analysis.graph, "start", "target")).arcs.value().shape];
        EXPECT_TRUE(playRoute(*analysis.graph, analysis.route).finished) << screen.name;
    }
    EXPECT_EQ(
        shapes,
        (std::map<JumpShape, int>{
            {JumpShape::Trivial, 2}, {JumpShape::Simple, 6}, {JumpShape::Falling, 4}, {JumpShape::Reentrant, 4}}));
}

TEST(Studies, NoScreenComesTwiceInARowAndAllComeEquallyOften) {
    forSeeds(50, [](std::uint32_t seed) {
        const std::size_t screens = 2 + seed % 15;
        const std::vector<std::size_t> order = studyOrder(screens, 4 * screens, seed);
        EXPECT_EQ(std::ranges::adjacent_find(order), order.end());
        for (std::size_t screen = 0; screen < screens; ++screen) EXPECT_EQ(std::ranges::count(order, screen), 4);
    });
}

TEST(Studies, RefuseWhatIsNoScreenAndATableThatIsNotTheirs) {
    const Scratch scratch;
    EXPECT_THAT(
        [&] {
            Study({StudyKind::Jumps, {gapLevel(2), row()}, 0, 2, false, scratch.folder()}, 1);
        },
        testing::ThrowsMessage<InputError>(HasSubstr("row: it is no one-jump screen")));
    EXPECT_THROW(Study({StudyKind::Levels, {blankCoopLevel()}, 0, 2, false, scratch.folder()}, 1), InputError);
    scratch.write("participants.csv", "my;own\n");
    const Study study({StudyKind::Levels, {row()}, 0, 2, true, scratch.folder()}, 1);
    EXPECT_THAT([&] { study.close({}); }, testing::ThrowsMessage<InputError>(HasSubstr("other columns")));
    EXPECT_EQ(contentsOf(scratch.path("participants.csv")), "my;own\n");
}

}  // namespace
}  // namespace foothold::test
