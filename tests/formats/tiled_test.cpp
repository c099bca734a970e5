#include <gmock/gmock.h>

#include "import/level_files.h"
#include "playtest/validation.h"
#include "support/levels.h"
#include "support/maps.h"

namespace foothold::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

const std::string kFloor = "0,0,0,0,0,0,0,0, 0,0,0,0,0,0,0,0, 0,0,0,0,0,0,0,0, 1,1,1,1,1,1,1,1";

LevelFile read(const std::string& text, const Mapping& mapping = {}) {
    return readLevels(Source{"map.tmx", text}, {mapping});
}

std::vector<Rect> boxesOf(const LevelFile& file, PlatformKind kind = PlatformKind::Floating) {
    std::vector<Rect> boxes;
    for (const Platform& platform : file.levels.front().platforms) {
        if (platform.kind == kind) boxes.push_back(boundsOf(platform, 0));
    }
    return boxes;
}

std::string objects(const std::string& layer, const std::string& body) {
    return R"(<objectgroup name=")" + layer + R"(">)" + body + "</objectgroup>";
}

/// With tile `id` alone in the top left cell.
std::string corner(std::uint32_t id) {
    return tileLayer("Things",
                     std::to_string(id) + ",0,0,0,0,0,0,0, 0,0,0,0,0,0,0,0, 0,0,0,0,0,0,0,0, 0,0,0,0,0,0,0,0");
}

TEST(Tiled, BothFormsGiveTheLevelWithYUp) {
    const LevelFile file = read(sampleTmx());
    const Level& level = file.levels.front();
    EXPECT_THAT(boxesOf(file), ElementsAre(Rect{0, 0, 3, 1}, Rect{5, 0, 8, 1}));
    EXPECT_EQ(level.start.position(), (Vec2{0.5, 1}));
    EXPECT_EQ(level.goal.zone(), (Rect{7, 1, 8, 3}));
    EXPECT_THAT(file.warnings, testing::IsEmpty());
    EXPECT_TRUE(readLevels(Source{"map.json", sampleTmj()}).levels.front() == level);
}

TEST(Tiled, FlipFlagsTurnATilesCollisionShape) {
    // Half a tile wide and a quarter high, in the top left corner.
    const std::string tile =
        R"(<tile id="0"><objectgroup><object x="0" y="0" width="8" height="4"/></objectgroup></tile>)";
    for (const auto& [flags, box] : {std::pair(0x0U, Rect{0, 3.75, 0.5, 4}),
                                     {0x8U, {0.5, 3.75, 1, 4}},
                                     {0x4U, {0, 3, 0.5, 3.25}},
                                     {0x2U, {0, 3.5, 0.25, 4}},
                                     {0xAU, {0.75, 3.5, 1, 4}},
                                     {0xFU, {0.75, 3, 1, 3.5}}})
        EXPECT_THAT(boxesOf(read(tmx(corner(flags << 28U | 1U), tile))), ElementsAre(box)) << flags;
}

TEST(Tiled, GroupsAndLayersAddTheirOffsetsAndChunksTheirPlaces) {
    const std::string layer =
        R"(<layer name="Layer 1" offsety="-8"><data encoding="csv"><chunk x="-2" y="1" width="2" height="1">0,1</chunk>
<chunk x="0" y="1" width="2" height="1">1,0</chunk></data></layer>)";
    EXPECT_THAT(
        boxesOf(read(tmx(R"(<group name="Walls" offsetx="32"><group offsetx="8">)" + layer + "</group></group>"))),
        ElementsAre(Rect{1.5, 2.5, 3.5, 3.5}));
}

TEST(Tiled, ATileObjectLiesByItsAlignmentSizeAndRotation) {
    const auto placed = [](const std::string& alignment, const std::string& more) {
        return boxesOf(
            read(tmx(objects("Walls", R"(<object gid="1" x="64" y="32" width="32" height="16" )" + more + "/>"), "",
                     alignment)));
    };
    EXPECT_THAT(placed("", ""), ElementsAre(Rect{4, 2, 6, 3}));
    EXPECT_THAT(placed(R"(objectalignment="center")", ""), ElementsAre(Rect{3, 1.5, 5, 2.5}));
    EXPECT_THAT(placed(R"(objectalignment="topright")", ""), ElementsAre(Rect{2, 1, 4, 2}));
    EXPECT_THAT(placed("", R"(rotation="90")"), ElementsAre(Rect{4, 0, 5, 2}));
}

TEST(Tiled, TemplatesAndExternalTilesetsLendWhatAnObjectLeavesOut) {
    const Scratch scratch;
    std::filesystem::create_directory(scratch.path("sub dir"));
    scratch.write("things.tsj",
                  R"({"name": "things", "tilewidth": 16, "tileheight": 16, "tiles": [{"id": 1, "type": "Spikes"}]})");
    scratch.write(
        "sub dir/spike.tx",
        R"(<template><tileset firstgid="5" source="../things.tsj"/><object gid="6" width="32" height="16"/></template>)");
    const std::string body =
        R"(<object template="sub dir\spike.tx" x="16" y="48"/><object template="sub dir/spike.tx" x="64" y="48" width="8"/>
<object template="sub dir/spike.tx" class="Coin" x="96" y="48"/><object id="9" template="gone.tx"/>)";
    const LevelFile file =
        readLevels(scratch.write("map.tmx", tmx(tileLayer("Ground", kFloor) + objects("Things", body))));
    EXPECT_THAT(boxesOf(file, PlatformKind::Spiked), ElementsAre(Rect{1, 1, 3, 2}, Rect{4, 1, 4.5, 2}));
    EXPECT_EQ(file.levels.front().entities.at(0).x, 7);
    EXPECT_THAT(file.warnings, Contains(HasSubstr("\"gone.tx\": its file is missing")));
}

TEST(Tiled, WhatIsSolidIsGuessedFromTheMostTellingClueAndCanBeCorrected) {
    const std::string tiles =
        R"(<tile id="0"><properties><property name="collides" type="bool" value="true"/></properties></tile>
<tile id="2" type="one-way"/>)";
    const std::string cells = "0,0,0,0,0,0,0,0, 0,0,0,0,0,0,0,0, 0,2,0,0,0,3,3,0, 1,1,1,1,1,1,1,1";
    const std::string map =
        tmx(tileLayer("BackgroundWalls", "1,1,1,1,1,1,1,1" + kFloor.substr(15)) + tileLayer("Ground", cells), tiles);
    EXPECT_THAT(boxesOf(read(map)), ElementsAre(Rect{0, 0, 8, 1}));  // The flower and the scenery are not.
    EXPECT_THAT(boxesOf(read(map), PlatformKind::OneWay), ElementsAre(Rect{5, 1, 7, 2}));

    const Mapping mapping{{{"tile set/1", Role::Spring}, {"class one-way", Role::Ignore}}, 8, {}};
    EXPECT_THAT(boxesOf(read(map, mapping), PlatformKind::Spring), ElementsAre(Rect{2, 2, 4, 4}));
    EXPECT_THAT(boxesOf(read(map, mapping), PlatformKind::OneWay), testing::IsEmpty());
    EXPECT_EQ(readMapping({"m.json", mappingFile(mapping)}), mapping);
}

TEST(Tiled, WithNoClueTheTilesAreSolidAndTheEndsAreChosenAndItSaysSo) {
    const LevelFile file = read(tmx(tileLayer("Tile Layer 1", kFloor)));
    EXPECT_THAT(file.warnings, ElementsAre(HasSubstr("no name or property says"),
                                           HasSubstr("play begins at x=0.5, y=1"), HasSubstr("at x=7.5, y=1")));
    EXPECT_TRUE(checkLevel(file.levels.front()).completable);
}

TEST(Tiled, ASlopeBecomesStepsThatACharacterWhoCannotJumpWalksUpAndDown) {
    const std::string slope =
        R"(<tile id="1"><objectgroup><object x="0" y="16"><polygon points="0,0 16,0 16,-16"/></object></objectgroup></tile>)";
    const std::string hill = "0,0,0,0,0,0,0,0, 0,0,2,1,2147483650,0,0,0, 0,2,1,1,1,2147483650,0,0, 1,1,1,1,1,1,1,1";
    const LevelFile file = read(tmx(tileLayer("Ground", hill), slope));
    EXPECT_THAT(file.warnings, Contains(HasSubstr("layer \"Ground\", tile 2, 1: a slope")));
    EXPECT_THAT(boxesOf(file, PlatformKind::Step), Contains(Rect{1, 1, 1.5, 1.5}));
    Level level = file.levels.front();
    level.character.jumpType = JumpType::None;
    const Validation validation = validate(analyse(level), {1, 10});
    EXPECT_TRUE(validation.routeConfirmed());
    EXPECT_THAT(validation.unconfirmed, testing::IsEmpty());
}

TEST(Tiled, CurvesAndRotatedShapesAreListedWithTheirPlace) {
    const LevelFile file =
        read(tmx(objects("Collision", R"(<object id="4" x="0" y="0" width="32" height="32"><ellipse/></object>
<object id="5" x="64" y="0" width="32" height="8" rotation="30"/><object id="6" x="0" y="48"><polyline points="0,0 128,0"/></object>)")));
    EXPECT_THAT(file.warnings, Contains(HasSubstr("object 4: a slope, a curve")));
    EXPECT_THAT(file.warnings, Contains(HasSubstr("object 5: a slope, a curve")));
    EXPECT_THAT(boxesOf(file), Contains(Rect{0, 0.75, 8, 1}));
}

TEST(Tiled, MistakesAreRefusedWithTheirLineAndCause) {
    const auto refusal = [](const std::string& text, const std::string& words) {
        EXPECT_THAT([&] { read(text); }, ThrowsMessage<InputError>(HasSubstr(words)));
    };
    refusal(R"(<map orientation="isometric"/>)", "\"isometric\", so it has no side view");
    refusal(tmx(tileLayer("Ground", "1,1")), "map.tmx:5: layer \"Ground\": it has 2 tiles, and its size calls for 32");
    refusal(tmx(R"(<layer width="8" height="4"><data encoding="base64" compression="zlib">AAAA</data></layer>)"),
            "damaged");
    refusal(tmx(objects("Walls", R"(<object x="left"/>)")), "x must be a number");
    refusal("<tileset/>", "no Tiled map");
}

}  // namespace
}  // namespace foothold::test
