#include <gmock/gmock.h>
#include <nlohmann/json.hpp>
#include <random>

#include "calibrate/calibration.h"
#include "calibrate/skill_range.h"
#include "calibrate/study.h"
#include "formats/native/profile_json.h"
#include "import/level_files.h"
#include "playtest/box2d_game.h"
#include "support/levels.h"
#include "support/program.h"

namespace foothold::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

/// Simulated players who try each screen in Box2D. With the chance `lapse`, a press comes a third of a second off.
std::string attemptsBy(const std::vector<Player>& players, int triesEach, double lapse, std::uint32_t seed) {
    std::mt19937 random(seed);
    std::string csv = "level,from,to,success\n";
    for (const Level& screen : studyScreens()) {
        const Graph graph = buildGraph(screen);
        const MoveIndex move = edgeNamed(graph, "start", "target")->move;
        Box2dGame game(*graph.terrain);
        MotorMemo memo;
        for (const Player& player : players) {
            const MotorModel model(graph, {player, triesEach, 1000 + random()});
            const MotorModel::Tries tries = model.triesAt(move, &memo).at(0);
            for (auto [launch, script] : tries.simulated) {
                const float off = std::bernoulli_distribution(lapse)(random) ? (random() % 2 == 0 ? 20.0F : -20.0F) : 0;
                for (float* time : {&script.pressAt, &script.releaseAt, &script.airPressAt, &script.airReleaseAt})
                    *time += off;
                const Outcome end = fly(game, tries.task.site->scene, launch, script);
                const bool made =
                    end.fate == Fate::Landed && standsOn(game.state(), *graph.targetOf(move), *graph.terrain);
                csv += csvRow({screen.name, "start", "target", made});
            }
        }
    }
    return csv;
}

Player playerWith(double timing, double reaction, double aim) {
    return {"hidden", timing, reaction, aim};
}

class Calibrating : public testing::Test {
protected:
    json reportOn(const std::string& csv) {
        const Ran ran = run("foothold", {"calibrate", scratch.write("attempts.csv", csv), "-o",
                                         scratch.path("player.json"), "--plot", scratch.path("plot.svg")});
        EXPECT_EQ(ran.exitCode, 0) << ran.err;
        json report = json::parse(ran.out);
        for (const json& model : report["models"]) std::cout << model << "\n";

        std::cout << report["baseline"] << ", sampling error " << report["sampling_error"] << "\n";
        return report;
    }

    Scratch scratch;
};

TEST_F(Calibrating, RecoversTheTimingErrorOfSimulatedPlayers) {
    for (const Player& truth : {playerWith(0.043, 0.23, 0.22), playerWith(0.078, 0.33, 0.27)}) {
        const json report = reportOn(attemptsBy({truth}, 150, 0, 1));
        EXPECT_EQ(report["attempts"], 2400);
        EXPECT_NEAR(loadPlayer(scratch.path("player.json")).timingError, truth.timingError, 0.15 * truth.timingError);
        const json& timing = report["models"][0]["parameters"]["timing_error"];
        EXPECT_THAT(truth.timingError, testing::AllOf(testing::Ge(timing["low"]), testing::Le(timing["high"])));
        EXPECT_LE(report["models"][0]["mae"], 0.05);
        EXPECT_LT(report["models"][0]["log_loss"], report["baseline"]["log_loss"]);
        EXPECT_EQ(report["boundary_table"].size(), 5 + 2 * 20);
    }
    EXPECT_THAT(contentsOf(scratch.path("plot.svg")), HasSubstr("simple-3: start → target"));
    EXPECT_EQ(run("foothold", {"analyze", (sourceFolder() / "levels/tutorial.foothold").string(), "--player",
                               scratch.path("player.json")})
                  .exitCode,
              0);
}

TEST_F(Calibrating, AMixedPopulationWithLapsesIsPredictedWell) {
    std::vector<Player> players;
    for (int i = 0; i < 15; ++i) {
        const double factor = std::pow(2, (i - 7) / 7.0);  // From half to twice the middle one.
        players.push_back(playerWith(0.055 * factor, 0.27 * std::sqrt(factor), 0.25 * factor));
    }
    const json report = reportOn(attemptsBy(players, 10, 0.05, 2));
    EXPECT_NEAR(report["player"]["timing_error"], 0.06, 0.02);
    // The logarithms of the factors are evenly spread from -0.69 to 0.69, with a standard deviation of 0.43.
    const json& motor = report["models"][0];
    for (const auto& [key, truth] : {std::pair("skill_spread", 0.43), {"lapse_chance", 0.05}}) {
        const json& fitted = motor["parameters"][key];
        EXPECT_THAT(truth, testing::AllOf(testing::Ge(fitted["low"]), testing::Le(fitted["high"]))) << key;
    }
    EXPECT_LE(motor["mae"], 0.05);
    EXPECT_LT(motor["dispersion"], 3);
}

TEST_F(Calibrating, EachModelGetsBackThePlayerThatItsOwnChancesCameFrom) {
    Settings truth;
    truth.player.marginExponent = 0.37;
    truth.player.noise = Noise::Gaussian;
    truth.player.skill = 5;
    truth.player.takeoffLead = 0.05;
    for (const Model model : {Model::Boundary, Model::Margin}) {
        truth.model = model;
        JumpCounts counts;
        for (const Level& screen : studyScreens()) {
            const Analysis analysis = analyse(screen, truth);
            const double chance = analysis.ratingOf(*edgeNamed(*analysis.graph, "start", "target")).probability.value;
            counts.push_back(
                {{"", screen.name, "start", "target", ""}, "made up", 1, 1000, std::lround(1000 * chance)});
        }
        const Calibration calibration = calibrate(matchAttempts(counts, {}), {});
        const FittedValue& value = calibration.fits.at(static_cast<std::size_t>(model)).values.at(0);
        EXPECT_THAT(model == Model::Margin ? 0.37 : 5, testing::AllOf(testing::Ge(value.low), testing::Le(value.high)));
        EXPECT_LT(calibration.fits.at(static_cast<std::size_t>(model)).scores.mae, 0.02);
        EXPECT_TRUE(model == Model::Margin || calibration.player.noise == Noise::Gaussian);
    }
}

TEST_F(Calibrating, TooLittleDataIsSaidAndNotFitted) {
    for (const auto& [rows, words] : {std::pair("simple-1,start,target,30,20\n", "it takes 100 attempts, and has 30"),
                                      {"simple-1,start,target,300,200\n", "4 jumps"},
                                      {"simple-1,start,target,30,30\nsimple-2,start,target,30,30\nsimple-3,start,"
                                       "target,30,30\nsimple-4,start,target,30,28\n",
                                       "add harder jumps"}}) {
        const Ran ran =
            run("foothold",
                {"calibrate", scratch.write("few.csv", std::string("level,from,to,attempts,successes\n") + rows), "-o",
                 scratch.path("player.json")});
        EXPECT_EQ(ran.exitCode, 1);
        EXPECT_THAT(ran.err, HasSubstr(words));
        EXPECT_FALSE(std::filesystem::exists(scratch.path("player.json")));
    }
}

TEST(SkillRange, RisesFromTheNoviceToTheExpertAndMeetsThePresets) {
    const Level level = gapLevel(4.4);
    const std::vector<SkillPoint> points = skillRange(graphFor(level, {}), {});
    ASSERT_EQ(points.size(), 13U);
    for (std::size_t i = 1; i < points.size(); ++i)
        EXPECT_GE(points[i].outcomes.finish, points[i - 1].outcomes.finish - 0.02);
    EXPECT_GT(points.back().outcomes.finish, points.front().outcomes.finish + 0.2);
    EXPECT_EQ(points[4].outcomes.finish, analyse(level, {loadPlayer("casual")}).outcomes.finish);

    const Scratch scratch;
    writeLevel(scratch.path("gap.foothold"), level);
    EXPECT_EQ(plainCsv(run("foothold", {"skill", scratch.path("gap.foothold")}).out).at(12).at(3), "expert");
}

}  // namespace
}  // namespace foothold::test
