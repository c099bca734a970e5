#include <gtest/gtest.h>

#include <map>

#include "base/seeded_random.h"
#include "playtest/validation.h"
#include "reach/graph/neighbourhood.h"
#include "report/analysis_report.h"
#include "support/layouts.h"
#include "support/levels.h"
#include "support/property.h"

namespace foothold::test {
namespace {

using Witnesses = std::map<std::pair<std::string, std::string>, std::vector<Buttons>>;

/// Of the moves from rest on the surfaces that `pick` chooses.
Witnesses witnessesFromRest(const Graph& graph, const std::function<bool(SurfaceIndex)>& pick) {
    Witnesses all;
    for (const MoveIndex move : graph.moves.indices()) {
        const auto [from, to] = graph.endsOf(move);
        if (!from || graph.isChained(move) || !pick(*from)) continue;
        // A landing that is followed up adds a second move of the same ends.
        all.try_emplace({graph.surfaces[*from].id.text, to ? graph.surfaces[*to].id.text : ""},
                        graph.witnessOf(move).buttons);
    }
    return all;
}

void editAtRandom(Level& level, SeededRandom& random) {
    const std::size_t which = 1 + random.below(level.platforms.size() - 2);
    Platform& platform = level.platforms[which];
    if (platform.id == level.goal.platform) return;
    switch (random.whole(0, 4)) {
        case 0: platform.x += random.between(-12, 12); break;
        case 1: platform.y += random.between(-2, 3); break;
        case 2: platform.width += 1.5; break;
        case 3: level.platforms.push_back(slab(freshId(level, "new").text, platform.x + 1, platform.y + 2.5, 2)); break;
        default: level.platforms.erase(level.platforms.begin() + static_cast<std::ptrdiff_t>(which));
    }
}

// Only the whole search goes on from fast landings and insists on near misses, so it may add a few.
TEST(Neighbourhood, WithTheMovesThatItLeavesAloneItIsTheWholeGraphFromRest) {
    std::size_t compared = 0;
    std::size_t differing = 0;
    forSeeds(5, [&](std::uint32_t seed) {
        SeededRandom random(seed);
        Level level = seed % 3 == 0 ? largeLevel(Layout::Dense, 70)
                                    : (seed % 3 == 1 ? largeLevel(Layout::Wide, 60) : randomRichLevel(seed, 8));
        SearchMemo memo;
        Graph before = buildGraph(level, &memo);
        for (int edit = 0; edit < 4; ++edit) {
            Level next = level;
            editAtRandom(next, random);
            if (next == level) continue;
            // With no memo, so that it cannot merely repeat the whole search's results.
            const Neighbourhood near = searchAroundEdit(before, level, next).value();
            Witnesses patched = witnessesFromRest(near.graph, [](SurfaceIndex) { return true; });
            patched.merge(witnessesFromRest(
                before, [&](SurfaceIndex surface) { return !std::ranges::binary_search(near.affected, surface); }));
            before = buildGraph(level = next, &memo);
            const Witnesses whole = witnessesFromRest(before, [](SurfaceIndex) { return true; });
            Witnesses odd;
            std::ranges::set_symmetric_difference(patched, whole, std::inserter(odd, odd.end()), {},
                                                  &Witnesses::value_type::first, &Witnesses::value_type::first);
            for (const auto& [ends, buttons] : patched) {
                if (whole.contains(ends)) differing += whole.at(ends) == buttons ? 0U : 1U;
            }
            compared += whole.size();
            differing += odd.size();
        }
    });
    std::cout << differing << " of " << compared << " moves differ\n";
    EXPECT_GT(compared, 2000U);
    EXPECT_LE(differing, compared / 500);
}

TEST(Neighbourhood, ItsSizeDoesNotDependOnTheLevels) {
    std::vector<std::size_t> sizes;
    for (const std::size_t platforms : {60U, 240U}) {
        const Level level = largeLevel(Layout::Wide, platforms);
        Level next = level;
        next.platforms[30].x += 1;
        sizes.push_back(searchAroundEdit(buildGraph(level), level, next).value().graph.surfaces.size());
    }
    EXPECT_EQ(sizes[0], sizes[1]);
    EXPECT_LT(sizes[0], 30U);
}

TEST(Neighbourhood, ThereIsNoneWhenTheCharacterChanges) {
    const Level level = gapLevel(2);
    Level next = level;
    next.platforms[1].x += 1;
    next.character.gravity += 1;
    EXPECT_FALSE(searchAroundEdit(buildGraph(level), level, next));
}

/// A chute 80 tiles deep between two walls, with a field of sealed-off platforms on either side.
Level chute() {
    std::vector<Platform> platforms{slab("top", -6, 80, 6), slab("left", -1, 79, 1, 79), slab("right", 3, 90, 1, 90),
                                    slab("back", -7, 90, 1, 11)};
    for (int row = 0; row < 25; ++row) {
        for (const int x : {-16, -12, -8, -4, 5, 9, 13})
            platforms.push_back(slab("room" + std::to_string(platforms.size()), x, 3.0 * row, 1.5));
    }
    platforms.push_back(slab("bottom", 0, 0, 3));
    return course(platforms);
}

TEST(Falls, AShaftIsFollowedToItsFootThroughACrowdedLevel) {
    const Analysis analysis = analyse(chute(), {{}, 50});
    const Site& site = analysis.graph->sites[surfaceNamed(*analysis.graph, "top")];
    EXPECT_LT(site.region.width(), 50) << "a free fall of 80 tiles goes further to the sides than this";
    EXPECT_NE(edgeNamed(*analysis.graph, "top", "bottom"), nullptr);
    EXPECT_TRUE(validate(analysis, {.secondsPerSurface = 0}).routeConfirmed());
}

TEST(Falls, AnAlcoveNearTheFootOfAShaftDoesNotHideIt) {
    Level level = chute();
    level.platforms[1] = slab("left", -1, 79, 1, 73);
    level.platforms.push_back(slab("sill", -1, 4, 1, 4));
    EXPECT_TRUE(checkLevel(level).completable);
}

TEST(Falls, ASiteOfATallFieldIsNoLargerThanOneOfALowField) {
    const auto mostPads = [](std::size_t platforms) {
        const auto none = [](const Surface*) { return false; };
        std::size_t most = 0;
        for (const Site& site : probeGraph(largeLevel(Layout::Dense, platforms), none, none).sites)
            most = std::max(most, site.pads.size());
        return most;
    };
    EXPECT_LT(mostPads(4000), mostPads(250) * 3 / 2);
}

TEST(Falls, AMissThatFallsOutOfTheSiteLandsOnWhatIsBelow) {
    Level level = largeLevel(Layout::Dense, 160);
    level.platforms.push_back(slab("floor", -60, -2, 200));
    const Analysis analysis = analyse(level, {{}, 50});
    int cutShort = 0;
    for (const Edge& edge : analysis.graph->edges) {
        const Site& site = analysis.graph->sites[edge.from];
        if (site.region.bottom <= level.world.deathHeight || site.scene.hasExtras) continue;
        ++cutShort;
        EXPECT_EQ(analysis.ratingOf(edge).deathShare(), 0) << "the floor catches every fall";
    }
    EXPECT_GT(cutShort, 100);
}

TEST(Reports, AnAnalysisIsWrittenInPiecesThatDoNotGrowWithTheLevel) {
    const Analysis analysis = analyse(largeLevel(Layout::Wide, 150), {{}, 20});
    for (const ReportFormat format : {ReportFormat::Json, ReportFormat::Csv}) {
        std::size_t longest = 0;
        std::size_t all = 0;
        writeAnalysis({}, analysis, format, [&](std::string_view piece) {
            longest = std::max(longest, piece.size());
            all += piece.size();
        });
        EXPECT_LT(longest * 50, all);
    }
}

TEST(Reports, TheyAreTheSameWithoutArcs) {
    forSeeds(4, [](std::uint32_t seed) {
        const Settings settings{{}, 50, seed};
        const auto graph = graphFor(randomRichLevel(seed), settings);
        const Analysis lean = analyse(graph, settings.withoutArcs());
        EXPECT_TRUE(jsonOfAnalysis(lean) == jsonOfAnalysis(analyse(graph, settings)));
        for (const MoveIndex move : lean.ratings.indices()) EXPECT_TRUE(lean.ratings[move].arc.empty());
    });
}

}  // namespace
}  // namespace foothold::test
