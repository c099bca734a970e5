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
    json surface = result["surfaces"][0];
    for (const char* mean :
         {"out_probability", "in_probability", "out_difficulty", "in_difficulty", "expected_deaths", "traffic"})
        EXPECT_EQ(surface.erase(mean), 1U);
    EXPECT_EQ(
        surface,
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

TEST_F(Commands, EachModelGivesItsOwnFigures) {
    const auto edgeBy = [&](std::vector<std::string> flags) {
        flags.insert(flags.begin(), {"analyze", easy});
        return json::parse(foothold(flags).out)["edges"][0];
    };
    const json boundary = edgeBy({"--model", "boundary"});
    EXPECT_EQ(boundary["jump_shape"], "simple");
    EXPECT_EQ(boundary["difficulty"],
              boundary["arcs_generated"].get<double>() / boundary["arcs_reaching"].get<double>());
    EXPECT_NE(edgeBy({"--model", "boundary", "--noise", "gaussian"})["probability"], boundary["probability"]);
    EXPECT_TRUE(edgeBy({"--model", "boundary", "--ignore-obstacles"})["witness"].is_null());
    const json margin = edgeBy({"--model", "margin", "--player", "novice"});
    EXPECT_NEAR(margin["probability"].get<double>(), std::pow(margin["margin"].get<double>(), 0.3), 1e-5);
    EXPECT_EQ(foothold({"analyze", easy, "--ignore-obstacles"}).exitCode, 2);
    EXPECT_EQ(foothold({"validate", easy, "--model", "boundary", "--ignore-obstacles"}).exitCode, 2);
}

TEST_F(Commands, LivesAndPatienceChangeTheChanceToFinish) {
    const auto resultWith = [&](const std::string& flag, const std::string& value) {
        return json::parse(foothold({"analyze", easy, "--model", "margin", "--lives", "2", flag, value}).out);
    };
    const json patient = resultWith("--give-up", "0");
    const double p = patient["edges"][0]["probability"];
    EXPECT_NEAR(patient["completion_probability"].get<double>(), 1 - (1 - p) * (1 - p), 1e-5);
    EXPECT_NEAR(resultWith("--tries", "1")["give_up_probability"].get<double>(), 1 - p, 1e-5);
    EXPECT_EQ(patient["path_count_certainty"], "exact");
    EXPECT_EQ(patient["paths"].size(), 6U);
}

TEST_F(Commands, BatchSearchesFoldersAndOneBadFileStopsNothing) {
    scratch.write("deep/er/=1+1.txt", contentsOf(easy));
    scratch.write("deep/notes.md", "not a level");
    const Ran ran = foothold({"batch", scratch.folder().string(), easy, "-o", scratch.path("out"), "--seed", "9"});
    EXPECT_EQ(ran.exitCode, 2);
    EXPECT_EQ(ran.out, "");
    EXPECT_THAT(ran.err, HasSubstr("malformed.foothold:2:"));
    EXPECT_THAT(ran.err, HasSubstr("4 of 4 files"));

    const auto levels = plainCsv(contentsOf(scratch.path("out/levels.csv")));
    ASSERT_EQ(levels.size(), 4U);
    EXPECT_THAT((std::vector{levels[0][1], levels[1][1], levels[2][1], levels[3][1]}),
                ElementsAre("broken", "'=1+1", "easy", ""));
    EXPECT_THAT(contentsOf(scratch.path("out/levels.csv")), HasSubstr("version must be a number"));
    for (const std::string table : {"surfaces", "edges", "paths", "distributions", "route"}) {
        const std::string text = contentsOf(scratch.path("out/" + table + ".csv"));
        EXPECT_THAT(
            text,
            StartsWith("file,level,character,model,player,noise,ignore_obstacles,ignore_harm,samples,seed,version,"));
        const auto columns = static_cast<std::size_t>(std::count(
                                 text.begin(), text.begin() + static_cast<std::ptrdiff_t>(text.find('\n')), ',')) +
                             1;
        ASSERT_FALSE(plainCsv(text).empty());
        for (const auto& row : plainCsv(text)) {
            ASSERT_EQ(row.size(), columns) << table;
            EXPECT_EQ(row[3] + row[4] + row[9], "motorcasual9");
        }
    }
}

TEST_F(Commands, BatchNeedsAFolderToWriteAndLevelsToRead) {
    EXPECT_EQ(foothold({"batch", easy}).exitCode, 2);
    EXPECT_EQ(foothold({"batch", easy, "-o", easy}).exitCode, 2);
    scratch.write("none/readme.md", "");
    EXPECT_THAT(foothold({"batch", scratch.path("none"), "-o", scratch.path("out")}).err, HasSubstr("no level file"));
    EXPECT_EQ(foothold({"batch", easy, broken, "-o", scratch.path("out")}).exitCode, 0);

    const std::string before = contentsOf(scratch.path("out/levels.csv"));
    EXPECT_EQ(foothold({"batch", scratch.path("typo"), "-o", scratch.path("out")}).exitCode, 2);
    EXPECT_EQ(contentsOf(scratch.path("out/levels.csv")), before);
}

TEST_F(Commands, TheRouteTableHoldsTheMoveIntoTheGoal) {
    const std::string file = scratch.write("guarded.txt", "M---g---F--\nXXXXXXXXXXX\n");
    ASSERT_EQ(foothold({"batch", file, "--model", "margin", "-o", scratch.path("out")}).exitCode, 0);
    const auto lastOf = [&](const std::string& table, const std::string& column) {
        const auto rows = plainCsv("\n" + contentsOf(scratch.path("out/" + table + ".csv")));
        return rows.back().at(std::find(rows.front().begin(), rows.front().end(), column) - rows.front().begin());
    };
    EXPECT_EQ(lastOf("route", "to"), "");
    EXPECT_GT(std::stod(lastOf("levels", "expected_deaths")), 0);
    EXPECT_EQ(lastOf("route", "expected_deaths"), lastOf("levels", "expected_deaths"));
    EXPECT_EQ(lastOf("surfaces", "expected_deaths"), lastOf("levels", "expected_deaths"));
}

TEST_F(Commands, DeathsAddUpToTheChanceOfDyingInJsonAndInCsv) {
    const std::string file = scratch.write("pits.txt", "M-------g--------------F\nXXX------XXX-------XXXXX\n");
    const std::string player = (sourceFolder() / "tests/data/player-v3.json").string();
    const auto report = nlohmann::json::parse(foothold({"analyze", file, "--player", player}).out);
    double died = 0;
    for (const auto& death : report["deaths"]) died += death["probability"].get<double>();
    EXPECT_GT(died, 0.05);
    EXPECT_NEAR(died, report["death_probability"], 1e-4);
    EXPECT_LT(report["completion_low"], report["completion_probability"]);
    EXPECT_GT(report["completion_high"], report["completion_probability"]);
    EXPECT_EQ(report["surfaces"][0]["traffic"], 1);

    ASSERT_EQ(foothold({"batch", file, "--player", player, "-o", scratch.path("out")}).exitCode, 0);
    const auto rows = plainCsv(contentsOf(scratch.path("out/deaths.csv")));
    ASSERT_EQ(rows.size(), report["deaths"].size());
    EXPECT_EQ(std::stod(rows.front().back()), report["deaths"][0]["probability"]);
}

TEST_F(Commands, EveryColumnOfEveryTableIsDefinedInTheDocs) {
    ASSERT_EQ(foothold({"batch", easy, "-o", scratch.path("out")}).exitCode, 0);
    const std::string docs = contentsOf(sourceFolder() / "docs/results.md");
    for (const auto& table : std::filesystem::directory_iterator(scratch.path("out"))) {
        const auto rows = plainCsv("\n" + contentsOf(table.path()));
        for (const std::string& column : rows.front())
            EXPECT_NE(docs.find("`" + column + "`"), std::string::npos) << column;
    }
}

TEST_F(Commands, HelpAndVersionSucceed) {
    EXPECT_THAT(foothold({"--version"}).out, StartsWith("foothold 0."));
    EXPECT_EQ(foothold({"--help"}).exitCode, 0);
    EXPECT_THAT(foothold({"check", "--help"}).out, HasSubstr("--character"));
}

}  // namespace
}  // namespace foothold::test
