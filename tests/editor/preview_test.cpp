#include "base/seeded_random.h"
#include "report/words.h"
#include "support/layouts.h"
#include "window.h"

namespace foothold::test {
namespace {

using Previewing = Window;

TEST_F(Previewing, ADragShowsTheNewEdgesRoundItBeforeTheWholeLevelIsAnalysed) {
    std::vector<Platform> platforms;
    platforms.reserve(40);
    for (int i = 0; i < 40; ++i) platforms.push_back(slab("p" + std::to_string(i), 6.0 * i, 0, 4));
    open(course(platforms));
    const editor::Analyzer& analyzer = workspace().solo().analyzer();
    std::shared_ptr<const editor::Preview> preview;
    std::vector<std::string> stale;
    const QObject watcher;
    QObject::connect(&analyzer, &editor::Analyzer::previewed, &watcher, [&] {
        preview = analyzer.preview();
        for (const editor::Arc* arc : workspace().solo().overlay().shownArcs())
            stale.push_back(targetName(*preview->base->graph, arc->move));
    });

    canvas().lookAt({20, 0}, 24);
    press({20, -0.5});
    moveTo({20, 3.5});  // A jump rises 2.1 tiles.
    ASSERT_TRUE(eventually([&] { return preview != nullptr; }));
    release({20, 3.5});

    const Graph& near = *preview->near->graph;
    EXPECT_LT(near.surfaces.size(), 20U);
    EXPECT_EQ(edgeNamed(near, "p2", "p3"), nullptr);
    EXPECT_NE(edgeNamed(near, "p3", "p4"), nullptr);
    EXPECT_NE(edgeNamed(*preview->base->graph, "p2", "p3"), nullptr);
    EXPECT_EQ(std::ranges::count(stale, "p3"), 0);
    EXPECT_GT(std::ranges::count(stale, "p30"), 0);

    EXPECT_FALSE(analysis().graph->completable());
    EXPECT_EQ(analyzer.preview(), nullptr);
}

TEST_F(Previewing, AfterAnyBurstOfEditsTheWindowHasWhatAFreshAnalysisGives) {
    open(largeLevel(Layout::Wide, 40));
    SeededRandom random(3);
    for (int burst = 0; burst < 3; ++burst) {
        for (int edit = 0; edit < 8; ++edit) {
            const Vec2 grip = boundsOf(level().platforms[1 + random.below(37)], 0).centre();
            canvas().lookAt(grip, 24);
            drag(grip, grip + Vec2{random.between(-3, 3), random.between(-1, 2)});
            if (random.chance(0.3)) key(Qt::Key_Z, Qt::ControlModifier);
            QTest::qWait(random.whole(0, 25));
        }
        const std::string shown = jsonOfAnalysis(analysis());
        EXPECT_TRUE(shown == jsonOfAnalysis(analyse(level(), workspace().settings())));
    }
}

}  // namespace
}  // namespace foothold::test
