#include <gmock/gmock.h>
#include <nlohmann/json.hpp>
#include <numbers>

#include "formats/gltf/course_mesh.h"
#include "formats/gltf/gltf_writer.h"
#include "generate/fixes/suggest.h"
#include "generate/generate.h"
#include "generate/worm/path.h"
#include "support/levels.h"
#include "support/program.h"
#include "support/property.h"

namespace foothold::test {
namespace {

using nlohmann::json;

Level worm(WormShape shape, int seed = 3) {
    return generate({{.generator = Generator::Worm, .seed = seed, .shape = shape}}).level;
}
double fromAbove(Vec3 a, Vec3 b) {
    return std::hypot(a.x - b.x, a.z - b.z);
}

TEST(Worm, NeverTurnsBackAndItsKnotsAreEvenlySpaced) {
    forSeeds(30, [](std::uint32_t seed) {
        SeededRandom random(seed);
        const std::vector<Vec3> points = crawl(WormShape::Line, 90, random);
        for (std::size_t i = 1; i < points.size(); ++i) EXPECT_GE(points[i].x, points[i - 1].x - 1e-9);
        const Strand strand = strandThrough(scaled(points, 40), 200);
        EXPECT_EQ(strand.to(), 200);
        for (std::size_t i = 1; i < strand.knots.size(); ++i)
            EXPECT_NEAR(fromAbove(strand.knots[i], strand.knots[i - 1]), 2, 0.03);
    });
}

TEST(Worm, IsScaledAndClampedByFishersNumbers) {
    const std::vector<Vec3> points{{0, -10, 0}, {1, 30, 2}};
    EXPECT_EQ(scaled(points, 100).back(), (Vec3{3, 45, 6}));
    // f = 30 / (45 + 15).
    EXPECT_EQ(scaled(points, 30).back(), (Vec3{3, 22.5, 6}));
}

TEST(Worm, EachShapeIsWhatItSays) {
    const std::vector<Vec3> knots = worm(WormShape::Spiral).origin.spine->strands.front().knots;
    double wound = 0;
    for (std::size_t i = 2; i < knots.size(); ++i) {
        const Vec3 a = knots[i - 1] - knots[i - 2];
        const Vec3 b = knots[i] - knots[i - 1];
        wound += std::atan2(a.x * b.z - a.z * b.x, a.x * b.x + a.z * b.z);
    }
    EXPECT_GT(std::abs(wound), 2 * std::numbers::pi);
    EXPECT_GT(worm(WormShape::Climbing).goal.y, 30);

    const Level forked = worm(WormShape::Branching);
    const Strand& main = forked.origin.spine->strands.at(0);
    const Strand& branch = forked.origin.spine->strands.at(1);
    for (const double x : {branch.from, branch.to()}) EXPECT_NEAR(fromAbove(main.at(x), branch.at(x)), 0, 0.01);
    EXPECT_GT(fromAbove(main.at(100), branch.at(100)), 10);
    for (const Platform& p : forked.platforms) {
        if (!p.id.text.starts_with("track") && !p.id.text.starts_with("branch")) continue;
        EXPECT_EQ(&forked.origin.spine->strandAt({p.x + p.width / 2, p.y}) == &branch, p.kind == PlatformKind::OneWay)
            << p.id.text;
    }
}

TEST(Worm, ARepairOfTheUnrolledLevelIsInTheCourse) {
    Level level = worm(WormShape::Spiral);
    const auto ferry = std::ranges::max_element(
        level.platforms, {}, [](const Platform& p) { return p.kind == PlatformKind::Moving ? p.forward : 0; });
    const Rect hole = sweptBoundsOf(*ferry, 0).grown(3, 30);
    std::erase_if(level.platforms, [&](const Platform& p) { return sweptBoundsOf(p, 0).overlaps(hole); });
    ASSERT_FALSE(checkLevel(level).completable);
    const Fix fix = suggest(level, {}, FixLevel{}).at(0);
    for (const Edit& edit : fix.edits) {
        const Platform& platform = edit.after.value();
        const std::vector<Body3d> course = courseOf(fix.level);
        const Triangle& end = std::ranges::find(course, platform.id.text, &Body3d::name)->triangles.front();
        // A diagonal of its first face has its middle on the spine.
        EXPECT_NEAR(fromAbove((end[0] + end[2]) * 0.5, level.origin.spine->strands.front().at(platform.x)), 0, 1e-6);
    }
}

TEST(Course, BodiesAreClosedAndFaceOutward) {
    // By the divergence theorem, outward faces add up to the volume: a track is 4 tiles wide.
    const std::vector<Body3d> bodies =
        courseOf(course({slab("a", 1, 2, 10), slab("ball", 4, 5, 1, 1, PlatformKind::Spiked)}));
    const auto volumeOf = [](const Body3d& body) {
        double volume = 0;
        for (const auto& [a, b, c] : body.triangles)
            volume +=
                (a.x * (b.y * c.z - b.z * c.y) - a.y * (b.x * c.z - b.z * c.x) + a.z * (b.x * c.y - b.y * c.x)) / 6;
        return volume;
    };
    EXPECT_NEAR(volumeOf(bodies[0]), 10 * 1 * 4, 1e-9);
    EXPECT_NEAR(volumeOf(bodies[1]), 0.5, 1e-9);
}

TEST(Course, GltfHasANodeForEachThingAndPassesTheKhronosValidator) {
    const Scratch scratch;
    Level level = worm(WormShape::Branching);
    level.name = "<\"\xFF";
    writeGltf(scratch.path("a.gltf"), level);
    const json gltf = json::parse(contentsOf(scratch.path("a.gltf")));
    EXPECT_EQ(gltf["nodes"].size(), level.platforms.size() + 3);
    EXPECT_EQ(gltf["animations"].size(), std::ranges::count(level.platforms, PlatformKind::Moving, &Platform::kind));
    EXPECT_EQ(run("foothold", {"generate", "worm", "--shape", "spiral", "-o", scratch.path("b.glb")}).exitCode, 0);
    EXPECT_EQ(
        run("foothold", {"convert", sourceFolder() / "levels/watchtower.foothold", scratch.path("c.GLB")}).exitCode, 0);

    const Ran validated = run("/usr/bin/env", {"node", sourceFolder() / "tests/formats/check_gltf.js",
                                               std::string(FOOTHOLD_BINARY_DIR) + "/../npm", scratch.path("a.gltf"),
                                               scratch.path("b.glb"), scratch.path("c.GLB")});
    if (validated.exitCode == 127 || validated.exitCode == 77)
        GTEST_SKIP() << "gltf-validator is not installed; ./dev test installs it";
    EXPECT_EQ(validated.exitCode, 0) << validated.out << validated.err;
}

}  // namespace
}  // namespace foothold::test
