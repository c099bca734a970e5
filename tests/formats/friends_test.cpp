#include <gmock/gmock.h>
#include <nlohmann/json.hpp>
#include <regex>

#include "coop/verdict.h"
#include "formats/friends/friends.h"
#include "formats/native/level_json.h"
#include "import/level_files.h"
#include "playtest/coop_validation.h"
#include "support/coop.h"
#include "support/levels.h"
#include "support/program.h"

namespace foothold::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;
using testing::Not;
using testing::ThrowsMessage;

const std::filesystem::path kSample = sourceFolder() / "tests/data/friends.xml";

/// Without the blanks between tags.
std::string contentOf(const std::string& xml) {
    return std::string(trimmed(std::regex_replace(xml, std::regex(R"(>\s+<)"), "><")));
}

TEST(FriendsXml, PixelsBecomeTilesAndNamesSayWhomAnObstacleStops) {
    const std::vector<Level> levels = readLevels(kSample).levels;
    ASSERT_EQ(levels.size(), 2U);
    const Level& level = levels.front();
    EXPECT_EQ(level.description, "Up & over together");
    EXPECT_EQ(level.world.timeLimit(), 90);
    EXPECT_EQ(level.platforms.at(0), obstacle("green-1", 568, 584, 64, 32, Stops::Rectangle));
    EXPECT_EQ(tripOf(level.platforms.at(2)), (Vec2{-4, 0}));
    EXPECT_EQ(boundsOf(*findFriend(level, Friend::Circle)).centre(), (Vec2{3, 1.5}));
    EXPECT_EQ(findFriend(levels.back(), Friend::Circle), nullptr);
}

TEST(FriendsXml, AReadAndAWriteKeepAllEvenThroughANativeFile) {
    std::vector<Level> levels = readLevels(kSample).levels;
    EXPECT_EQ(contentOf(friendsXml(levels)), contentOf(contentsOf(kSample)));
    for (Level& level : levels) {
        const Level again = readLevels(Source{"a.foothold", levelJson(level, 0)}).levels.front();
        EXPECT_EQ(again, level);
        level = again;
    }
    EXPECT_EQ(contentOf(friendsXml(levels)), contentOf(contentsOf(kSample)));
}

TEST(FriendsXml, AnEditChangesOnlyItsOwnElementsAndLevel) {
    const Scratch scratch;
    const std::string path = scratch.write("set.xml", contentsOf(kSample));
    Level level = readLevels(path).levels.front();
    level.platforms[0].x += 1;
    level.platforms[0].blocks = Stops::Circle;
    level.platforms[2].gemsNeeded = 1;
    level.entities.pop_back();
    level.description = "<b>&";
    saveIntoSet(path, level, "Level1");
    saveIntoSet(path, balancedField());

    const std::string text = contentOf(contentsOf(path));
    EXPECT_THAT(
        text,
        HasSubstr(
            R"(<YellowObstacles><Obstacle width="64" height="32" X="600" Y="584" centered="false" note="kept" />)"));
    EXPECT_THAT(text, HasSubstr(R"(<OrangeElevators><Elevator width="96")"));
    for (const char* kept :
         {"sparkle", "the tunnel", "No Name", "</Level1><Notes>Between the levels</Notes><Level2>", "-5000"})
        EXPECT_THAT(text, HasSubstr(kept));
    const std::vector<Level> levels = readLevels(path).levels;
    ASSERT_EQ(levels.size(), 3U);
    EXPECT_EQ(levels[0].description, "<b>&");
    EXPECT_EQ(gemsOf(levels[0]).size(), 1U);
    EXPECT_EQ(gemsOf(levels[2]), gemsOf(balancedField()));
}

TEST(FriendsXml, BadInputIsNamedWithItsLine) {
    const auto refusal = [](const std::string& old, const std::string& with) {
        return [text = std::regex_replace(contentsOf(kSample), std::regex(old), with)] {
            readLevels(Source{"set.xml", text});
        };
    };
    EXPECT_THAT(refusal(R"(width="336")", R"(width="wide")"),
                ThrowsMessage<InputError>(HasSubstr("set.xml:23: \"Obstacle\": width must be a number")));
    EXPECT_THAT(refusal(R"(width="336")", R"(width="-4")"), ThrowsMessage<InputError>(HasSubstr("set.xml:23")));
    EXPECT_THAT(refusal("</Levels>", ""), ThrowsMessage<InputError>(HasSubstr("ends before its tags close")));
    std::string many;
    std::string deep;
    for (int i = 0; i < 100; ++i) {
        many += R"(<Collectible X="1" Y="1"/>)";
        deep = "<a>" + deep.append("</a>");
    }
    EXPECT_THAT(refusal("<Collectibles>", "<Collectibles>" + many),
                ThrowsMessage<InputError>(HasSubstr("limit of a co-op level is 64 gems")));
    EXPECT_THAT(refusal("<Tips>", "<Tips>" + deep), ThrowsMessage<InputError>(HasSubstr("nested past the limit")));
}

TEST(CoopLevels, TheTwoSortsOfLevelDoNotMix) {
    const auto reading = [](const Level& level) {
        return [text = levelJson(level, 0)] { readLevels(Source{"a.foothold", text}); };
    };
    Level solo = gapLevel(2);
    solo.platforms[0].blocks = Stops::Circle;
    EXPECT_THAT(reading(solo), ThrowsMessage<InputError>(HasSubstr("belong to a co-op level")));
    Level pair = balancedField();
    pair.entities.push_back({{"twin"}, EntityKind::Circle});
    EXPECT_THAT(reading(pair), ThrowsMessage<InputError>(HasSubstr("at most one circle")));
    EXPECT_THROW(friendsXml({gapLevel(2)}), InputError);
}

TEST(CoopCommands, EachTakesASetOfLevels) {
    const Scratch scratch;
    const json levels = json::parse(run("foothold", {"coop", kSample}).out)["levels"];
    EXPECT_EQ(levels[0]["name"], "Level1");
    EXPECT_EQ(levels[0]["score"], 2);
    EXPECT_EQ(levels[0]["gems"][0]["reached_by"], "together");
    EXPECT_EQ(levels[1]["playable"], false);
    EXPECT_EQ(levels[1]["reason"], "nobody can reach gem-1");

    const Ran checked = run("foothold", {"check", kSample});
    EXPECT_EQ(checked.exitCode, 1);
    EXPECT_THAT(checked.out, HasSubstr("Level1,true"));
    EXPECT_THAT(json::parse(run("foothold", {"analyze", kSample, "--level", "1"}).out)["edges"],
                Not(testing::IsEmpty()));
    EXPECT_GT(json::parse(run("foothold", {"validate", kSample, "--explore", "5"}).out)["confirmed"], 0);
    EXPECT_EQ(run("foothold", {"batch", kSample, "-o", scratch.path("out")}).exitCode, 0);
    EXPECT_THAT(run("foothold", {"suggest", kSample}).err, HasSubstr("foothold coop"));
    EXPECT_EQ(run("foothold", {"convert", kSample, scratch.path("copy.xml")}).exitCode, 0);
    EXPECT_EQ(contentOf(contentsOf(scratch.path("copy.xml"))), contentOf(contentsOf(kSample)));
    EXPECT_EQ(
        json::parse(run("foothold", {"coop", sourceFolder() / "levels/tutorial.foothold"}).out)["levels"][0]["score"],
        1);
}

TEST(CorpusFriends, FilesSurviveAndTheCompetitionsLevelsArePlayable) {
    const auto corpus = corpusFolder();
    if (!corpus) GTEST_SKIP() << "FOOTHOLD_CORPUS is not set";
    int playable = 0;
    CoopValidation all;
    for (const auto& entry : std::filesystem::directory_iterator(*corpus / "geometry-friends")) {
        if (entry.path().extension() != ".xml") continue;
        const std::vector<Level> levels = readLevels(entry.path()).levels;
        EXPECT_EQ(contentOf(friendsXml(levels)), contentOf(readSource(entry.path()).text)) << entry.path();
        for (const Level& level : entry.path().stem().string().starts_with("2019") ? levels : std::vector<Level>{}) {
            const coop::Verdict verdict = coop::judge(level);
            playable += verdict.score.playable ? 1 : 0;
            if (!verdict.score.playable)
                std::cout << entry.path().filename() << " " << level.name << ": " << verdict.reason << "\n";
            const CoopValidation one = validate(level, verdict, 1, 60);
            all = {all.legs + one.legs, all.confirmed + one.confirmed, all.explored + one.explored,
                   all.missed + one.missed};
        }
    }
    std::cout << playable << " playable; confirmed " << all.confirmed << " of " << all.legs << ", missed " << all.missed
              << " of " << all.explored << "\n";
    EXPECT_GE(playable, 28);
    EXPECT_GE(all.confirmed * 100, all.legs * 97);
}

}  // namespace
}  // namespace foothold::test
