#include <QDockWidget>
#include <QDropEvent>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QTabBar>
#include <csignal>

#include "editor/shell/tab_strip.h"
#include "import/level_files.h"
#include "window.h"

namespace foothold::test {
namespace {

class Documents : public Window {
protected:
    QString save(const std::string& name, const Level& level) {
        writeLevel(scratch.path(name), level);
        return QString::fromStdString(scratch.path(name));
    }
    QTabBar& tabs() { return *window.findChild<editor::TabStrip*>(); }
    bool bannerSays(const QString& words) {
        return eventually([&] { return labelText("diskNews").contains(words); });
    }

    /// Nudges a platform on and on, and is killed once a draft has it at `x` or beyond, or else after 30 seconds.
    [[noreturn]] void workUntilKilled(double x) {
        open(gapLevel(3));
        click({15, -0.5});
        const auto isDrafted = [&] {
            const QFileInfoList drafts = QDir(window.autosave().folder()).entryInfoList({"*.foothold"});
            return !drafts.isEmpty() &&
                   readLevels(drafts.front().filePath().toStdString()).levels.front().platforms[1].x >= x;
        };
        for (const QDeadlineTimer limit(30'000); !limit.hasExpired() && !isDrafted(); QTest::qWait(100))
            key(Qt::Key_Right);
        std::raise(SIGKILL);
        std::abort();
    }
};

TEST_F(Documents, EachTabKeepsItsHistoryAndItsView) {
    open(gapLevel(3));
    drag({15, -0.5}, {16, -0.5});
    key(Qt::Key_Minus, Qt::ControlModifier);
    const double zoom = canvas().sheet().pixelsPerTile();
    ASSERT_TRUE(window.files().open(save("R&D.foothold", gapLevel(8))));
    EXPECT_EQ(tabs().tabText(0), "level.foothold*");
    EXPECT_EQ(tabs().tabText(1), "R&&D.foothold");
    EXPECT_FALSE(analysis().graph->completable());
    key(Qt::Key_Z, Qt::ControlModifier);

    QTest::mouseClick(&tabs(), Qt::LeftButton, {}, tabs().tabRect(0).center());
    EXPECT_TRUE(level() == gapLevel(4));
    EXPECT_TRUE(analysis().graph->completable());
    EXPECT_EQ(canvas().sheet().pixelsPerTile(), zoom);
    answer(QMessageBox::Cancel);
    QTest::mouseClick(&tabs(), Qt::MiddleButton, {}, tabs().tabRect(0).center());
    EXPECT_EQ(tabs().count(), 2);
    document().history().undo();
    EXPECT_TRUE(window.files().close());
    EXPECT_TRUE(level() == gapLevel(8));
}

TEST_F(Documents, QuittingAsksAboutATabThatIsNotOnShow) {
    open(gapLevel(3));
    drag({15, -0.5}, {16, -0.5});
    key(Qt::Key_N, Qt::ControlModifier);
    answer(QMessageBox::Save);
    EXPECT_TRUE(window.close());
    EXPECT_TRUE(readLevels(scratch.path("level.foothold")).levels.front() == gapLevel(4));
}

TEST_F(Documents, DroppedFilesOpenOnceAndBecomeRecent) {
    const QString first = save("first.foothold", gapLevel(1));
    const QString second = save("second.foothold", gapLevel(2));
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(first), QUrl::fromLocalFile(second), QUrl::fromLocalFile(first)});
    QDragEnterEvent enter({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window.windowHandle(), &enter);
    QApplication::sendEvent(window.windowHandle(), &drop);
    EXPECT_EQ(tabs().count(), 2);
    EXPECT_EQ(editor::Files::recent(), QStringList({first, second}));

    auto* recent = window.findChild<QMenu*>("recentFiles");
    recent->popup({});
    QTest::mouseClick(recent, Qt::LeftButton, {}, recent->actionGeometry(recent->actions().at(1)).center());
    EXPECT_TRUE(level() == gapLevel(2));
    EXPECT_FALSE(window.files().saveTo(first));
    EXPECT_TRUE(takeMessage().contains("open in another tab"));
}

TEST_F(Documents, AChangeOnDiskIsReloadedButNeverOverUnsavedWork) {
    open(gapLevel(3));
    save("level.foothold", gapLevel(4.25));
    EXPECT_TRUE(eventually([&] { return level() == gapLevel(4.25); }));
    EXPECT_FALSE(window.isWindowModified());

    scratch.write("level.foothold", "{\"format\": ");
    EXPECT_TRUE(bannerSays("level.foothold:1"));
    EXPECT_TRUE(level() == gapLevel(4.25));

    drag({17, -0.5}, {17, 0.5});
    save("level.foothold", gapLevel(2));
    EXPECT_TRUE(bannerSays("unsaved work"));
    EXPECT_TRUE(level() == gapLevel(4.25, 1));
    clickButton("Reload");
    EXPECT_TRUE(level() == gapLevel(2));
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(level() == gapLevel(4.25, 1));

    key(Qt::Key_S, Qt::ControlModifier);
    std::filesystem::remove(scratch.path("level.foothold"));
    EXPECT_TRUE(bannerSays("deleted"));
    EXPECT_TRUE(window.isWindowModified());
}

TEST_F(Documents, AKilledEditorLosesLessThanThirtySecondsOfWork) {
    GTEST_FLAG_SET(death_test_style, "threadsafe");
    // The edits never pause, and the platform gets to 25 only after the first draft.
    EXPECT_EXIT(workUntilKilled(25), testing::KilledBySignal(SIGKILL), "");
    window.resume();
    ASSERT_EQ(level().platforms.at(1).id.text, "b");
    EXPECT_GE(level().platforms[1].x, 25);
    EXPECT_TRUE(window.isWindowModified());
    EXPECT_TRUE(document().path().endsWith("/level.foothold"));
    EXPECT_TRUE(labelText("news").contains("1 level is back"));
    // A change of the file is not saved over unasked.
    writeLevel(document().path().toStdString(), gapLevel(1.25));
    answer(QMessageBox::Cancel);
    EXPECT_FALSE(window.files().save());
    EXPECT_TRUE(readLevels(document().path().toStdString()).levels.front() == gapLevel(1.25));
    std::filesystem::remove_all(QFileInfo(document().path()).path().toStdString());

    // The work now belongs to an editor that is running.
    editor::MainWindow other;
    other.resume();
    EXPECT_TRUE(other.workspace().document().page().standIn);
}

TEST_F(Documents, RecoveredWorkNoticesThatItsFileChangedMeanwhile) {
    open(gapLevel(3));
    drag({15, -0.5}, {16, -0.5});
    const QString folder = window.autosave().folder();
    ASSERT_TRUE(eventually([&] { return !QDir(folder).entryList({"*.foothold"}).isEmpty(); }));
    std::filesystem::copy(folder.toStdString(), folder.toStdString() + "-crashed");
    save("level.foothold", gapLevel(1.25));

    editor::MainWindow next;
    next.resume();
    const editor::Page& page = next.workspace().document().page();
    EXPECT_TRUE(page.level == gapLevel(4));
    EXPECT_FALSE(page.stamp == page.stampNow());
}

TEST_F(Documents, TheLayoutIsRemembered) {
    open(gapLevel(3));
    key(Qt::Key_F7);
    window.resize(790, 700);
    ASSERT_TRUE(window.close());
    editor::MainWindow next;
    next.resume();
    next.show();
    EXPECT_TRUE(next.findChild<QDockWidget*>("chartsDock")->isHidden());
    EXPECT_EQ(next.height(), 700);
}

}  // namespace
}  // namespace foothold::test
