// Uses only the public header, as an outside program does. Every line here must keep compiling in later releases.
#include <foothold/foothold.h>
#include <gtest/gtest.h>

namespace {

namespace api = foothold::v1;

const std::filesystem::path kLevel = std::filesystem::path(FOOTHOLD_SOURCE_DIR) / "tests/data/level-v1.foothold";

TEST(Api, LoadsAnalysesAndValidates) {
    const api::Level level = api::Level::load(kLevel).front();
    EXPECT_EQ(level.name(), "Every \"kind\" ü");
    api::Options options;
    options.player = "expert";
    const api::Analysis analysis = level.analyze(options);
    EXPECT_TRUE(analysis.completable);
    EXPECT_GT(analysis.completionProbability, 0.5);
    ASSERT_EQ(analysis.surfaces.size(), 6U);
    EXPECT_EQ(analysis.surfaces[1].id, "pipe");
    EXPECT_EQ(analysis.surfaces[1].xMax - analysis.surfaces[1].xMin, 2);
    const api::Edge& first = analysis.edges.at(0);
    EXPECT_EQ(analysis.surfaces[first.from].id + ">" + analysis.surfaces[first.to].id, "ground>pipe");
    EXPECT_EQ(first.kind, api::EdgeKind::Jump);

    const api::Validation validation = level.validate(options);
    EXPECT_EQ(validation.confirmed, analysis.edges.size());
    EXPECT_TRUE(validation.routeConfirmed);
}

TEST(Api, BadInputThrowsItsOwnError) {
    EXPECT_THROW(api::Level::load("no-such-level.foothold"), api::Error);
    api::Options options;
    options.character = "nobody";
    EXPECT_THROW(api::Level::load(kLevel).front().analyze(options), api::Error);
}

}  // namespace
