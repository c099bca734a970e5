#include <QClipboard>
#include <QComboBox>
#include <QDoubleSpinBox>

#include "editor/panels/minimap.h"
#include "editor/panels/outline.h"
#include "import/level_files.h"
#include "window.h"

namespace foothold::test {
namespace {

using editor::Selection;

class Arranging : public Window {
protected:
    Arranging() { open(start); }

    Selection named(const std::vector<std::string>& ids) {
        Selection selection;
        for (const std::string& id : ids) selection.insert({editor::ObjectRef::Kind::Platform, {id}});
        return selection;
    }
    const Platform& platform(const std::string& id) { return *findPlatform(level().platforms, {id}); }
    void selectThree() { drag({1, 7.5}, {18, 2.5}); }

    Level start = course(
        {slab("a", 0, 0, 10, 3), slab("p", 2, 4, 2), slab("q", 6, 6, 3), slab("r", 15, 5, 2), slab("b", 13, 0, 10)});
};

TEST_F(Arranging, ABandSelectsShiftAddsAndAllMoveAsOneStep) {
    selectThree();
    EXPECT_EQ(document().selection(), named({"p", "q", "r"}));
    click({7, 5.5}, Qt::ShiftModifier);
    click({15, -0.5}, Qt::ShiftModifier);
    EXPECT_EQ(document().selection(), named({"p", "r", "b"}));
    drag({3, 3.5}, {4.1, 5.4});
    EXPECT_TRUE(platform("p") == slab("p", 3, 6, 2) && platform("b") == slab("b", 14, 2, 10) &&
                platform("q") == start.platforms[2]);
    EXPECT_EQ(document().history().count(), 1);
    click({4, 5.5});
    EXPECT_EQ(document().selection(), named({"p"}));
}

TEST_F(Arranging, TheSnapStepIsChosenAndShiftKeepsToOneAxis) {
    choose("snap", "1 tile");
    drag({3, 3.5}, {4.4, 4.4}, Qt::ShiftModifier);
    EXPECT_TRUE(platform("p") == slab("p", 3, 4, 2));
    key(Qt::Key_Up, Qt::ShiftModifier);
    key(Qt::Key_Left, Qt::ControlModifier);
    EXPECT_TRUE(platform("p") == slab("p", 2.95, 8, 2));
}

TEST_F(Arranging, AlignsAndDistributes) {
    selectThree();
    key(Qt::Key_H, Qt::AltModifier | Qt::ShiftModifier);
    EXPECT_EQ(platform("q").x, 8);  // 11 tiles lie between the outer two, of which q takes 3.
    key(Qt::Key_V, Qt::AltModifier | Qt::ShiftModifier);
    EXPECT_EQ(platform("r").y, 5);
    key(Qt::Key_T, Qt::AltModifier | Qt::ShiftModifier);
    key(Qt::Key_R, Qt::AltModifier | Qt::ShiftModifier);
    EXPECT_TRUE(platform("p") == slab("p", 15, 6, 2) && platform("q") == slab("q", 14, 6, 3) &&
                platform("r") == slab("r", 15, 6, 2));
}

TEST_F(Arranging, CopiesAndCutsIntoAnotherLevel) {
    selectThree();
    key(Qt::Key_X, Qt::ControlModifier);
    EXPECT_EQ(level().platforms.size(), 2U);
    key(Qt::Key_N, Qt::ControlModifier);
    key(Qt::Key_V, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_TRUE(platform("q") == start.platforms[2]);
    moveTo({19.5, 3});
    key(Qt::Key_V, Qt::ControlModifier);
    EXPECT_TRUE(platform("q-1") == slab("q-1", 16, 3, 3));
    click({17, 2.5});
    key(Qt::Key_D, Qt::ControlModifier);
    EXPECT_TRUE(platform("q-2") == slab("q-2", 20, 3, 3));

    QGuiApplication::clipboard()->setText("shopping list");
    key(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(document().history().count(), 3);
}

TEST_F(Arranging, WhatIsLockedOrHiddenCannotBePickedAndStaysSoInTheFile) {
    click({3, 3.5});
    key(Qt::Key_L, Qt::ControlModifier);
    key(Qt::Key_Delete);
    click({7, 5.5});
    key(Qt::Key_H, Qt::ControlModifier);
    selectThree();
    EXPECT_EQ(document().selection(), named({"r"}));
    key(Qt::Key_S, Qt::ControlModifier);
    const Level saved = readLevels(scratch.path("level.foothold")).levels.front();
    EXPECT_TRUE(saved.platforms[1].locked && saved.platforms[2].hidden);
    key(Qt::Key_L, Qt::ControlModifier | Qt::ShiftModifier);
    key(Qt::Key_H, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_TRUE(level() == start);
}

TEST_F(Arranging, TheBrushPaintsFewPlatformsAndTheEraserCutsThem) {
    key(Qt::Key_B);
    drag({10.5, 2.5}, {13.5, 2.5});
    drag({13.5, 1.5}, {10.5, 1.5});
    ASSERT_EQ(level().platforms.size(), 6U);
    EXPECT_TRUE(level().platforms.back() == slab("tiles-1", 10, 3, 4, 2));
    choose("brush", "Spikes");
    drag({8.5, -0.5}, {14.5, -2.5}, Qt::ShiftModifier);
    EXPECT_TRUE(level().platforms.back() == slab("tiles-3", 10, 0, 3, 1, PlatformKind::Spiked));

    key(Qt::Key_E);
    click({4.5, -1.5});
    double area = 0;
    for (const Platform& piece : level().platforms)
        area += piece.id.text.starts_with("a") ? piece.width * piece.height : 0;
    EXPECT_EQ(area, 29);
    EXPECT_EQ(editor::platformAt(level(), {4.5, -1.5}), nullptr);
    EXPECT_EQ(document().history().count(), 4);
}

TEST_F(Arranging, HandlesSetAndTurnAMovingPlatformsPath) {
    key(Qt::Key_4);
    click({12, 3});
    key(Qt::Key_V);
    const double out = 20 / canvas().sheet().pixelsPerTile();
    drag({19 + out, 2.75}, {21 + out, 2.75});
    drag({12 - out, 2.75}, {11 - out, 2.75});
    EXPECT_EQ(std::pair(platform("platform-1").back, platform("platform-1").forward), std::pair(1.0, 6.0));
    drag({21 + out, 2.75}, {15, 7.75});
    EXPECT_EQ(std::pair(platform("platform-1").axis, platform("platform-1").forward), std::pair(Axis::Vertical, 5.0));
}

TEST_F(Arranging, TheInspectorEditsManyAtOnce) {
    selectThree();
    const auto* width = window.findChild<QWidget*>("platform")->findChild<QDoubleSpinBox*>("width");
    EXPECT_EQ(width->text(), "");
    type("platform", "width", "2");  // Which the first has already.
    type("platform", "height", "0.5");
    EXPECT_TRUE(platform("q") == slab("q", 6, 6, 2, 0.5) && platform("r") == slab("r", 15, 5, 2, 0.5) &&
                platform("a") == start.platforms[0]);
    EXPECT_EQ(width->text(), "2 tiles");
    EXPECT_EQ(document().history().count(), 2);
}

TEST_F(Arranging, TheOutlineSelectsAndLocksAndTheMinimapMovesTheView) {
    auto* outline = window.findChild<editor::Outline*>();
    const auto clickCell = [&](int row, int column) {
        outline->scrollTo(outline->model()->index(row, column));
        QTest::mouseClick(outline->viewport(), Qt::LeftButton, {},
                          outline->visualRect(outline->model()->index(row, column)).center());
    };
    clickCell(4, 0);
    EXPECT_EQ(document().selection(), named({"q"}));
    clickCell(3, 2);
    EXPECT_TRUE(platform("p").locked);
    click({16, 4.5});
    EXPECT_EQ(outline->selectionModel()->selectedRows().value(0).data().toString(), "r");

    auto* map = window.findChild<editor::Minimap*>();
    QTest::mouseClick(map, Qt::LeftButton, {}, map->sheet().at(Vec2{20, 2}).toPoint());
    EXPECT_NEAR(canvas().sheet().visible().centre().x, 20, 0.5);
}

}  // namespace
}  // namespace foothold::test
