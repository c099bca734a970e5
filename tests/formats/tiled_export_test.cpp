#include <gmock/gmock.h>
#include <random>

#include "formats/native/level_json.h"
#include "formats/tiled/map_writer.h"
#include "import/level_files.h"
#include "report/tiled_heatmap.h"
#include "support/levels.h"
#include "support/maps.h"
#include "support/property.h"

namespace foothold::test {
namespace {

std::string textOf(const Level& level) {
    return levelJson(level, 0);
}

/// These have Tiled itself as the judge.
class WithTiled : public testing::Test {
protected:
    void SetUp() override {
        if (std::system("command -v tiled >/dev/null") != 0) GTEST_SKIP() << "Tiled is not installed";
    }

    std::string resaved(const std::string& from, const std::string& name) {
        const std::string command =
            "HOME='" + scratch.folder().string() + "' QT_QPA_PLATFORM=offscreen tiled --export-map " +
            (name.ends_with("tmx") ? "tmx '" : "json '") + from + "' '" + scratch.path(name) + "' >/dev/null 2>&1";
        EXPECT_EQ(std::system(command.c_str()), 0) << command;
        return scratch.path(name);
    }

    Scratch scratch;
};

Level awkwardLevel(std::uint32_t seed) {
    Level level = randomRichLevel(seed);
    level.name = "<R&D> \"één\"\n\t";
    level.platforms.front().x += 1.0 / 3;
    level.platforms.front().locked = true;
    level.platforms.push_back(slab(" far & away ", 2345.678912, 7.1, 2.05, 0.5, PlatformKind::Step));
    if (seed % 3 == 0) level.goal = {GoalKind::Line, {}, 41.37};
    if (seed % 3 == 1) level.goal = {GoalKind::Zone, {}, 41.37, 5, 1.5, 2.2};
    return level;
}

TEST(TiledExport, ReadsBackWithNothingLost) {
    forSeeds(30, [](std::uint32_t seed) {
        for (const TiledDialect dialect : {TiledDialect::Xml, TiledDialect::Json})
            EXPECT_EQ(textOf(readLevels(Source{"map", tiledMap(awkwardLevel(seed), dialect)}).levels.front()),
                      textOf(awkwardLevel(seed)));
    });
}

TEST(TiledExport, AnObjectThatIsMovedInTiledMoves) {
    std::string map = tiledMap(gapLevel(3.3), TiledDialect::Xml);
    const std::size_t x = map.find(" x=\"", map.find("name=\"b\"")) + 4;
    map.replace(x, map.find('"', x) - x, "544");
    EXPECT_EQ(readLevels(Source{"map.tmx", map}).levels.front().platforms[1].x, 544 / 32 - 1);
}

TEST(TiledExport, TheFirstVersionsOfAnExportAndAMappingStillOpen) {
    const std::filesystem::path data = sourceFolder() / "tests/data";
    EXPECT_EQ(textOf(readLevels(data / "export-v1.tmx").levels.front()),
              textOf(readLevels(data / "level-v2.foothold").levels.front()));
    EXPECT_EQ(textOf(readLevels(data / "export-v1.tmj").levels.front()),
              textOf(readLevels(data / "level-v2.foothold").levels.front()));
    const Mapping mapping = readMapping(readSource(data / "mapping-v1.json"));
    EXPECT_EQ(mapping.roles.at("layer Crates"), Role::OneWay);
    EXPECT_EQ(mapping.tileSize, 32);
    EXPECT_EQ(mapping.character.value().name, "tight");
}

TEST_F(WithTiled, AnExportThatItHasSavedAgainReadsBackEqual) {
    for (const std::uint32_t seed : {3U, 4U, 5U}) {
        const Level level = awkwardLevel(seed);
        const std::string from = scratch.path(seed == 4 ? "out.tmj" : "out.tmx");
        writeWithHeatmap(from, level, analyse(randomLevel(seed)));
        for (const char* name : {"again.tmx", "again.tmj"}) {
            EXPECT_EQ(textOf(readLevels(resaved(from, name)).levels.front()), textOf(level)) << name;
            EXPECT_THAT(contentsOf(scratch.path(name)), testing::HasSubstr("polyline"));
        }
    }
}

TEST_F(WithTiled, OneMapInEachEncodingGivesOneLevel) {
    std::mt19937 random(1);
    std::string cells;
    for (int i = 0; i < 32; ++i)
        cells += std::to_string(std::array{0U, 0U, 1U, 2U, 0x8000'0002U, 0x6000'0002U}.at(random() % 6)) +
                 (i < 31 ? "," : "");
    const std::string tiles =
        R"(<tile id="1"><objectgroup><object id="1" x="0" y="0" width="8" height="4"/></objectgroup></tile>)";
    // Tiled saves all layers in the encoding of the last that it read, so a layer of nothing sets that.
    const std::vector<std::pair<std::string, std::string>> encodings{
        {"<tile", R"(<data><tile/></data>)"},
        {"csv", R"(<data encoding="csv">0</data>)"},
        {"base64", R"(<data encoding="base64">AAAAAA==</data>)"},
        {"zlib", R"(<data encoding="base64" compression="zlib">eJxjYGBgAAAABAAB</data>)"},
        {"gzip", R"(<data encoding="base64" compression="gzip">H4sIAAAAAAAAA2NgYGAAABzfRCEEAAAA</data>)"},
        {"zstd", R"(<data encoding="base64" compression="zstd">KLUv/SAEIQAAAAAAAA==</data>)"}};
    Level expected = readLevels(Source{"saved.tmx", tmx(tileLayer("Collision", cells), tiles)}).levels.front();
    ASSERT_GT(expected.platforms.size(), 8U);
    for (const auto& [mark, data] : encodings) {
        const std::string from = scratch.write(
            "from.tmx",
            tmx(tileLayer("Collision", cells) + R"(<layer name="Back" width="1" height="1">)" + data + "</layer>",
                tiles));
        for (const char* name : {"saved.tmx", "saved.tmj"})
            EXPECT_EQ(textOf(readLevels(resaved(from, name)).levels.front()), textOf(expected)) << mark << name;
        const std::string saved = contentsOf(scratch.path("saved.tmx"));
        EXPECT_THAT(saved.substr(saved.find("Collision"), 150), testing::HasSubstr(mark));
    }

    std::string infinite = tmx(tileLayer("Collision", cells), tiles);
    infinite.insert(infinite.find("orientation"), "infinite=\"1\" ");
    for (const char* name : {"saved.tmx", "saved.tmj"}) {
        const std::string path = resaved(scratch.write("from.tmx", infinite), name);
        EXPECT_THAT(contentsOf(path), testing::HasSubstr("chunk"));
        EXPECT_TRUE(readLevels(path).levels.front().platforms == expected.platforms) << name;
    }
}

}  // namespace
}  // namespace foothold::test
