#include <QComboBox>
#include <QMessageBox>
#include <QTabWidget>
#include <QWheelEvent>
#include <cerrno>
#include <cstring>

#include "editor/panels/inspector.h"
#include "import/level_files.h"
#include "support/program.h"
#include "window.h"

namespace foothold::test {
namespace {

using Editing = Window;

TEST_F(Editing, ADrawnPlatformBridgesTheGapAndIsOneUndoStep) {
    open(gapLevel(8));
    EXPECT_EQ(labelText("verdict"), "Cannot be finished");
    key(Qt::Key_1);
    drag({12.1, 0.1}, {15.9, -0.9});
    ASSERT_EQ(level().platforms.size(), 3U);
    EXPECT_TRUE(level().platforms[2] == slab("platform-1", 12, 0, 4));
    EXPECT_TRUE(analysis().graph->completable());
    EXPECT_EQ(labelText("verdict"), "Can be finished");

    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(level() == gapLevel(8));
    EXPECT_FALSE(window.isWindowModified());
    key(Qt::Key_Y, Qt::ControlModifier);
    EXPECT_EQ(level().platforms.size(), 3U);
    EXPECT_TRUE(window.isWindowModified());
}

TEST_F(Editing, EachToolMakesItsKind) {
    open(gapLevel(8));
    double x = 0;
    for (const auto& [shortcut, kind] : {std::pair(Qt::Key_2, PlatformKind::Grounded),
                                         {Qt::Key_3, PlatformKind::OneWay},
                                         {Qt::Key_4, PlatformKind::Moving},
                                         {Qt::Key_5, PlatformKind::Fading},
                                         {Qt::Key_6, PlatformKind::Spiked}}) {
        key(shortcut);
        click({x += 4, 4});
        EXPECT_EQ(level().platforms.back().kind, kind);
        EXPECT_EQ(level().platforms.back().x, x);
    }
}

TEST_F(Editing, TheGraphFollowsADragBeforeTheButtonIsLetGo) {
    open(gapLevel(3));
    const double before = analysis().outcomes.finish;
    press({18, -0.5});
    moveTo({19.5, -0.5});
    EXPECT_FALSE(workspace().solo().analyzer().upToDate());  // The move returned without waiting for it.
    EXPECT_LT(analysis().outcomes.finish, before - 0.1);
    moveTo({22, -0.5});
    EXPECT_FALSE(analysis().graph->completable());
    release({22, -0.5});
    EXPECT_EQ(level().platforms[1].x, 17);
    EXPECT_EQ(document().history().count(), 1);
}

TEST_F(Editing, EscapeTakesBackADragAndShortcutsWaitForItsEnd) {
    open(gapLevel(3));
    press({18, -0.5});
    moveTo({20, 2});
    key(Qt::Key_Delete);
    EXPECT_EQ(level().platforms.size(), 2U);
    key(Qt::Key_Escape);
    moveTo({21, 2});
    release({21, 2});
    EXPECT_TRUE(level() == gapLevel(3));
    EXPECT_EQ(document().history().count(), 0);
}

TEST_F(Editing, HandlesResizeAndCtrlGivesFineSteps) {
    open(gapLevel(3));
    click({18, -0.5});
    const double handle = 4 / canvas().sheet().pixelsPerTile();
    drag({13 - handle, -0.5}, {15 - handle, -0.5});
    drag({19, handle}, {19, 1 + handle});
    EXPECT_TRUE(level().platforms[1] == slab("b", 15, 1, 8, 2));
    drag({17, 0}, {17.8, 0}, Qt::ControlModifier);
    EXPECT_NEAR(level().platforms[1].x, 15.8, 0.051);
    key(Qt::Key_Down);
    EXPECT_EQ(level().platforms[1].y, 0.5);
}

TEST_F(Editing, DeletingTheGoalPlatformLeavesAGoalZoneAndUndoRestoresBoth) {
    open(gapLevel(3));
    click({15, -0.5});
    key(Qt::Key_Delete);
    EXPECT_EQ(level().platforms.size(), 1U);
    EXPECT_EQ(level().goal.zone(), (Rect{17.5, 0, 18.5, 2}));
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(level() == gapLevel(3));
}

TEST_F(Editing, StartGoalAndCheckpointsArePlacedOnPlatforms) {
    open(gapLevel(3));
    key(Qt::Key_S);
    click({20, 0.7});
    key(Qt::Key_G);
    click({4, -0.5});
    key(Qt::Key_C);
    click({15, -0.4});
    EXPECT_EQ(level().start.position(), (Vec2{20, 0}));
    EXPECT_EQ(level().goal.platform.text, "a");
    EXPECT_TRUE(level().entities.at(0) == (Entity{{"checkpoint-1"}, EntityKind::Checkpoint, 15, 0}));
    key(Qt::Key_G);
    click({8, 3});
    EXPECT_EQ(level().goal.zone(), (Rect{7.5, 3, 8.5, 5}));
}

TEST_F(Editing, TheInspectorEditsRenamesAndRefuses) {
    open(gapLevel(3));
    click({15, -0.5});
    type("platform", "width", "4.25");
    EXPECT_EQ(level().platforms[1].width, 4.25);
    type("platform", "width", "5,5");
    EXPECT_EQ(level().platforms[1].width, 5.5);
    type("platform", "width", "4.25");
    type("platform", "id", "<b>end");
    EXPECT_EQ(level().goal.platform.text, "<b>end");
    EXPECT_EQ(document().soleSelection().value_or(editor::ObjectRef{}).id.text, "<b>end");
    type("platform", "id", "a");
    EXPECT_TRUE(labelText("complaint").contains("already used"));

    auto* kind = window.findChild<QWidget*>("platform")->findChild<QComboBox*>("kind");
    QTest::keyClick(kind, Qt::Key_Down);
    QTest::keyClick(kind, Qt::Key_Down);
    EXPECT_EQ(level().platforms[1].kind, PlatformKind::Grounded);
    EXPECT_TRUE(labelText("complaint").contains("spiked"));
    EXPECT_EQ(kind->currentText(), "Grounded");
}

TEST_F(Editing, AChangeOfCharacterOrPlayerIsAnalysed) {
    open(gapLevel(4.5));
    const double casual = analysis().outcomes.finish;
    QTest::keyClick(window.findChild<QComboBox*>("player"), Qt::Key_Down);
    EXPECT_GT(analysis().outcomes.finish, casual);
    window.findChild<editor::Inspector*>()->setCurrentIndex(1);
    type("character", "gravity", "50");
    EXPECT_FALSE(analysis().graph->completable());
}

TEST_F(Editing, SavingWritesTheLevelThatIsShown) {
    open(gapLevel(3));
    drag({15, -0.5}, {16, 0.5});
    key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_FALSE(window.isWindowModified());
    EXPECT_TRUE(readLevels(scratch.path("level.foothold")).levels.front() == gapLevel(4, 1));
}

TEST_F(Editing, AFailedOpenOrSaveKeepsTheWork) {
    open(gapLevel(3));
    drag({15, -0.5}, {16, -0.5});
    EXPECT_FALSE(window.files().open(QString::fromStdString(scratch.write("bad.foothold", "{\n\"version\": 7}"))));
    EXPECT_TRUE(takeMessage().contains("bad.foothold:2: the file has version 7"));
    EXPECT_FALSE(window.files().saveTo(QString::fromStdString(scratch.path("no/folder.foothold"))));
    EXPECT_TRUE(takeMessage().contains(std::strerror(ENOENT)));
    EXPECT_TRUE(level() == gapLevel(4));
    EXPECT_TRUE(window.isWindowModified());
}

TEST_F(Editing, ClosingAsksAboutUnsavedWork) {
    open(gapLevel(3));
    drag({15, -0.5}, {16, -0.5});
    answer(QMessageBox::Cancel);
    EXPECT_FALSE(window.close());
    answer(QMessageBox::Save);
    EXPECT_TRUE(window.close());
    EXPECT_TRUE(readLevels(scratch.path("level.foothold")).levels.front() == gapLevel(4));
}

TEST_F(Editing, TheWheelZoomsAboutThePointerAndTheMiddleButtonPans) {
    open(gapLevel(3));
    const QPoint at = pixel({20, 1});
    const double before = canvas().sheet().pixelsPerTile();
    QWheelEvent wheel(at, canvas().viewport()->mapToGlobal(at), {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(canvas().viewport(), &wheel);
    EXPECT_NEAR(canvas().sheet().pixelsPerTile(), before * 1.44, 1e-6);
    EXPECT_LE((pixel({20, 1}) - at).manhattanLength(), 3);

    const QPoint there = pixel({17, 2});
    press({20, 1}, Qt::MiddleButton);
    moveTo({17, 2});
    EXPECT_LE((pixel({20, 1}) - there).manhattanLength(), 3);
    release({20, 1});
    EXPECT_TRUE(level() == gapLevel(3));
}

TEST(EditorProgram, RefusesABadFileAndAMissingDisplayWithExitCode2) {
    const Scratch scratch;
    const Ran bad = run("foothold-editor", {scratch.write("bad.txt", "--~\n")});
    EXPECT_EQ(bad.exitCode, 2);
    EXPECT_NE(bad.err.find("bad.txt:1:3"), std::string::npos);
    EXPECT_NE(run("foothold-editor", {}).err.find("no display"), std::string::npos);
    EXPECT_EQ(run("foothold-editor", {"--version"}).exitCode, 0);
}

}  // namespace
}  // namespace foothold::test
