#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "import/level_files.h"
#include "support/levels.h"
#include "support/program.h"

namespace foothold::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

class Advice : public testing::Test {
protected:
    std::string save(const Level& level) {
        writeLevel(scratch.path("in.foothold"), level);
        return scratch.path("in.foothold");
    }

    Scratch scratch;
    std::string out = scratch.path("out.foothold");
};

TEST_F(Advice, SuggestWritesTheLevelWithTheBestFix) {
    const Ran ran = run("foothold", {"suggest", save(gapLevel(8)), "-o", out});
    EXPECT_EQ(ran.exitCode, 0);
    EXPECT_EQ(json::parse(ran.out)["fixes"][0]["route_confirmed"], true);
    EXPECT_EQ(run("foothold", {"validate", out, "--explore", "0"}).exitCode, 0);
    EXPECT_EQ(json::parse(run("foothold", {"suggest", out}).out)["needed"], false);
}

TEST_F(Advice, SuggestTunesAJumpAndRefusesWhatMakesNoSense) {
    const std::string file = save(gapLevel(3));
    EXPECT_EQ(run("foothold", {"suggest", file, "--jump", "a", "b", "--probability", "0.5", "-o", out}).exitCode, 0);
    EXPECT_NEAR(json::parse(run("foothold", {"analyze", out}).out)["completion_probability"], 0.5, 0.05);
    EXPECT_THAT(run("foothold", {"suggest", file, "--jump", "a", "z", "--probability", "0.5"}).err,
                HasSubstr("no surface \"z\""));
    EXPECT_EQ(run("foothold", {"suggest", file, "--jump", "a", "b"}).exitCode, 2);
    EXPECT_THAT(run("foothold", {"suggest", file, "-o", scratch.path("out.png")}).err, HasSubstr("saved only as"));
}

TEST_F(Advice, WhyAndProblemsGiveTheCauseAndFail) {
    const std::string file = save(gapLevel(1, 2.45));
    const Ran why = run("foothold", {"why", file, "a", "b", "--format", "text"});
    EXPECT_EQ(why.out, "a -> b: 0.4 tiles too high.\n");
    EXPECT_EQ(why.exitCode, 1);

    const Ran problems = run("foothold", {"problems", file, "--format", "json"});
    EXPECT_EQ(json::parse(problems.out).at(0)["kind"], "unfinishable");
    EXPECT_EQ(problems.exitCode, 1);
    EXPECT_EQ(run("foothold", {"why", save(gapLevel(2)), "a", "b"}).exitCode, 0);
}

TEST_F(Advice, DescribeRetunesACharacter) {
    const std::string character = scratch.path("tall.json");
    ASSERT_EQ(run("foothold", {"describe", "character", "tight", "--jump-height", "7.1", "-o", character}).exitCode, 0);
    EXPECT_EQ(run("foothold", {"check", save(gapLevel(0, 7)), "--character", character}).exitCode, 0);
    EXPECT_EQ(run("foothold", {"check", save(gapLevel(0, 7.2)), "--character", character}).exitCode, 1);
}

TEST_F(Advice, WhyTakesAnyPlatformOfASurface) {
    const std::string file = save(course({slab("a", 0, 0, 5), slab("a2", 5, 0, 5), slab("b", 12, 0, 5)}));
    EXPECT_EQ(run("foothold", {"why", file, "a2", "b"}).exitCode, 0);
    EXPECT_THAT(run("foothold", {"why", file, "a", "a2"}).err, HasSubstr("are one surface"));
}

}  // namespace
}  // namespace foothold::test
