#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>

#include "editor/panels/chart.h"
#include "editor/panels/edge_table.h"
#include "editor/panels/metrics_panel.h"
#include "report/words.h"
#include "window.h"

namespace foothold::test {
namespace {

class Metrics : public Window {
protected:
    Metrics() {
        workspace().setSettings(steady());
        open(course({slab("a", 0, 0, 5), slab("b", 7, 0, 200), slab("c", 211.8, 0, 5), slab("d", 219, 0, 5)}));
    }

    void showPage(int page) { window.findChild<editor::MetricsPanel*>()->setCurrentIndex(page); }

    std::string focus() {
        const editor::Arc* arc = workspace().solo().overlay().focusedArc();
        return arc != nullptr
                   ? originName(*analysis().graph, arc->move) + ">" + targetName(*analysis().graph, arc->move)
                   : "";
    }
};

TEST_F(Metrics, AClickOnTheTallestBarFindsTheHardestJump) {
    showPage(1);
    auto* chart = window.findChild<editor::Chart*>("routeChart");
    ASSERT_EQ(chart->plot().points.size(), 3U);
    EXPECT_GT(chart->plot().points[1].y, 0.3);
    EXPECT_FALSE(canvas().sheet().visible().contains({209, 1}));
    QTest::mouseClick(chart, Qt::LeftButton, {}, chart->placeOf(1).toPoint());
    EXPECT_EQ(focus(), "b>c");
    EXPECT_TRUE(canvas().sheet().visible().contains({209, 1}));
}

TEST_F(Metrics, OneKeyGoesToTheHardestJump) {
    key(Qt::Key_H);
    EXPECT_EQ(focus(), "b>c");
}

TEST_F(Metrics, TheDistributionShowsTheChosenMetric) {
    showPage(2);
    QTest::keyClick(window.findChild<QComboBox*>("distributionMetric"), Qt::Key_Home);
    auto* chart = window.findChild<editor::Chart*>("distributionChart");
    EXPECT_TRUE(chart->plot().title.contains("1 path "));
    EXPECT_NEAR(chart->plot().points.at(50).x, analysis().outcomes.finish, 1e-9);
    QTest::mouseClick(chart, Qt::LeftButton, {}, chart->placeOf(50).toPoint());
    EXPECT_EQ(focus(), "b>c");
}

TEST_F(Metrics, TheTableSortsByNumberAndARowFindsItsEdge) {
    showPage(3);
    auto* table = window.findChild<editor::EdgeTable*>();
    ASSERT_EQ(static_cast<std::size_t>(table->model()->rowCount()), analysis().graph->edges.size());
    QHeaderView& header = *table->horizontalHeader();
    QTest::mouseClick(header.viewport(), Qt::LeftButton, {}, {header.sectionViewportPosition(4) + 20, 5});
    const auto chanceIn = [&](int row) { return table->model()->index(row, 4).data(Qt::UserRole).toDouble(); };
    for (int row = 1; row < table->model()->rowCount(); ++row) EXPECT_LE(chanceIn(row - 1), chanceIn(row));
    QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, table->visualRect(table->model()->index(0, 0)).center());
    EXPECT_TRUE(focus() == "b>c" || focus() == "c>b") << focus();
}

TEST_F(Metrics, TheToolbarSwitchesTheModelAndTheFormSetsTheRest) {
    QTest::keyClick(window.findChild<QComboBox*>("modelChoice"), Qt::Key_End);
    EXPECT_EQ(analysis().settings.model, Model::Margin);
    const double once = analysis().outcomes.finish;
    type("settings", "lives", "2");
    EXPECT_NEAR(analysis().outcomes.finish, 1 - (1 - once) * (1 - once), 1e-9);
    showPage(4);
    EXPECT_TRUE(labelText("prospects").startsWith("With 2 lives"));

    QTest::keyClick(window.findChild<QComboBox*>("modelChoice"), Qt::Key_Up);
    QTest::keyClick(window.findChild<QCheckBox*>("ignore_obstacles"), Qt::Key_Space);
    EXPECT_FALSE(analysis().graph->proved);
    EXPECT_TRUE(labelText("figures").contains("obstacles ignored"));
}

}  // namespace
}  // namespace foothold::test
