#include <QFileDialog>
#include <QLineEdit>
#include <QSpinBox>
#include <QStatusBar>
#include <QTimer>

#include "editor/panels/inspector.h"
#include "import/level_files.h"
#include "playtest/validation.h"
#include "window.h"

namespace foothold::test {
namespace {

class Advising : public Window {
protected:
    double chanceOf(const std::string& from, const std::string& to) {
        const Analysis& now = analysis();
        return now.ratingOf(*edgeNamed(*now.graph, from, to)).probability.value;
    }
    bool statusSays(const QString& words) {
        return eventually([&] { return window.statusBar()->currentMessage().contains(words); });
    }
    QColor colourAt(Vec2 point) { return canvas().viewport()->grab().toImage().pixelColor(pixel(point)); }

    /// Has the next file dialog answered with that path.
    void answerWithPath(const std::string& path) {
        QTimer::singleShot(20, &window, [this, path] {
            auto* dialog = window.findChild<QFileDialog*>();
            if (dialog == nullptr || !dialog->isActiveWindow()) return answerWithPath(path);
            auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
            name->setCompleter(nullptr);  // Its list would take the keys.
            name->setFocus();
            name->clear();
            QTest::keyClicks(name, QString::fromStdString(path));
            QTest::keyClick(name, Qt::Key_Return);
        });
    }
    void regainFocus() {
        window.activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    }
};

TEST_F(Advising, ALevelIsBuiltFromNothingBrokenFixedSavedAndReopened) {
    clickButton("New Level");
    key(Qt::Key_A, Qt::ControlModifier);
    key(Qt::Key_Delete);
    ASSERT_TRUE(level().platforms.empty());
    key(Qt::Key_2);
    drag({0, 0}, {6, 0});
    drag({30, 1}, {36, 1});
    key(Qt::Key_B);
    drag({11.5, 0.5}, {24.5, 0.5});
    key(Qt::Key_S);
    click({1, 0.3});
    key(Qt::Key_G);
    click({33, 0});
    ASSERT_TRUE(analysis().graph->completable());
    EXPECT_EQ(rowsOf("problems"), QStringList{"No problems found."});

    key(Qt::Key_E);
    drag({11.5, 0.5}, {22.5, 0.5});
    ASSERT_FALSE(analysis().graph->completable());
    const Level broken = level();
    EXPECT_TRUE(rowsOf("problems").value(0).contains("no further than platform-1"));
    clickRow("problems", 0);
    clickRow("fixes", 0);
    EXPECT_TRUE(level() == broken);
    clickButton("Apply");
    Level fixed = level();
    EXPECT_TRUE(validate(analysis(), {1, 0}).routeConfirmed());
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(level() == broken);
    key(Qt::Key_Y, Qt::ControlModifier);

    answerWithPath(scratch.path("mine.foothold"));
    key(Qt::Key_S, Qt::ControlModifier);
    regainFocus();
    key(Qt::Key_W, Qt::ControlModifier);
    ASSERT_TRUE(document().page().standIn);
    answerWithPath(scratch.path("mine.foothold"));
    clickButton("Open…");
    fixed.name = "mine";  // An untitled level takes the name of its file.
    EXPECT_TRUE(level() == fixed);
    EXPECT_TRUE(analysis().graph->completable());
}

TEST_F(Advising, AProblemLeadsToItsPlaceAndItsFixShowsAsAGhost) {
    Level far = course({slab("a", 0, 0, 300), slab("b", 309, 0, 10)});
    far.platforms[0].locked = far.platforms[1].locked = true;
    open(far);
    clickRow("problems", 0);
    clickRow("fixes", 0);
    const Vec2 added = boundsOf(workspace().solo().fixFinder().fixes()[0].edits.at(0).after.value(), 0).centre();
    ASSERT_TRUE(canvas().sheet().visible().contains(added));
    const QColor ghost = colourAt(added);
    key(Qt::Key_Escape);
    EXPECT_NE(colourAt(added), ghost);
    EXPECT_TRUE(level() == far);
}

TEST_F(Advising, AClickedArcIsBroughtToAChance) {
    open(gapLevel(3));
    const std::vector<Vec2> path = workspace().solo().analyzer().analysisView()->arcs.front().path.points();
    moveTo(path[path.size() / 2]);
    click(path[path.size() / 2]);
    type("chartsDock", "wantedChance", "40");
    clickButton("Suggest");
    clickRow("fixes", 0);
    clickButton("Apply");
    EXPECT_NEAR(chanceOf("a", "b"), 0.4, 0.05);
}

TEST_F(Advising, WhyNotExplainsTwoClickedSurfacesAndFollowsAnUndo) {
    open(gapLevel(1, 1.45));
    click({15, 1});
    key(Qt::Key_Up);
    key(Qt::Key_Up);
    key(Qt::Key_Q);
    click({5, -0.3});
    click({15, 2.2});
    EXPECT_TRUE(statusSays("a → b: 0.4 tiles too high"));
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(statusSays("a → b: it can be made"));
}

TEST_F(Advising, ReachIsShadedDuringADragAndSnapsItToAChance) {
    workspace().setSettings(steady());
    open(gapLevel(2));
    const Vec2 within{11.3, -2.3};
    const Vec2 beyond{21.3, 2.3};
    const auto plain = std::pair(colourAt(within), colourAt(beyond));
    choose("snapToChance", "60%");
    press({17, -0.5});
    moveTo({18, -0.5});
    ASSERT_TRUE(eventually([&] { return !workspace().solo().guide().fans().empty(); }));
    EXPECT_NE(colourAt(within), plain.first);
    EXPECT_EQ(colourAt(beyond), plain.second);
    moveTo({20, -0.5});  // On the grid, this would be a gap of 5, which few make.
    release({20, -0.5});
    ASSERT_TRUE(eventually([&] { return !workspace().solo().guide().busy(); }));
    EXPECT_NEAR(chanceOf("a", "b"), 0.6, 0.05);
    EXPECT_EQ(document().history().count(), 1);
    EXPECT_EQ(colourAt(within), plain.first);
}

TEST_F(Advising, AJumpIsSetByItsHeightAndTheEdgesThatChangeAreShown) {
    open(course({slab("a", 0, 0, 10), slab("shelf", -3, 3, 2), slab("b", 14.5, 0, 10)}));
    const auto names = [&](const std::vector<const editor::Arc*>& arcs) {
        std::set<std::pair<std::size_t, std::size_t>> ends;
        for (const editor::Arc* arc : arcs) ends.emplace(arc->from.value().value(), arc->to.value().value());
        return ends;
    };
    using Ends = std::set<std::pair<std::size_t, std::size_t>>;  // From the left: shelf, a, b.
    window.findChild<editor::Inspector*>()->setCurrentIndex(1);
    type("character", "jump_height", "3.2");
    analysis();
    EXPECT_EQ(names(layer<editor::EdgeChanges>().added()), (Ends{{1, 0}}));
    EXPECT_TRUE(layer<editor::EdgeChanges>().removed().empty());
    type("character", "time_to_apex", "0.25");
    analysis();
    EXPECT_EQ(names(layer<editor::EdgeChanges>().removed()), (Ends{{1, 2}}));
    EXPECT_TRUE(canvas().hasFocus());
    key(Qt::Key_Escape);
    EXPECT_TRUE(layer<editor::EdgeChanges>().added().empty());
}

}  // namespace
}  // namespace foothold::test
