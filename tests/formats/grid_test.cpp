#include <gmock/gmock.h>

#include <random>

#include "import/level_files.h"
#include "support/levels.h"
#include "support/property.h"

namespace foothold::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;
using testing::ThrowsMessage;

TEST(Grid, APipeIsOnePlatformAndMarksGiveStartAndFinish) {
    const Level level = grid({
        "--o--Tt----",
        "-M---tt-gF-",
        "XXXXXXXXXXX",
    });
    ASSERT_EQ(level.platforms.size(), 2U);
    EXPECT_EQ(level.platforms[1].id.text, "pipe-1");
    EXPECT_EQ(boundsOf(level.platforms[1], 0), (Rect{5, 1, 7, 3}));
    EXPECT_EQ(level.start.position(), (Vec2{1.5, 1}));
    EXPECT_EQ(level.goal.kind, GoalKind::Line);
    EXPECT_EQ(level.goal.x, 9);
    EXPECT_EQ(level.entities.size(), 3U);  // The pipe has a plant.
    EXPECT_EQ(level.character.name, "mario-ai");
    EXPECT_TRUE(level.world.hasLeftWall);
}

TEST(Grid, WithoutMarksItStartsOnTheLowestRunAndFinishesInTheLastColumn) {
    EXPECT_EQ(grid({"X--", "---", "%--", "X--", "|--"}).start.position(), (Vec2{0.5, 3}));
    EXPECT_EQ(grid({"---", "-XX"}).start.position(), (Vec2{0.5, 2}));
    EXPECT_EQ(grid({"X--", "XXX"}).start.position(), (Vec2{0.5, 2}));
    EXPECT_EQ(grid({"----", "XXXX"}).goal.x, 3);
}

TEST(Grid, EachCellIsCoveredExactlyAsItsSymbolSays) {
    const std::string solid = "X#SCULD?@Q!tT<>[]*Bb";
    const std::string symbols = solid + "%%%%%%------||12oEgGkKrRyYXXXXXXXXXX";
    forSeeds(30, [&](std::uint32_t seed) {
        std::mt19937 random(seed);
        std::vector<std::string> rows(8, std::string(15, '-'));
        for (std::string& row : rows)
            std::generate(row.begin(), row.end(), [&] { return symbols[random() % symbols.size()]; });
        const Level level = grid(rows);
        for (std::size_t cell = 0; cell < std::size_t{8} * 15; ++cell) {
            const std::size_t row = cell / 15;
            const Vec2 middle{static_cast<double>(cell % 15) + 0.5, 7.5 - static_cast<double>(row)};
            std::string found;
            for (const Platform& p : level.platforms) {
                if (boundsOf(p, 0).contains(middle))
                    found += p.kind != PlatformKind::OneWay ? "solid" : (p.y == middle.y + 0.5 ? "top" : "?");
            }
            const char symbol = rows[row][cell % 15];
            ASSERT_EQ(found, solid.find(symbol) != std::string::npos ? "solid" : (symbol == '%' ? "top" : ""));
        }
    });
}

TEST(Grid, MistakesAreRefusedWithTheirPlace) {
    EXPECT_THAT(
        [] {
            grid({"----", "-Mé-"});
        },
        ThrowsMessage<InputError>(StartsWith("grid.txt:2:3: unknown symbol \"é\"")));
    EXPECT_THAT(
        [] {
            grid({"", "----", "XXX"});
        },
        ThrowsMessage<InputError>(StartsWith("grid.txt:3: this row has 3 tiles and the first has 4")));
    EXPECT_THAT([] { grid({" ", ""}); }, ThrowsMessage<InputError>(HasSubstr("empty")));
    EXPECT_THAT([] { grid({std::string(1'000'001, '-')}); }, ThrowsMessage<InputError>(HasSubstr("limit")));
}

TEST(Grid, ASecondStartIsAWarning) {
    const LevelFile file = readLevels(Source{"two.txt", "M-M-\nXXXX\n"});
    EXPECT_THAT(file.warnings, testing::ElementsAre("two.txt:1:3: M appears 2 times; this last one counts"));
    EXPECT_EQ(file.levels.front().start.x, 2.5);
}

TEST(Grid, HasWalkersPlantsAndCannons) {
    const Level level =
        grid({"--------------", "-M-g-R-y------", "--------TTtt*-", "--------TTtt*-", "XXXXXXXXXXXXXX"});
    ASSERT_EQ(level.entities.size(), 5U);
    const auto traitsOf = [](const Entity& e) { return std::tuple(e.kind, e.walks(), e.turnsAtLedges, e.hop > 0); };
    EXPECT_EQ(traitsOf(level.entities[0]), std::tuple(EntityKind::Enemy, true, false, false));
    EXPECT_EQ(traitsOf(level.entities[1]), std::tuple(EntityKind::Enemy, true, true, true));
    EXPECT_EQ(traitsOf(level.entities[2]), std::tuple(EntityKind::SpikyEnemy, true, false, false));
    const auto placeOf = [](const Entity& e) { return std::tuple(e.kind, e.x, e.y); };
    EXPECT_EQ(placeOf(level.entities[3]), std::tuple(EntityKind::Plant, 9.0, 3.0));
    EXPECT_EQ(placeOf(level.entities[4]), std::tuple(EntityKind::Cannon, 12.5, 2.0));
}

}  // namespace
}  // namespace foothold::test
