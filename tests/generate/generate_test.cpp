#include <gmock/gmock.h>
#include <nlohmann/json.hpp>
#include <set>

#include "base/parallel.h"
#include "formats/native/level_json.h"
#include "formats/native/profile_json.h"
#include "generate/generate.h"
#include "generate/jump_limits.h"
#include "import/level_files.h"
#include "playtest/route_bot.h"
#include "support/levels.h"
#include "support/program.h"
#include "support/property.h"

namespace foothold::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

GenerationRequest order(Recipe recipe, const Character& character = {}) {
    GenerationRequest request{std::move(recipe)};
    request.base.character = character;
    return request;
}

/// By an analysis and a game of its own, of the level as it is saved.
void expectProved(const Level& made) {
    const Level level = readLevels(Source{"made.foothold", levelJson(made, 0)}).levels.front();
    EXPECT_EQ(level, made);
    const Analysis analysis = analyse(level);
    ASSERT_TRUE(analysis.graph->completable());
    EXPECT_EQ(analysis.graph->trapCount(), 0);
    EXPECT_EQ(analysis.structure.overlaps, 0);
    EXPECT_TRUE(playRoute(*analysis.graph, analysis.route).finished);
}

class Generators : public testing::TestWithParam<Generator> {};

TEST_P(Generators, MakeProvedLevelsOfTheLengthAskedForAnyCharacter) {
    std::size_t made = 0;
    forSeeds(8, [&](std::uint32_t seed) {
        const Character character =
            made++ < characterPresets().size() ? characterPresets()[made - 1] : randomCharacter(seed);
        const Generated generated = generate(
            order({.generator = GetParam(), .seed = static_cast<int>(seed % 100'000), .length = 100}, character));
        expectProved(generated.level);
        EXPECT_NEAR(boundsOf(generated.level).right, 100, 3);
    });
}

TEST_P(Generators, TheSameSeedGivesTheSameFileOnAnyThreadsAndItsRecipeGivesItAgain) {
    const Scratch scratch;
    const std::string name(nameOf(GetParam()));
    const std::vector<std::string> flags{"generate", name,  "--seed",   "7",       "--length",    "80",
                                         "--spikes", "0.9", "--player", "skilled", "--character", "tight"};
    const auto with = [&](std::vector<std::string> more) {
        more.insert(more.begin(), flags.begin(), flags.end());
        return run("foothold", more).out;
    };
    const std::string file = with({"--threads", "1"});
    EXPECT_EQ(with({"--threads", "3"}), file);
    EXPECT_EQ(run("foothold", {"generate", name, "--like", scratch.write("a.foothold", file)}).out, file);
    EXPECT_NE(
        json::parse(
            run("foothold", {"generate", name, "--like", scratch.path("a.foothold"), "--seed", "8"}).out)["platforms"],
        json::parse(file)["platforms"]);
}

INSTANTIATE_TEST_SUITE_P(Each, Generators, testing::Values(Generator::Feasible, Generator::Target, Generator::Worm),
                         [](const auto& info) { return std::string(nameOf(info.param)); });

TEST(RandomGenerator, PromisesNothing) {
    int blocked = 0;
    for (int seed = 0; seed < 12; ++seed)
        blocked += checkLevel(generate(order({.generator = Generator::Random, .seed = seed, .verticality = 1},
                                             loadCharacter("tight")))
                                  .level)
                           .completable
                       ? 0
                       : 1;
    EXPECT_GT(blocked, 0);
}

TEST(TargetGenerator, HitsTheChanceByAFreshAnalysisAndStaysOnTheGrid) {
    int seed = 0;
    for (const auto& [chance, player] :
         {std::pair(0.2, "casual"), {0.5, "novice"}, {0.9, "casual"}, {0.5, "skilled"}}) {
        Recipe recipe{.seed = ++seed, .length = 140, .probability = chance};
        recipe.settings.player = loadPlayer(player);
        const Level level = generate(order(recipe)).level;
        EXPECT_NEAR(analyse(level, {recipe.settings.player, 10'000, 99}).outcomes.finish, chance, 0.05) << player;
        for (const Platform& p : level.platforms) {
            for (const double value : {p.x, p.y, p.width}) EXPECT_EQ(std::fmod(value, 0.5), 0) << p.id.text;
        }
    }
}

/// The share of the route's risk of death that lies in the first half, over a few seeds.
double earlyRisk(Recipe recipe) {
    double early = 0;
    double all = 0;
    for (recipe.seed = 1; recipe.seed <= 4; ++recipe.seed) {
        const Analysis analysis = analyse(generate(order(recipe)).level);
        for (const MoveIndex move : analysis.route) {
            const double risk = riskOf(1 - analysis.ratings[move].deathShare());
            const Surface* target = analysis.graph->targetOf(move);
            all += risk;
            early += target != nullptr && target->left < recipe.length / 2.0 ? risk : 0;
        }
    }
    return early / all;
}

TEST(TargetGenerator, FollowsTheCurve) {
    // The first half holds 1/2 of a flat curve, 1/8 of x², and 3/4 of a line that falls to 0.
    EXPECT_NEAR(earlyRisk({.probability = 0.3}), 0.5, 0.12);
    EXPECT_NEAR(earlyRisk({.probability = 0.3, .curve = RiskCurve::Rising}), 0.125, 0.12);
    EXPECT_NEAR(earlyRisk({.probability = 0.3, .curve = RiskCurve::Drawn, .points = {1, 0}}), 0.75, 0.12);
}

TEST(TargetGenerator, TheMixSaysWhatThereIs) {
    Recipe bare{.verticality = 0,
                .branching = 0,
                .moving = 0,
                .fading = 0,
                .oneWay = 0,
                .springs = 0,
                .spikes = 0,
                .enemies = 0,
                .coins = 0};
    const Level plain = generate(order(bare)).level;
    EXPECT_TRUE(plain.entities.empty());
    for (const Platform& p : plain.platforms) EXPECT_TRUE(p.y == 0 && p.kind <= PlatformKind::Grounded) << p.id.text;

    std::set<PlatformKind> kinds;
    std::set<EntityKind> things;
    for (int seed = 1; seed <= 8; ++seed) {
        const Level level = generate(order({.seed = seed,
                                            .length = 300,
                                            .branching = 1,
                                            .moving = 1,
                                            .fading = 1,
                                            .springs = 1,
                                            .spikes = 1,
                                            .enemies = 1,
                                            .coins = 1}))
                                .level;
        for (const Platform& platform : level.platforms) kinds.insert(platform.kind);
        for (const Entity& entity : level.entities) things.insert(entity.kind);
    }
    using enum PlatformKind;
    EXPECT_THAT(kinds, testing::IsSupersetOf({Moving, Fading, OneWay, Ladder, Spring, SpikedGrounded}));
    EXPECT_THAT(things, testing::UnorderedElementsAre(EntityKind::Coin, EntityKind::Checkpoint, EntityKind::Enemy));
}

TEST(TargetGenerator, ClimbsAndDescendsAsAsked) {
    for (const double climb : {40.0, -30.0}) {
        const Generated generated = generate(order({.length = 150, .climb = climb}));
        EXPECT_EQ(generated.shortfall, "");
        EXPECT_NEAR(generated.level.goal.zone().bottom, climb, 4);
    }
}

TEST(TargetGenerator, FillsEitherWayAndKeepsWhatIsLockedOrOutside) {
    for (const bool leftward : {false, true}) {
        Level level =
            course({slab("west", 0, 0, 6), slab("junk", 20, 5, 3), slab("kept", 60, 4, 4), slab("east", 120, -2, 6),
                    slab("beyond", 128, -2, 3), slab("attic", 30, 80, 9), slab("cellar", 30, -60, 50)});
        level.character = {};
        level.world.deathHeight = -8;
        level.platforms[2].locked = true;
        const ObjectId from{leftward ? "east" : "west"};
        const ObjectId to{leftward ? "west" : "east"};
        level.start = {leftward ? 122.0 : 2.0, leftward ? -2.0 : 0.0};
        level.goal = {GoalKind::Platform, to};
        const Generated filled = generate({{.probability = 0.6}, level, {{from, to}}});
        EXPECT_EQ(filled.shortfall, "");
        expectProved(filled.level);
        EXPECT_NEAR(analyse(filled.level).outcomes.finish, 0.6, 0.06);
        for (const Platform& old : level.platforms)
            EXPECT_EQ(std::ranges::count(filled.level.platforms, old), old.id.text == "junk" ? 0 : 1);
    }
}

TEST(Generating, AnImpossibleRequestGetsAnAnswerAndTheNearestLevel) {
    const Scratch scratch;
    const std::string out = scratch.path("out.foothold");
    const std::string walker = scratch.write("walker.json", R"({"jump_type": "no_jump"})");
    for (const auto& [flags, words] : std::vector<std::pair<std::vector<std::string>, std::string>>{
             {{"target", "--character", walker, "--climb", "20"}, "cannot jump"},
             {{"worm", "--character", walker, "--shape", "climbing"}, "cannot jump"},
             {{"target", "--lives", "0", "--probability", "0.3"}, "the nearest has"}}) {
        std::vector<std::string> arguments{"generate", "--length", "80", "-o", out};
        arguments.insert(arguments.end(), flags.begin(), flags.end());
        const Ran ran = run("foothold", arguments);
        EXPECT_EQ(ran.exitCode, 1) << ran.err;
        EXPECT_THAT(ran.err, HasSubstr(words));
        EXPECT_EQ(run("foothold", {"check", out}).exitCode, 0);
        std::filesystem::remove(out);
    }
}

TEST(Generating, WhatMakesNoSenseIsRefused) {
    for (const auto& [flags, words] : std::vector<std::pair<std::vector<std::string>, std::string>>{
             {{"generate", "worm", "--probability", "0.5"}, "--probability: this has no effect on the generator worm"},
             {{"generate", "target", "--probability", "2"}, "from 0.01 to 1"},
             {{"generate", "target", "--curve", "drawn"}, "needs 2 to 64 points"},
             {{"generate", "target", "-o", "a.png"}, "saved only as"},
             {{"generate", "maze"}, "maze"},
             {{"range", "coop"}, "one character"}}) {
        const Ran ran = run("foothold", flags);
        EXPECT_EQ(ran.exitCode, 2);
        EXPECT_THAT(ran.err, HasSubstr(words));
    }
}

TEST(Generating, CanBeCancelled) {
    for (const Generator generator : {Generator::Feasible, Generator::Target, Generator::Worm, Generator::Coop}) {
        std::stop_source stop;
        stop.request_stop();
        EXPECT_THROW(generate(order({.generator = generator}), {stop.get_token()}), Cancelled);
    }
}

TEST(ExpressiveRange, HasARowForEachSeedThatMatchesItsLevel) {
    const Scratch scratch;
    const auto rows = plainCsv(run("foothold", {"range", "feasible", "--length", "60", "--seed", "5", "--count", "4",
                                                "--y", "gap_entropy", "--plot", scratch.path("plot.svg")})
                                   .out);
    ASSERT_EQ(rows.size(), 4U);
    EXPECT_EQ(rows[2][1], "7");
    EXPECT_NEAR(
        std::stod(rows[2][3]),
        analyse(generate(order({.generator = Generator::Feasible, .seed = 7, .length = 60})).level).structure.linearity,
        1e-5);
    EXPECT_THAT(contentsOf(scratch.path("plot.svg")), testing::AllOf(HasSubstr("gap entropy"), HasSubstr("seed 8")));
}

}  // namespace
}  // namespace foothold::test
