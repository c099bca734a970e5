#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "generate/coop/board.h"
#include "generate/coop/tree_search.h"
#include "import/level_files.h"
#include "support/coop.h"
#include "support/levels.h"
#include "support/program.h"

namespace foothold::test {
namespace {

using coop::Collector;

Recipe pairs(int seed) {
    return {.generator = Generator::Coop, .seed = seed, .playouts = 400};
}

TEST(CoopGenerator, UctAndTheDivisionsAreBorgess) {
    EXPECT_NEAR(upperConfidence(6, 4, 20), 1.5 + std::sqrt(2 * std::log(20.0) / 4), 1e-12);
    Level empty = coopField({}, {obstacle("own", 0, 0, 32, 32)});
    empty.entities.clear();
    EXPECT_EQ(Board({pairs(1), empty}).movesAfter({}).size(), 63U);
}

TEST(CoopGenerator, TheControlsShareOutTheGems) {
    for (const auto& [cooperation, balance, circle, rectangle, together] :
         {std::tuple(0.5, 0.25, 3, 1, 4), {0.0, 0.5, 4, 4, 0}, {0.25, 0.0, 6, 0, 2}}) {
        Recipe recipe = pairs(4);
        recipe.gems = 8;
        recipe.cooperation = cooperation;
        recipe.balance = balance;
        const Generated generated = generate({recipe});
        const coop::Verdict verdict = coop::judge(generated.level);
        const auto of = [&](Collector collector) {
            return std::ranges::count(verdict.gems, collector, &coop::GemVerdict::collector);
        };
        EXPECT_EQ(generated.shortfall, "");
        EXPECT_EQ(std::tuple(of(Collector::Circle), of(Collector::Rectangle), of(Collector::Together)),
                  std::tuple(circle, rectangle, together));
    }
}

TEST(CoopGenerator, PlacesTheDesignersPlatformsRoundWhatIsLocked) {
    Level base =
        coopField({{640, 200}, {900, 700}}, {obstacle("fixed", 500, 400, 300, 32), obstacle("a", 40, 40, 400, 32),
                                             obstacle("b", 40, 40, 32, 256, Stops::Circle)});
    base.platforms[0].locked = base.entities[2].locked = true;
    int shown = 0;
    const Level level = generate({pairs(2), base}, {.bestSoFar = [&](const Level&) { ++shown; }}).level;
    EXPECT_GT(shown, 0);
    EXPECT_EQ(coop::judge(level).score.points(), 3);
    ASSERT_EQ(level.platforms.size(), 3U);
    EXPECT_EQ(level.platforms[0], base.platforms[0]);
    EXPECT_EQ(level.entities[2], base.entities[2]);
    EXPECT_EQ(gemsOf(level).size(), 5U);
    for (std::size_t i = 1; i < 3; ++i) {
        EXPECT_EQ(level.platforms[i].width, base.platforms[i].width);
        EXPECT_FALSE(boundsOf(level.platforms[i], 0).overlaps(boundsOf(level.platforms[i - 1], 0)));
    }
}

TEST(CoopGenerator, SaysSoWhenALockedGemIsSealed) {
    Level base = coopField({{1150, 700}}, {obstacle("rock", 1000, 560, 240, 200)});
    base.platforms[0].locked = base.entities[2].locked = true;
    EXPECT_THAT(generate({pairs(1), base}).shortfall, testing::HasSubstr("the nearest is not playable"));
}

TEST(CoopGenerator, TheCommandWritesEitherFormatTheSameEachTime) {
    const Scratch scratch;
    for (const char* name : {"a.xml", "a.foothold"}) {
        EXPECT_EQ(run("foothold", {"generate", "coop", "--seed", "3", "-o", scratch.path(name)}).exitCode, 0);
        EXPECT_EQ(nlohmann::json::parse(run("foothold", {"coop", scratch.path(name)}).out)["levels"][0]["score"], 3);
    }
    const std::string set = scratch.write("set.xml", contentsOf(sourceFolder() / "tests/data/friends.xml"));
    EXPECT_THAT(run("foothold", {"generate", "coop", "-o", set}).err, testing::HasSubstr("would be lost"));
    EXPECT_EQ(run("foothold", {"generate", "coop", "--like", scratch.path("a.foothold")}).out,
              contentsOf(scratch.path("a.foothold")));
}

}  // namespace
}  // namespace foothold::test
