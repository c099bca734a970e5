#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "support/levels.h"
#include "support/program.h"

namespace foothold::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

class Replays : public testing::Test {
protected:
    void SetUp() override { ASSERT_EQ(run("foothold", {"validate", level, "--record", recording}).exitCode, 0); }

    Scratch scratch;
    std::string level = scratch.write(
        "gap.txt", "----o----------------\n" + rows(8) + "M--o---------------F-\nXXXXXX--------XXXXXXX\n");
    std::string recording = scratch.path("route.footplay");

private:
    static std::string rows(int count) {
        std::string text;
        for (int i = 0; i < count; ++i) text += std::string(21, '-') + "\n";
        return text;
    }
};

TEST_F(Replays, TheRecordedRouteFinishesAgain) {
    const Ran ran = run("foothold", {"replay", recording, "--format", "json"});
    EXPECT_EQ(ran.exitCode, 0);
    const json played = json::parse(ran.out).at(0);
    EXPECT_EQ(played["finished"], true);
    EXPECT_EQ(played["matches"], true);
    EXPECT_EQ(played["attempts"].at(0)["from"], "ground-1");
    EXPECT_EQ(played["attempts"].at(0)["success"], true);
}

TEST_F(Replays, AChangedRecordingFailsAndABadOneDoesNotStopTheRest) {
    json changed = json::parse(contentsOf(recording));
    changed["buttons"] = json::parse(R"([{"ticks": 60, "move": 1}])");
    const std::string fall = scratch.write("fall.footplay", changed.dump());
    EXPECT_EQ(run("foothold", {"replay", fall}).exitCode, 1);

    const Ran ran = run("foothold", {"replay", level, fall, recording, "--table", "runs"});
    EXPECT_EQ(ran.exitCode, 2);
    EXPECT_THAT(ran.err, HasSubstr("gap.txt:1"));
    const auto runs = plainCsv(ran.out);
    ASSERT_EQ(runs.size(), 2U);
    EXPECT_EQ(runs[0].back() + " " + runs[1].back(), "false true");
}

TEST_F(Replays, EveryColumnIsDefinedInTheDocs) {
    const std::string docs = contentsOf(sourceFolder() / "docs/results.md");
    for (const std::string table : {"attempts", "runs"}) {
        const auto rows = plainCsv("\n" + run("foothold", {"replay", recording, "--table", table}).out);
        for (const std::string& column : rows.at(0)) EXPECT_THAT(docs, HasSubstr("`" + column + "`"));
    }
}

TEST_F(Replays, RecordingOverTheLevelIsRefused) {
    const std::string before = contentsOf(level);
    EXPECT_EQ(run("foothold", {"validate", level, "--record", level}).exitCode, 2);
    EXPECT_EQ(contentsOf(level), before);
}

TEST_F(Replays, AnalyzeNamesTheCoinThatIsOutOfReach) {
    const json analysis = json::parse(run("foothold", {"analyze", level}).out);
    EXPECT_EQ(analysis["unreachable_coins"], 1);
    for (const json& item : analysis["items"]) EXPECT_EQ(item["reachable"], item["y"] == 1);
    EXPECT_THAT(run("foothold", {"analyze", level, "--format", "text"}).out,
                HasSubstr("1 coin out of reach:\n  coin-2"));
}

}  // namespace
}  // namespace foothold::test
