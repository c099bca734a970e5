#include "playtest/pilot.h"
#include "window.h"

namespace foothold::test {
namespace {

class Play : public Window {
protected:
    /// Plays the level's route with key events, a tick at a time.
    bool playsToTheGoal() {
        const RouteRun run = playRoute(*analysis().graph, analysis().route);
        key(Qt::Key_F5);
        editor::Playtest& playtest = *workspace().playtest();
        playtest.setPaused(true);
        Buttons held;
        for (const Buttons buttons : run.buttons) {
            const auto set = [&](Qt::Key key, bool was, bool is) {
                if (was != is) QTest::sendKeyEvent(is ? QTest::Press : QTest::Release, &canvas(), key, QString(), {});
            };
            set(Qt::Key_Left, held.steer == Steer::Left, buttons.steer == Steer::Left);
            set(Qt::Key_Right, held.steer == Steer::Right, buttons.steer == Steer::Right);
            set(Qt::Key_X, held.run, buttons.run);
            set(Qt::Key_Space, held.jump, buttons.jump);
            held = buttons;
            playtest.tick();
        }
        return playtest.session().state().finished && playtest.session().deaths() == 0;
    }
};

TEST_F(Play, TheTutorialCanBePlayedToItsGoalByKeys) {
    open(sampleLevels().front());
    EXPECT_TRUE(playsToTheGoal());
}

TEST_F(Play, TheFirstMarioLevelFollowsADraggedPipeAndCanBePlayedToTheFlag) {
    const auto corpus = corpusFolder();
    if (!corpus) GTEST_SKIP() << "FOOTHOLD_CORPUS does not name a folder";
    ASSERT_TRUE(window.files().open(QString::fromStdString(*corpus / "mario-ai/original/lvl-1.txt")));
    EXPECT_NE(edgeNamed(*analysis().graph, "pipe-1", "pipe-2"), nullptr);
    press({29, 3});
    moveTo({9, 3});
    EXPECT_EQ(edgeNamed(*analysis().graph, "pipe-1", "pipe-2"), nullptr);
    release({9, 3});
    EXPECT_TRUE(playsToTheGoal());
}

TEST_F(Play, OneKeyStartsAndStopsAndTheLevelAndViewAreAsBefore) {
    open(gapLevel(3));
    const QPoint before = pixel({5, 0});
    key(Qt::Key_F5);
    ASSERT_NE(workspace().playtest(), nullptr);
    QTest::keyPress(&canvas(), Qt::Key_D);
    EXPECT_TRUE(QTest::qWaitFor([&] { return workspace().playtest()->session().state().position.x > 2; }, 30'000));
    drag({5, -0.5}, {7, 2});
    key(Qt::Key_F5);
    EXPECT_EQ(workspace().playtest(), nullptr);
    EXPECT_TRUE(level() == gapLevel(3));
    EXPECT_LE((pixel({5, 0}) - before).manhattanLength(), 2);
}

TEST(Keyboard, ATapBetweenTicksCountsAndTwoPressesStayTwo) {
    editor::Keyboard keyboard;
    keyboard.press(Qt::Key_Space);
    keyboard.release(Qt::Key_Space);
    EXPECT_TRUE(keyboard.take().jump);
    keyboard.press(Qt::Key_Space);
    EXPECT_FALSE(keyboard.take().jump);
    EXPECT_TRUE(keyboard.take().jump);
}

TEST(Keyboard, TheLaterOfTwoDirectionsWins) {
    editor::Keyboard keyboard;
    keyboard.press(Qt::Key_Right);
    keyboard.press(Qt::Key_Left);
    EXPECT_EQ(keyboard.take().steer, Steer::Left);
    keyboard.release(Qt::Key_Left);
    EXPECT_EQ(keyboard.take().steer, Steer::Right);
}

}  // namespace
}  // namespace foothold::test
