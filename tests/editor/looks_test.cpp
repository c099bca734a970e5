#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>
#include <QTreeWidget>

#include "editor/canvas/icons.h"
#include "editor/shell/welcome.h"
#include "window.h"

namespace foothold::test {
namespace {

using Looks = Window;

TEST_F(Looks, TheFirstScreenOffersTheSamplesAndComesBackAfterTheLast) {
    EXPECT_TRUE(window.findChild<editor::Welcome*>()->isVisible());
    QTest::keyClick(&window, Qt::Key_F5);
    EXPECT_EQ(workspace().playController().playtest(), nullptr);
    clickButton("Watchtower");
    EXPECT_EQ(level().name, "Watchtower");
    EXPECT_FALSE(window.findChild<editor::Welcome*>()->isVisible());
    key(Qt::Key_W, Qt::ControlModifier);
    EXPECT_TRUE(window.findChild<editor::Welcome*>()->isVisible());
}

TEST_F(Looks, TheDarkThemeDarkensTheCanvasAndThePanelsAndIsRemembered) {
    open(gapLevel(3));
    const auto lightness = [&] {
        const QImage all = window.grab().toImage().scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        return all.pixelColor(0, 0).lightness();
    };
    EXPECT_GT(lightness(), 200);
    key(Qt::Key_D, Qt::ControlModifier | Qt::ShiftModifier);
    QTest::qWait(0);
    EXPECT_LT(lightness(), 70);
    editor::useTheme(false);
    const editor::MainWindow next;
    EXPECT_TRUE(editor::theme().dark);
}

TEST_F(Looks, EveryToolAndControlFitsASmallScreen) {
    open(gapLevel(3));
    window.resize(1366, 700);
    QTest::qWait(0);
    EXPECT_EQ(window.size(), QSize(1366, 700));
    for (const QToolButton* more : window.findChildren<QToolButton*>("qt_toolbar_ext_button"))
        EXPECT_FALSE(more->isVisible());
    EXPECT_GT(canvas().width(), 850);
    EXPECT_GT(canvas().height(), 330);
}

TEST_F(Looks, IconsArePaintedAtThePixelsOfTheScreen) {
    EXPECT_EQ(editor::brushIcon().pixmap({24, 24}, 3).size(), QSize(72, 72));
}

TEST_F(Looks, TheListHasEveryShortcutAndNoneIsUsedTwice) {
    key(Qt::Key_F1);
    auto* list = window.findChild<QTreeWidget*>("shortcuts");
    ASSERT_NE(list, nullptr);
    QStringList listed;
    for (QTreeWidgetItemIterator row(list); *row != nullptr; ++row) listed << (*row)->text(1).split("  or  ");
    int count = 0;
    for (const QAction* action : window.findChildren<QAction*>()) {
        for (const QKeySequence& keys : action->shortcuts()) {
            EXPECT_EQ(listed.count(keys.toString(QKeySequence::NativeText)), 1) << action->text().toStdString();
            ++count;
        }
    }
    EXPECT_GT(count, 60);
}

}  // namespace
}  // namespace foothold::test
