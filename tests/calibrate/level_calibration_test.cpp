#include <fmt/core.h>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "base/seeded_random.h"
#include "calibrate/levels/level_calibration.h"
#include "calibrate/levels/population_search.h"
#include "formats/native/level_json.h"
#include "formats/native/profile_json.h"
#include "formats/text/input_error.h"
#include "support/levels.h"
#include "support/program.h"

namespace foothold::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(LevelLogs, GivePlacesInTilesAndALifeForEachDeath) {
    const LevelLog log = readLevelLog({"log.csv", "Level;Finished;max_x_pixels\na;0;80\nb;true;900\na;0;\n"}, 8);
    ASSERT_EQ(log.levels.size(), 2U);
    EXPECT_TRUE(log.warnings.empty());
    EXPECT_EQ(log.levels[0].attempts.at(0).x, 10);
    EXPECT_EQ(log.levels[0].attempts.at(1).x, std::nullopt);
    EXPECT_EQ(log.levels[1].attempts.at(0).x, std::nullopt);
    EXPECT_EQ(log.deathsIn("/game/a.tmx", "First").size(), 1U);
    EXPECT_TRUE(log.deathsIn("/game/aa.tmx", "First").empty());
    EXPECT_THAT(readLevelLog({"log.csv", "level,finished,x_pixels\na,0,80\n"}, {}).warnings.at(0),
                HasSubstr("16 pixels"));

    const LoggedLevel study =
        readLevelLog({"ratings.csv", "file,finished,deaths,rating\na,1,3,4\na,0,2,5\n"}, {}).levels.at(0);
    EXPECT_EQ(std::pair(countOf(study.attempts, true), countOf(study.attempts, false)), std::pair(1.0, 5.0));
    EXPECT_THAT(study.ratings, testing::ElementsAre(4, 5));
}

TEST(LevelLogs, ABadRowIsNamed) {
    for (const auto& [row, cause] : {std::pair("a,2,1,0", "0 or 1"),
                                     {"a,,1,0", "cut short"},
                                     {",0,1,0", "file or name"},
                                     {"a,0,far,0", "far"},
                                     {"a,0,1,-1", "whole number"}}) {
        const Source source{"log.csv", std::string("level,finished,x,deaths\n") + row + "\n"};
        EXPECT_THAT([&] { readLevelLog(source, {}); },
                    ThrowsMessage<InputError>(testing::AllOf(HasSubstr("log.csv:2"), HasSubstr(cause))));
    }
}

TEST(LevelScores, TheAucCountsPairsAndHalvesTies) {
    // Of the 3 × 3 pairs, the one at 2 wins 2 and ties 1, and each at 3 wins 3.
    const std::vector<Ranked> cases{{1, 0, 2, 0}, {2, 1, 0, 0}, {2, 0, 1, 1}, {3, 2, 0, 1}};
    EXPECT_DOUBLE_EQ(aucOf(cases, {1, 1}), 8.5 / 9);
    EXPECT_DOUBLE_EQ(aucOf(cases, {1, 0}), 1);
}

TEST(LevelScores, FollowFromArithmetic) {
    const Graph graph = buildGraph(gapLevel(3));
    const LoggedLevel easy{"", 0, "", "", {{true}, {true}, {true}, {false, 11.0}}, {1, 2, 2}};
    const LoggedLevel hard{"", 0, "", "", {{true}, {false, 5.0, {}, 3}}, {4, 5}};
    const LevelGuess guess = guessOf(graph, {0.4, {{{5, 0}, 0.2}, {{11, 0}, 0.4}}});
    EXPECT_THAT(guess.dangers, testing::ElementsAre(testing::DoubleEq(0.2), testing::DoubleEq(0.5)));
    EXPECT_THAT(guessByCounting(graph).dangers, testing::ElementsAre(0, 3));

    const std::vector<ScoredLevel> levels{{&graph, &easy, {0.75, {0.1, 0.2}}}, {&graph, &hard, {0.25, {0.7, 0}}}};
    const LevelScores scores = levelScoresOf(levels);
    EXPECT_NEAR(scores.meanError.value, 0, 1e-12);
    EXPECT_DOUBLE_EQ(scores.brier.value, 0.75 * 0.25);
    EXPECT_DOUBLE_EQ(scores.brierGain.value, 0.25);
    EXPECT_DOUBLE_EQ(scores.finishAuc.value, 12.0 / 16);
    // Nine stretches were passed. The death at 0.2 beats 5 and ties 3; each at 0.7 beats 8 and ties 1.
    EXPECT_DOUBLE_EQ(scores.placeAuc.value().value, (6.5 + 3 * 8.5) / 36);
    EXPECT_NEAR(ratingCorrelationOf(levels).value(), 7.5 / std::sqrt(9.5 * 7.5), 1e-12);
}

/// Two gaps, and as many spiky walkers on the floor between them.
Level obstacleCourse(int number) {
    const double gap = 2 + 0.5 * (number % 6);
    Level level = course({slab("a", 0, 0, 10), slab("b", 10 + gap, 0, 50), slab("c", 63 + gap, 0, 10)});
    level.name = fmt::format("course-{}", number);
    for (int i = 0; i < number % 4; ++i)
        level.entities.push_back({.id = {fmt::format("e{}", i)},
                                  .kind = EntityKind::SpikyEnemy,
                                  .x = 32.0 + 12 * i,
                                  .movement = Movement::Walk});
    return level;
}

TEST(LevelForecasts, TheEstimateIsCloseToTheAnalysis) {
    const ModelForm form = wholeForm({});
    for (int number = 0; number < 6; ++number) {
        const Level level = obstacleCourse(number);
        const LevelForecaster forecaster(level, {form.base}, {});
        const double finish = analyse(level, {form.base}).outcomes.finish;
        EXPECT_EQ(forecaster.analysed(form.base, {}).finish, finish);
        EXPECT_NEAR(forecaster.estimate(form.base, true).finish, finish, 0.04);
    }
}

TEST(LevelCalibrating, RecoversASimulatedPopulationFromWhereItsAttemptsEnd) {
    Player truth = wholeForm({}).base;
    truth.timingError = 0.05;
    truth.aimError = 0.05 * 0.25 / 0.06;
    truth.enemyLapse = 0.2;
    const Scratch scratch;
    SeededRandom random(7);
    std::string log = "level,finished,x\ngone,0,1\n";
    for (int number = 0; number < 12; ++number) {
        const Level level = obstacleCourse(number);
        scratch.write(level.name + ".foothold", levelJson(level, 0));
        const PlayOutcomes outcomes = analyse(level, {truth}).outcomes;
        std::vector<std::pair<std::string, double>> endings{{"1,", outcomes.finish}};
        for (const DeathSpot& spot : outcomes.deathSpots)
            endings.emplace_back(fmt::format("0,{}", spot.place.x), spot.share);
        for (int i = 0; i < 150; ++i) log += level.name + "," + random.pick(endings) + "\n";
    }
    const Scratch out;
    const Ran ran = run("foothold", {"calibrate", out.write("log.csv", log), "--levels", scratch.folder().string(),
                                     "--parts", "-o", out.path("fit.json"), "--plot", out.path("fit.svg")});
    ASSERT_EQ(ran.exitCode, 0) << ran.err;
    EXPECT_THAT(ran.err, HasSubstr("log.csv:2: 1 attempt at \"gone\" left out"));
    const Player fitted = loadPlayer(out.path("fit.json"));
    EXPECT_NEAR(fitted.timingError, truth.timingError, 0.015);
    EXPECT_NEAR(fitted.enemyLapse, truth.enemyLapse, 0.04);
    const auto report = nlohmann::json::parse(ran.out);
    EXPECT_NEAR(report["scores"]["mean_error"]["value"], 0, 0.03);
    EXPECT_GT(report["scores"]["brier_gain"]["low"], 0);
    EXPECT_EQ(report["parts"][1]["without"], "enemies");
    EXPECT_GT(report["parts"][1]["log_loss"].get<double>(), report["parts"][0]["log_loss"].get<double>() + 0.2);
    EXPECT_THAT(contentsOf(out.path("fit.svg")), HasSubstr("Predicted chance to finish"));

    EXPECT_EQ(run("foothold", {"calibrate", out.write("few.csv", "level,finished\ncourse-1,1\n"), "--levels",
                               scratch.folder().string()})
                  .exitCode,
              1);
    EXPECT_THAT(
        run("foothold", {"calibrate", out.path("log.csv"), out.write("jumps.csv", "from,to,success\na,b,1\n")}).err,
        HasSubstr("give one kind"));
}

}  // namespace
}  // namespace foothold::test
