#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTabWidget>
#include <csignal>

#include "calibrate/evidence.h"
#include "editor/dialogs/calibration_dialog.h"
#include "editor/dialogs/study/study_setup.h"
#include "editor/dialogs/study/study_window.h"
#include "editor/panels/chart.h"
#include "editor/panels/scatter_plot.h"
#include "editor/panels/skill_panel.h"
#include "editor/workspace/recordings.h"
#include "formats/native/level_json.h"
#include "formats/text/csv_input.h"
#include "playing.h"

namespace foothold::test {
namespace {

class Studying : public Playing {
protected:
    editor::StudyWindow& study() { return *window.findChild<editor::StudyWindow*>(); }

    static void pressButton(QWidget& dialog, const QString& text) {
        QCoreApplication::processEvents();  // A new page shows its buttons a moment later.
        for (QPushButton* button : dialog.findChildren<QPushButton*>()) {
            if (button->text() == text && button->isVisible()) return QTest::mouseClick(button, Qt::LeftButton);
        }
        ADD_FAILURE() << "there is no button " << text.toStdString();
    }

    void beginStudy() {
        pressButton(study(), "Begin");
        ASSERT_TRUE(eventually([&] { return study().playtest() != nullptr; }));
    }

    /// Holds right until the trial is decided.
    void walkRight() {
        editor::Playtest& game = *study().playtest();
        QTest::keyPress(study().findChild<editor::Canvas*>(), Qt::Key_Right);
        for (int tick = 0; tick < 600 && game.log().attempts.empty(); ++tick) game.tick();
    }

    void awaitNext() {
        const auto before = std::pair(study().study().warmsUp(), study().study().progress());
        ASSERT_TRUE(
            eventually([&] { return std::pair(study().study().warmsUp(), study().study().progress()) != before; }));
    }

    void handOver(StudyKind kind, const std::vector<Level>& levels, std::size_t trials) {
        (new editor::StudyWindow({kind, levels, 1, trials, true, scratch.folder()}, &window))->show();
        beginStudy();
    }

    [[noreturn]] void playUntilKilled(const QString& folder) {
        open(gapLevel(3));
        command("Run a Study");
        auto& setup = *window.findChild<editor::StudySetup*>();
        setup.findChild<QLineEdit*>("studyFolder")->setText(folder);
        setup.findChild<QSpinBox*>("warmUps")->setValue(1);
        QTest::keyClick(setup.findChild<QLineEdit*>("studyFolder"), Qt::Key_Return);
        beginStudy();
        for (int trial = 0; trial < 4; ++trial) {
            if (trial > 0) awaitNext();
            // Walking alone gets nowhere on one screen, which has a wall.
            if (study().study().level().name == "trivial-1") {
                QTest::keyPress(study().findChild<editor::Canvas*>(), Qt::Key_Right);
                for (int tick = 0; tick < 120; ++tick) study().playtest()->tick();
                QTest::keyPress(study().findChild<editor::Canvas*>(), Qt::Key_Space);
            }
            walkRight();
        }
        std::raise(SIGKILL);  // In the very tick of the fourth attempt's end.
        std::abort();
    }

    std::vector<std::vector<std::string>> rowsIn(const std::string& table) {
        return plainCsv(contentsOf(scratch.path(table)));
    }
};

TEST_F(Studying, AKilledStudyHasEveryFinishedAttemptOnDisk) {
    GTEST_FLAG_SET(death_test_style, "threadsafe");
    // The child runs this test again from its start, so it is told where the results go.
    if (qEnvironmentVariableIsEmpty("FOOTHOLD_TEST_STUDY")) qputenv("FOOTHOLD_TEST_STUDY", scratch.folder().c_str());
    EXPECT_EXIT(playUntilKilled(qEnvironmentVariable("FOOTHOLD_TEST_STUDY")), testing::KilledBySignal(SIGKILL), "");
    qunsetenv("FOOTHOLD_TEST_STUDY");

    const Source source = readSource(scratch.path("attempts.csv"));
    const CsvTable table(source, {{"participant"}, {"takeoff_vx"}, {"landing_x"}}, 10);
    ASSERT_EQ(table.rows().size(), 4U);
    for (const CsvTable::Row& row : table.rows())
        EXPECT_TRUE(table.text(row, table.column({"trajectory"}).value()).ends_with(')'));
    const Evidence evidence = matchAttempts(readAttempts(source), {});
    EXPECT_EQ(evidence.attempts(), 3);  // The warm-up is passed over.
    EXPECT_EQ(evidence.leftOut, 0);
}

TEST_F(Studying, HasNoAidsAndEndsWithTheForm) {
    Level drop = gapLevel(0.5, -1);
    drop.name = "drop";
    handOver(StudyKind::Jumps, {drop, gapLevel(4)}, 2);
    QTest::keyClick(study().findChild<editor::Canvas*>(), Qt::Key_P);
    EXPECT_FALSE(study().playtest()->paused());
    for (int trial = 0; trial < 3; ++trial) {
        const bool easy = study().study().level().name == "drop";
        EXPECT_EQ(easy, trial != 1);
        walkRight();
        EXPECT_EQ(labelText("studyStatus"), easy ? "Made it" : "Missed");
        awaitNext();
    }
    QTest::keyClicks(study().findChild<QSpinBox*>("age"), "31");
    pressButton(study(), "Finish");
    ASSERT_TRUE(eventually([&] { return std::filesystem::exists(scratch.path("participants.csv")); }));
    EXPECT_EQ(rowsIn("participants.csv").at(0).at(1), study().study().participant());
    EXPECT_EQ(rowsIn("participants.csv").at(0).at(2), "31");
}

TEST_F(Studying, AWholeLevelIsRated) {
    handOver(StudyKind::Levels, {gapLevel(4)}, 1);
    walkRight();
    pressButton(study(), "Give Up This Level");
    pressButton(study(), "4");
    ASSERT_TRUE(eventually([&] { return study().study().isOver(); }));
    EXPECT_EQ(rowsIn("attempts.csv").size(), 1U);
    EXPECT_EQ(rowsIn("ratings.csv").at(0).at(5), "false");
    EXPECT_EQ(rowsIn("ratings.csv").at(0).back().substr(0, 1), "4");
}

TEST_F(Studying, TheCalibratedPlayerIsPutToUse) {
    open(gapLevel(3));
    command("Calibrate the Player");
    auto& dialog = *window.findChild<editor::CalibrationDialog*>();
    dialog.addFiles({QString::fromStdString(
        scratch.write("counts.csv",
                      "level,from,to,attempts,successes\nsimple-1,start,target,50,49\nsimple-2,start,target,50,"
                      "40\nsimple-3,start,target,50,20\nsimple-4,start,target,50,35\n<b>gone,a,b,9,9\n"))});
    const auto* report = dialog.findChild<QPlainTextEdit*>();
    ASSERT_TRUE(eventually([&] { return report->toPlainText().contains("200 attempts at 4 jumps; 9 more left out"); }));
    EXPECT_TRUE(report->toPlainText().contains("\"<b>gone\" was not found"));
    EXPECT_EQ(dialog.findChild<editor::ScatterPlot*>()->plotted().points.size(), 4U);
    pressButton(dialog, "Use This Player");
    EXPECT_EQ(analysis().settings.player.name, "calibrated");
}

TEST_F(Studying, TheSkillChartFollowsAnEdit) {
    open(gapLevel(4.5));
    const auto* chart = window.findChild<editor::Chart*>("skillChart");
    qobject_cast<QTabWidget*>(chart->parentWidget()->parentWidget()->parentWidget())
        ->setCurrentWidget(chart->parentWidget());
    ASSERT_TRUE(eventually([&] { return chart->plot().points.size() == 13; }));
    EXPECT_LT(chart->plot().points.front().y, 0.8);
    drag({18, -0.5}, {15, -0.5});
    EXPECT_TRUE(eventually([&] { return chart->plot().points.front().y > 0.9; }));
}

TEST_F(Studying, AttemptsAtWholeLevelsAreFittedAndTheirDeathsDrawn) {
    std::string log = "level,finished,x\n";
    for (const int gap : {2, 3, 4}) {
        Level level = gapLevel(gap);
        level.name = "gap-" + std::to_string(gap);
        scratch.write(level.name + ".foothold", levelJson(level, 0));
        for (int i = 0; i < 20; ++i) log += level.name + (i < 2 * gap ? ".foothold,0,11\n" : ".foothold,1,\n");
    }
    const QString path = QString::fromStdString(scratch.write("log.csv", log));
    ASSERT_TRUE(window.files().open(QString::fromStdString(scratch.path("gap-3.foothold"))));
    editor::openDeathLog(workspace(), path);
    EXPECT_EQ(workspace().solo().overlay().choice().kind, editor::OverlayKind::Deaths);
    EXPECT_EQ(workspace().solo().overlay().loggedDeaths().size(), 6U);
    ASSERT_TRUE(window.files().open(QString::fromStdString(scratch.path("gap-4.foothold"))));
    EXPECT_EQ(workspace().solo().overlay().loggedDeaths().size(), 8U);

    command("Calibrate the Player");
    auto& dialog = *window.findChild<editor::CalibrationDialog*>();
    dialog.addFiles({path});
    const auto* report = dialog.findChild<QPlainTextEdit*>();
    ASSERT_TRUE(eventually([&] { return report->toPlainText().contains("60 attempts at 3 levels; 70% finished"); }));
    pressButton(dialog, "Use This Player");
    EXPECT_NEAR(analysis().outcomes.finish, 0.6, 0.15);
}

}  // namespace
}  // namespace foothold::test
