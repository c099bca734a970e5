#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "import/level_files.h"
#include "import/role_guess.h"
#include "support/levels.h"
#include "support/maps.h"
#include "support/program.h"

namespace foothold::test {
namespace {

using nlohmann::json;

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(Names, AreReadInAnyStyle) {
    for (const auto& [name, role] : {std::pair("oneWayPlatforms", Role::OneWay),
                                     {"Wall_shadows", Role::Ignore},
                                     {"COLLISIONS 2", Role::Solid},
                                     {"enemy spawn", Role::Enemy},
                                     {"PlayerStart", Role::Start},
                                     {"jump-through", Role::OneWay},
                                     {"Enemies", Role::Enemy}})
        EXPECT_EQ(guessRole(name), role) << name;
    EXPECT_EQ(guessRole("Wallace"), std::nullopt);
}

TEST(Ldtk, GivesTheSameLevelAsTheTiledMap) {
    EXPECT_TRUE(readLevels(Source{"a.ldtk", sampleLdtk()}).levels.front() ==
                readLevels(Source{"level.tmx", sampleTmx()}).levels.front());
}

TEST(Ldtk, OffsetsPivotsAndPatrolPointsCount) {
    json project = json::parse(sampleLdtk());
    json& layers = project["levels"][0]["layerInstances"];
    layers[0]["__pxTotalOffsetX"] = 8;
    layers[1]["__pxTotalOffsetY"] = 4;
    layers[1]["intGridCsv"][1] = 2;
    layers[0]["entityInstances"].push_back(json::parse(
        R"({"__identifier": "Crab", "__tags": ["enemy"], "px": [96, 32], "__grid": [6, 2], "__pivot": [1, 0.5],
        "width": 16, "height": 32, "fieldInstances": [{"__type": "Array<Point>", "__value": [{"cx": 4, "cy": 2}]}]})"));
    const Level level = readLevels(Source{"a.ldtk", project.dump()}).levels.front();
    EXPECT_EQ(level.start.position(), (Vec2{1, 1}));
    EXPECT_TRUE(level.platforms[0] == slab("solid-1", 0, 0.75, 3));
    EXPECT_TRUE(level.platforms[1] == ladder("ladder-1", 1, 3.75, 1));
    const Entity& crab = level.entities.at(0);
    EXPECT_EQ(std::tuple(crab.x, crab.y, crab.back, crab.forward), std::tuple(6.0, 1.0, 2.0, 0.0));
}

TEST(Ldtk, ReadsEveryWorldAndSeparateLevelFiles) {
    const Scratch scratch;
    json project = json::parse(sampleLdtk());
    const json level = project["levels"][0];
    const json stub{{"identifier", "cave"}, {"layerInstances", nullptr}, {"externalRelPath", "cave.ldtkl"}};
    project["levels"] = json::array();
    project["worlds"] = {{{"identifier", "Over"}, {"levels", {level}}}, {{"identifier", "Under"}, {"levels", {stub}}}};
    const std::string path = scratch.write("game.ldtk", project.dump());
    EXPECT_THAT([&] { readLevels(path); },
                ThrowsMessage<InputError>(HasSubstr("is in \"cave.ldtkl\", which is missing")));
    scratch.write("cave.ldtkl", level.dump());
    const LevelFile file = readLevels(path);
    EXPECT_TRUE(selectLevel(file, "", "Under/cave").platforms == selectLevel(file, "", "Over/level").platforms);
    EXPECT_THAT(run("foothold", {"check", path, "--level", "2"}).out, HasSubstr("Under/cave,true"));
}

TEST(Legend, IsFoundBesideTheGridOrNamed) {
    const Scratch scratch;
    const std::string grid = scratch.write("one.txt", "..$.H.\n.eTTH^\n######\n");
    EXPECT_THAT([&] { readLevels(grid); }, ThrowsMessage<InputError>(HasSubstr("or give a legend")));
    scratch.write("results.json", R"({"tiles": 3})");
    const std::string legend = scratch.write("game.json", sampleLegend());
    const Level level = readLevels(grid).levels.front();
    EXPECT_TRUE(level.platforms ==
                (std::vector{slab("solid-1", 0, 1, 6), slab("one_way-1", 2, 2, 2, 1, PlatformKind::OneWay),
                             ladder("ladder-1", 4, 3, 2), slab("spikes-1", 5, 2, 1, 1, PlatformKind::Spiked)}));
    EXPECT_EQ(level.entities.size(), 2U);
    scratch.write("other.json", sampleLegend());
    EXPECT_THAT([&] { readLevels(grid); }, ThrowsMessage<InputError>(HasSubstr("name one with --legend")));
    EXPECT_EQ(run("foothold", {"check", grid, "--legend", legend}).exitCode, 0);
}

TEST(Legend, ATallGridIsClimbedFromTheBottomToTheTop) {
    const Scratch scratch;
    scratch.write("game.json", sampleLegend());
    std::string rows = "######\n#....#\n";
    for (int i = 0; i < 5; ++i) rows += i % 2 == 0 ? "#....#\n#....#\n#TT..#\n" : "#....#\n#....#\n#..TT#\n";
    const Level level = readLevels(scratch.write("up.txt", rows + "#....#\n#....#\n######\n")).levels.front();
    EXPECT_EQ(level.start.position(), (Vec2{1.5, 1}));
    EXPECT_EQ(level.goal.zone().bottom, 16);
    EXPECT_TRUE(checkLevel(level).completable);
}

TEST(Mappings, AreWrittenForEditingAndFoundFromAFolderBelow) {
    const Scratch scratch;
    std::filesystem::create_directory(scratch.path("maps"));
    const std::string map = scratch.write("maps/one.tmx", sampleTmx());
    const std::string mapping = scratch.path("foothold-mapping.json");
    ASSERT_EQ(run("foothold", {"mapping", map, "-o", mapping}).exitCode, 0);
    json edited = json::parse(contentsOf(mapping));
    EXPECT_EQ(edited["roles"], (json{{"layer Ground", "solid"}, {"class player", "start"}, {"name Exit", "goal"}}));
    edited["roles"]["layer Ground"] = "fading";
    edited["character"] = "tight";
    scratch.write("foothold-mapping.json", edited.dump());
    const Level level = readLevels(map).levels.front();
    EXPECT_EQ(level.platforms[0].kind, PlatformKind::Fading);
    EXPECT_EQ(level.character.name, "tight");
    scratch.write("foothold-mapping.json", R"({"roles": {"layer Ground": "firm"}})");
    EXPECT_THAT(run("foothold", {"check", map}).err,
                HasSubstr("foothold-mapping.json:1: \"layer Ground\" must be ignore, solid"));
}

TEST(Convert, NeverOverwritesTheMapThatItReads) {
    const Scratch scratch;
    const std::string map = scratch.write("one.tmx", sampleTmx());
    EXPECT_EQ(run("foothold", {"convert", map, map}).exitCode, 2);
    EXPECT_EQ(run("foothold", {"suggest", map, "-o", map}).exitCode, 2);
    EXPECT_EQ(contentsOf(map), sampleTmx());
    EXPECT_EQ(run("foothold", {"convert", map, scratch.path("two.TMJ"), "--heatmap"}).exitCode, 0);
    EXPECT_TRUE(readLevels(scratch.path("two.TMJ")).levels.front() == readLevels(map).levels.front());
}

}  // namespace
}  // namespace foothold::test
