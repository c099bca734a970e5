#include <QComboBox>

#include "editor/overlays/heat_scale.h"
#include "window.h"

namespace foothold::test {
namespace {

using Overlay = Window;

Level steps() {
    return course({slab("a", 0, 0, 5), slab("b", 7, 0, 2), slab("side", -4, 1, 2), slab("c", 13.75, 0, 5)});
}

TEST_F(Overlay, ShowsTheRouteAndMoreOnHoverOrOnRequest) {
    open(steps());
    const auto shown = [&] { return workspace().solo().overlay().shownArcs().size(); };
    EXPECT_EQ(shown(), 2U);
    moveTo({-3, 0.7});
    EXPECT_EQ(shown(), 3U);
    moveTo({-3, 5});
    key(Qt::Key_A);
    EXPECT_EQ(shown(), analysis().graph->edges.size());
    EXPECT_GT(shown(), 3U);
}

TEST_F(Overlay, AHardJumpIsDrawnAlongItsArcInAHotColour) {
    workspace().setSettings(steady());
    open(steps());
    const Rating rating = analysis().ratingOf(*edgeNamed(*analysis().graph, "b", "c"));
    ASSERT_GT(rating.probability.value, 0.35);
    ASSERT_LT(rating.probability.value, 0.64);
    const Vec2 onArc = rating.arc.points().at(rating.arc.points().size() / 4);
    EXPECT_EQ(canvas().viewport()->grab().toImage().pixelColor(pixel(onArc)), editor::heatOf(3).colour);
    moveTo(onArc);
    ASSERT_NE(workspace().solo().overlay().hoveredArc(), nullptr);
    EXPECT_EQ(workspace().solo().overlay().hoveredArc()->probability, rating.probability.value);
}

TEST_F(Overlay, ASelectedPlatformShowsItsEdgesBothWays) {
    open(steps());
    click({-3, 0.2});
    moveTo({-3, 5});
    int own = 0;
    const SurfaceIndex side = surfaceNamed(*analysis().graph, "side");
    for (const editor::Arc* arc : workspace().solo().overlay().shownArcs())
        own += arc->from == side || arc->to == side ? 1 : 0;
    EXPECT_EQ(own, 2);
}

TEST_F(Overlay, TheDeathHeatmapGlowsInThePitThatKills) {
    open(steps());
    const auto redness = [&](Vec2 at) {
        const QColor colour = canvas().viewport()->grab().toImage().pixelColor(pixel(at));
        return colour.red() - colour.blue();
    };
    const Vec2 deadly{deathHotspots(analysis().outcomes).front().place.x - 0.7, -0.6};
    ASSERT_GT(deadly.x, 9);
    const Vec2 safe{-1, -0.6};
    key(Qt::Key_0, Qt::AltModifier);
    const std::pair plain(redness(deadly), redness(safe));
    key(Qt::Key_4, Qt::AltModifier);
    EXPECT_GT(redness(deadly), plain.first + 30);
    EXPECT_EQ(redness(safe), plain.second);
}

TEST_F(Overlay, EachOneDrawsSomethingOfItsOwn) {
    open(steps());
    std::vector<QImage> pictures;
    for (int digit = 0; digit < 10; ++digit) {
        key(static_cast<Qt::Key>(Qt::Key_0 + digit), Qt::AltModifier);
        const QImage picture = canvas().viewport()->grab().toImage();
        EXPECT_EQ(std::count(pictures.begin(), pictures.end(), picture), 0) << digit;
        pictures.push_back(picture);
    }
}

TEST_F(Overlay, ThePlatformHeatmapColoursASurfaceByItsEdges) {
    open(gapLevel(4.75));
    const double chance = analysis().ratingOf(*edgeNamed(*analysis().graph, "a", "b")).probability.value;
    const QColor expected = editor::HeatScale(EdgeMetric::Probability, Model::Motor).heatOf(chance).colour;
    const auto colourAt = [&](double x) { return canvas().viewport()->grab().toImage().pixelColor(pixel({x, 0})); };
    key(Qt::Key_3, Qt::AltModifier);
    EXPECT_EQ(colourAt(8), expected);
    EXPECT_NE(colourAt(23), expected);
    QTest::keyClick(window.findChild<QComboBox*>("direction"), Qt::Key_Down);
    EXPECT_NE(colourAt(8), expected);
    EXPECT_EQ(colourAt(23), expected);
}

TEST_F(Overlay, BoundaryArcsAreOfTheSelectedPlatformAndTheOnePointedAt) {
    open(steps());
    key(Qt::Key_6, Qt::AltModifier);
    const Graph& graph = *analysis().graph;
    EXPECT_EQ(workspace().solo().overlay().pair(), std::pair(surfaceNamed(graph, "b"), surfaceNamed(graph, "c")));
    click({8, -0.5});
    moveTo({-3, 1});
    EXPECT_EQ(workspace().solo().overlay().pair(), std::pair(surfaceNamed(graph, "b"), surfaceNamed(graph, "side")));
}

TEST_F(Overlay, AnEdgeThatBox2dDidNotConfirmIsShownUnasked) {
    open(steps());
    editor::OverlayState state = workspace().solo().overlay();
    const Graph& graph = *analysis().graph;
    Validation validation;
    validation.unconfirmed = {graph.edgeBetween(surfaceNamed(graph, "side"), surfaceNamed(graph, "a")).value()};
    state.setValidationResult(std::make_shared<const editor::ValidationResult>(
        editor::ValidationResult{state.analysisView()->analysis, validation}));
    const std::vector<const editor::Arc*> shown = state.shownArcs();
    EXPECT_EQ(shown.size(), 3U);
    EXPECT_EQ(
        std::count_if(shown.begin(), shown.end(), [&](const editor::Arc* arc) { return state.isUnconfirmed(*arc); }),
        1);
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
    EXPECT_EQ(analysis().outcomes.finish, fresh.outcomes.finish);
    EXPECT_EQ(analysis().graph->edges.size(), fresh.graph->edges.size());
}

}  // namespace
}  // namespace foothold::test
