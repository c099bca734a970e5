#include <gtest/gtest.h>

#include <cmath>

#include "formats/native/profile_json.h"
#include "support/levels.h"
#include "support/property.h"

namespace foothold::test {
namespace {

/// A mirrored level lies at `kMirror` - x. That is no whole number, so it is moved too.
constexpr double kMirror = 100.3;

/// With its platforms in the opposite order. None may move, since a moving one always sets off to the right.
Level mirrored(Level level) {
    for (Platform& platform : level.platforms) platform.x = kMirror - platform.x - platform.width;
    std::ranges::reverse(level.platforms);
    level.start.x = kMirror - level.start.x;
    level.goal.x = kMirror - level.goal.x - level.goal.width;
    return level;
}

Level stillLevel(std::uint32_t seed) {
    Level level = randomLevel(seed, 7);
    for (Platform& platform : level.platforms) {
        if (platform.kind == PlatformKind::Moving) platform.kind = PlatformKind::Floating;
    }
    return level;
}

const Edge* twinOf(const Graph& graph, const Edge& edge, const Graph& mirror) {
    const auto twin = [&](SurfaceIndex index) -> std::optional<SurfaceIndex> {
        for (const SurfaceIndex other : mirror.surfaces.indices()) {
            const Surface& surface = mirror.surfaces[other];
            if (surface.y == graph.surfaces[index].y &&
                std::abs(kMirror - surface.standLeft - graph.surfaces[index].standRight) < 1e-6)
                return other;
        }
        return std::nullopt;
    };
    const auto from = twin(edge.from);
    const auto to = twin(edge.to);
    const auto found = from && to ? mirror.edgeBetween(*from, *to) : std::nullopt;
    return found ? &mirror.edges[*found] : nullptr;
}

/// Four standard errors of the difference of two sampled chances, and one try.
double samplingSlack(double a, double b, int samples) {
    return 4 * std::sqrt((a * (1 - a) + b * (1 - b)) / samples) + 1.0 / samples;
}

struct EdgeCount {
    int all = 0;
    int off = 0;

    void add(bool isOff) {
        ++all;
        off += isOff ? 1 : 0;
    }
    friend std::ostream& operator<<(std::ostream& out, EdgeCount c) { return out << c.off << " of " << c.all; }
};

double chanceOfGap(const Level& level, const Settings& settings) {
    const Analysis analysis = analyse(level, settings);
    return analysis.ratings.chanceOf(edgeNamed(*analysis.graph, "a", "b")->move);
}

TEST(SoundRatings, AJumpUnderSpikesRatesTheSameBothWays) {
    Level level = course({slab("a", 0, 0, 3), slab("c", 4, 4, 2, 1, PlatformKind::Spiked), slab("b", 9, -1, 1)});
    level.character = {};
    const Settings settings{.player = {}, .samples = 20'000};
    EXPECT_GT(chanceOfGap(level, settings), 0.75);
    EXPECT_NEAR(chanceOfGap(mirrored(level), settings), chanceOfGap(level, settings), 0.015);
}

TEST(SoundRatings, AJumpRoundSpikesGetsLikelierWithSkill) {
    Level level = course({slab("a", 0, 0, 2), slab("c", 6, -1, 2, 1, PlatformKind::Spiked), slab("b", 7, -3, 2)});
    level.character = loadCharacter("mario-ai");
    level.world.deathHeight = -9;
    EXPECT_GT(chanceOfGap(level, steady()), 0.43) << "a plan that gives a novice this much is known";
    double last = 0;
    for (const Player& player : playerPresets()) {
        const double chance = chanceOfGap(level, {player, 5000});
        EXPECT_GT(chance, last) << player.name;
        last = chance;
    }
}

TEST(SoundRatings, OnRandomLevelsAnEdgeFromRestRatesLikeItsMirrorImage) {
    const Settings settings{.player = {}, .samples = 2000};
    EdgeCount fromRest;
    EdgeCount chained;
    forSeeds(100, [&](std::uint32_t seed) {
        const Analysis level = analyse(stillLevel(seed), settings);
        const Analysis mirror = analyse(mirrored(stillLevel(seed)), settings);
        for (const Edge& edge : level.graph->edges) {
            const Edge* twin = twinOf(*level.graph, edge, *mirror.graph);
            if (twin == nullptr) continue;
            const double a = level.ratings.chanceOf(edge.move);
            const double b = mirror.ratings.chanceOf(twin->move);
            (edge.chained || twin->chained ? chained : fromRest)
                .add(std::abs(a - b) > samplingSlack(a, b, settings.samples));
        }
    });
    std::cout << "unlike their mirror image: from rest " << fromRest << ", chained " << chained << "\n";
    EXPECT_GT(fromRest.all, 800);
    EXPECT_LE(fromRest.off, 0.003 * fromRest.all);
}

TEST(SoundRatings, OnRandomLevelsABetterPlayerNeverDoesWorse) {
    EdgeCount edges;
    forSeeds(80, [&](std::uint32_t seed) {
        const Graph graph = buildGraph(randomLevel(seed, 7));
        MotorMemo memo;
        std::vector<Ratings> bySkill;
        for (const Player& player : playerPresets()) bySkill.push_back(rate(graph, {player, 1000}, &memo));
        for (const Edge& edge : graph.edges) {
            const auto falls = [&](const Ratings& worse, const Ratings& better) {
                const double a = worse.chanceOf(edge.move);
                const double b = better.chanceOf(edge.move);
                return b < a - samplingSlack(a, b, 1000);
            };
            edges.add(std::ranges::adjacent_find(bySkill, falls) != bySkill.end());
        }
    });
    std::cout << "worse for a better player: " << edges << "\n";
    EXPECT_GT(edges.all, 700);
    EXPECT_LE(edges.off, 0.003 * edges.all);
}

TEST(SoundRatings, OnRandomLevelsTwentyTimesTheEffortRaisesFewEdges) {
    EdgeCount edges;
    double gain = 0;
    forSeeds(25, [&](std::uint32_t seed) {
        const Graph graph = buildGraph(stillLevel(seed));
        const Settings settings{.player = {}, .samples = 2000};
        const Ratings usual = MotorModel(graph, settings).rate();
        const Ratings thorough = MotorModel(graph, settings, 20).rate();
        for (const Edge& edge : graph.edges) {
            gain += thorough.chanceOf(edge.move) - usual.chanceOf(edge.move);
            edges.add(thorough.chanceOf(edge.move) > usual.chanceOf(edge.move) + 0.05);
        }
    });
    std::cout << "raised by over 0.05: " << edges << ", mean gain " << gain / edges.all << "\n";
    EXPECT_GT(gain, 0) << "the longer search is no stronger, so it shows nothing";
    EXPECT_LT(gain / edges.all, 0.015);
}

TEST(SoundRatings, WalkingOffALedgeBeatsJumpingOffIt) {
    Level level = course({slab("a", 0, 0, 10), slab("b", 10, -2, 20)});
    level.character = {};
    const Analysis analysis = analyse(level);
    EXPECT_EQ(analysis.ratingOf(*edgeNamed(*analysis.graph, "a", "b")).technique, EdgeKind::Drop);
}

}  // namespace
}  // namespace foothold::test
