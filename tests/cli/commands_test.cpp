#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "support/levels.h"
#include "support/program.h"

namespace foothold::test {
namespace {

using nlohmann::json;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

class Commands : public testing::Test {
protected:
    static Ran foothold(const std::vector<std::string>& arguments) { return run("foothold", arguments); }

    Scratch scratch;
    std::string easy = scratch.write("easy.txt", "M------------------F-\nXXXXXX--------XXXXXXX\n");
    std::string broken = scratch.write("broken.txt", "M------------------F-\nXX----------------XXX\n");
    std::string malformed = scratch.write("malformed.foothold", "{\n\"version\": \"one\"}");
};

TEST_F(Commands, CheckGivesARowALevelAndFailsIfOneCannotBeFinished) {
    EXPECT_EQ(foothold({"check", easy}).exitCode, 0);
    const Ran ran = foothold({"check", easy, broken});
    EXPECT_EQ(ran.exitCode, 1);
    EXPECT_THAT(ran.out, StartsWith("file,level,completable,traps,"));
    EXPECT_THAT(plainCsv(ran.out), ElementsAre(ElementsAre(easy, "easy", "true", "0", "0", ""),
                                               ElementsAre(broken, "broken", "false", "1", "1", "")));
}

TEST_F(Commands, ABadFileGetsItsRowAndTheRestGoOn) {
    const Ran ran = foothold({"check", malformed, broken, easy, "--format", "json"});
    EXPECT_EQ(ran.exitCode, 2);
    EXPECT_THAT(ran.err, HasSubstr(malformed + ":2: version must be a number"));
    const json rows = json::parse(ran.out);
    EXPECT_TRUE(rows[0]["completable"].is_null());
    EXPECT_EQ(rows[2]["completable"], true);
}

TEST_F(Commands, TheCharacterCanBeChosen) {
    EXPECT_EQ(foothold({"check", easy, "--character", "tight"}).exitCode, 1);
    const std::string file =
        scratch.write("fast.json", R"({"preset": "tight", "max_ground_speed": 20, "max_air_speed": 20})");
    EXPECT_EQ(foothold({"check", easy, "--character", file}).exitCode, 0);
}

TEST_F(Commands, AnalyzeHasThePromisedFields) {
    const Ran ran = foothold({"analyze", easy, "--model", "motor", "--samples", "500", "--level", "1"});
    ASSERT_EQ(ran.exitCode, 0);
    const json result = json::parse(ran.out);
    EXPECT_EQ(result["completable"], true);
    EXPECT_EQ(
        result["surfaces"][0],
        json::parse(
            R"({"id": "ground-1", "x_min": 0, "x_max": 6, "y": 1, "reachable": true, "trap": false, "within_goal": false})"));
    const json& edge = result["edges"][0];
    EXPECT_EQ(edge["from"], "ground-1");
    EXPECT_EQ(edge["to"], "ground-2");
    EXPECT_EQ(edge["kind"], "jump");
    EXPECT_NEAR(edge["difficulty"].get<double>() + edge["probability"].get<double>(), 1, 1e-6);
    EXPECT_NEAR(result["completion_probability"].get<double>(), edge["probability"].get<double>(), 0.01);
    EXPECT_GT(edge["window_ms"], 0);
    EXPECT_FALSE(edge["witness"]["buttons"].empty());
}

TEST_F(Commands, TheSeedAndThePlayerMatterAndTheThreadsDoNot) {
    const auto edges = [&](const std::string& flag, const std::string& value) {
        return json::parse(foothold({"analyze", easy, flag, value}).out)["edges"];
    };
    EXPECT_EQ(edges("--threads", "1"), edges("--threads", "2"));
    EXPECT_NE(edges("--seed", "1"), edges("--seed", "2"));
    EXPECT_LT(edges("--player", "novice")[0]["probability"], edges("--player", "expert")[0]["probability"]);
}

TEST_F(Commands, ResultsComeAsTextOrCsvAndGoToAFile) {
    EXPECT_THAT(foothold({"analyze", easy, "--format", "text"}).out, HasSubstr("ground-1 -> ground-2"));
    EXPECT_EQ(foothold({"analyze", easy, "-o", scratch.path("edges.csv")}).out, "");
    EXPECT_THAT(contentsOf(scratch.path("edges.csv")), HasSubstr(",ground-1,ground-2,jump,"));
    EXPECT_EQ(foothold({"analyze", easy, "-o", easy}).exitCode, 2);
    EXPECT_THAT(contentsOf(easy), StartsWith("M--"));
}

TEST_F(Commands, ValidateHasThePromisedFields) {
    const Ran ran = foothold({"validate", easy, "--compare", "--samples", "50", "--explore", "600"});
    EXPECT_EQ(ran.exitCode, 0);
    const json result = json::parse(ran.out);
    EXPECT_GT(result["edges"], 0);
    EXPECT_EQ(result["confirmed"], result["edges"]);
    EXPECT_GT(result["explored"], 0);
    EXPECT_EQ(result["missed"], 0);
    EXPECT_EQ(result["route_confirmed"], true);
    EXPECT_LE(result["mean_rate_difference"].get<double>(), 0.02);
    EXPECT_EQ(foothold({"validate", broken}).exitCode, 1);
}

TEST_F(Commands, AConvertedGridGivesTheSameGraph) {
    ASSERT_EQ(foothold({"convert", easy, scratch.path("easy.foothold")}).exitCode, 0);
    EXPECT_EQ(json::parse(foothold({"analyze", scratch.path("easy.foothold")}).out)["edges"],
              json::parse(foothold({"analyze", easy}).out)["edges"]);
}

TEST_F(Commands, BadUsageIsExitCode2WithAMessageAndNoResult) {
    const std::vector<std::vector<std::string>> calls{{},
                                                      {"dance"},
                                                      {"check"},
                                                      {"analyze", easy, easy},
                                                      {"analyze", malformed},
                                                      {"analyze", easy, "--samples", "0"},
                                                      {"analyze", easy, "--seed", "-1"},
                                                      {"analyze", easy, "--player", "nobody"},
                                                      {"analyze", easy, "--level", "2"},
                                                      {"analyze", easy, "--format", "xml"},
                                                      {"analyze", easy, "--model", "magic"},
                                                      {"convert", easy, scratch.path("out.doc")},
                                                      {"analyze", easy, "-o", scratch.path("no/folder.json")}};
    for (const auto& call : calls) {
        const Ran ran = foothold(call);
        EXPECT_EQ(ran.exitCode, 2) << testing::PrintToString(call);
        EXPECT_NE(ran.err, "");
        EXPECT_EQ(ran.out, "");
    }
}

TEST_F(Commands, HelpAndVersionSucceed) {
    EXPECT_THAT(foothold({"--version"}).out, StartsWith("foothold 0."));
    EXPECT_EQ(foothold({"--help"}).exitCode, 0);
    EXPECT_THAT(foothold({"check", "--help"}).out, HasSubstr("--character"));
}

}  // namespace
}  // namespace foothold::test
