#include "editor/overlays/legend.h"
#include "window.h"

namespace foothold::test {
namespace {

using Overlay = Window;

Level steps() {
    return course({slab("a", 0, 0, 5), slab("b", 7, 0, 2), slab("side", -4, 1, 2), slab("c", 13.75, 0, 5)});
}

TEST_F(Overlay, ShowsTheRouteAndMoreOnHoverOrOnRequest) {
    open(steps());
    const auto shown = [&] { return workspace().overlay().shownArcs().size(); };
    EXPECT_EQ(shown(), 2U);
    moveTo({-3, 0.7});
    EXPECT_EQ(shown(), 3U);
    moveTo({-3, 5});
    key(Qt::Key_E);
    EXPECT_EQ(shown(), analysis().graph->edges.size());
    EXPECT_GT(shown(), 3U);
}

TEST_F(Overlay, AHardJumpIsDrawnAlongItsArcInAHotColour) {
    open(steps());
    const Rating& rating = analysis().ratingOf(*edgeNamed(*analysis().graph, "b", "c"));
    ASSERT_GT(rating.probability.value, 0.35);
    ASSERT_LT(rating.probability.value, 0.64);
    const Vec2 onArc = rating.arc[rating.arc.size() / 4];
    EXPECT_EQ(canvas().viewport()->grab().toImage().pixelColor(pixel(onArc)), editor::heatOf(3).colour);
    moveTo(onArc);
    ASSERT_NE(workspace().overlay().hoveredArc(), nullptr);
    EXPECT_EQ(workspace().overlay().hoveredArc()->probability, rating.probability.value);
}

TEST_F(Overlay, ProvingReportsWhatBox2dFound) {
    open(gapLevel(3));
    key(Qt::Key_F6);
    const QString message = takeMessage();
    EXPECT_TRUE(message.contains("confirmed 1 of 1 edge")) << message.toStdString();
    EXPECT_TRUE(message.contains("played the route"));
}

TEST_F(Overlay, AfterAStormOfEditsTheResultIsThatOfTheLastOne) {
    open(sampleLevels()[1]);
    for (int i = 0; i < 40; ++i) {
        Platform platform = level().platforms[static_cast<std::size_t>(i % 4) + 1];
        platform.x += 0.05;
        document().put(platform, "Move");
        QTest::qWait(i % 3);
    }
    const Analysis fresh = analyse(level());
    EXPECT_EQ(analysis().prospects.finish, fresh.prospects.finish);
    EXPECT_EQ(analysis().graph->edges.size(), fresh.graph->edges.size());
}

}  // namespace
}  // namespace foothold::test
