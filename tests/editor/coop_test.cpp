#include <gmock/gmock.h>
#include <QTreeWidget>

#include "editor/dialogs/generate/candidate.h"
#include "import/level_files.h"
#include "playing.h"
#include "support/coop.h"
#include "support/program.h"

namespace foothold::test {
namespace {

using testing::HasSubstr;

class CoopEditing : public Playing {
protected:
    std::string verdict() {
        EXPECT_TRUE(eventually([&] { return workspace().coop().upToDate(); }));
        return labelText("verdict").toStdString();
    }
    void play(const std::vector<Qt::Key>& keys, int ticks) {
        for (const Qt::Key held : keys) QTest::sendKeyEvent(QTest::Press, &canvas(), held, QString(), {});
        for (int tick = 0; tick < ticks; ++tick) workspace().playController().coopPlaytest()->tick();
        for (const Qt::Key held : keys) QTest::sendKeyEvent(QTest::Release, &canvas(), held, QString(), {});
    }
};

TEST_F(CoopEditing, ALevelIsBuiltWithTheMouseUpToThreePoints) {
    command("New Co-op Level");
    EXPECT_EQ(verdict(), "Not playable");
    key(Qt::Key_G);
    click({15, 10});
    EXPECT_EQ(verdict(), "Playable");
    click({12, 16});
    EXPECT_EQ(verdict(), "Playable and cooperative");
    click({35, 0.5});
    key(Qt::Key_3);
    drag({30, 5}, {37.5, 0});
    EXPECT_EQ(level().platforms.at(0).blocks, Stops::Circle);
    EXPECT_EQ(verdict(), "Playable, cooperative and balanced");
    EXPECT_EQ(window.findChild<QTreeWidget*>("gems")->topLevelItemCount(), 3);

    choose("blocks", "Both");
    EXPECT_EQ(verdict(), "Not playable");
    EXPECT_THAT(labelText("figures").toStdString(), HasSubstr("Nobody can reach gem-3"));
    key(Qt::Key_C);
    click({20, 0});
    EXPECT_EQ(std::ranges::count(level().entities, EntityKind::Circle, &Entity::kind), 1);
    EXPECT_EQ(findFriend(level(), Friend::Circle)->x, 20);
}

TEST_F(CoopEditing, EachOverlayDiffersAndATabWithOneCharacterIsAsItWas) {
    open(balancedField());
    verdict();
    std::vector<QImage> pictures;
    for (const editor::Named& name : editor::kCoopViewNames) {
        choose("coopView", name.label);
        EXPECT_EQ(std::ranges::count(pictures, canvas().grab().toImage()), 0) << name.label;
        pictures.push_back(canvas().grab().toImage());
    }
    open(gapLevel(2));
    EXPECT_TRUE(analysis().graph->completable());
    key(Qt::Key_C);
    click({3, 0.2});
    EXPECT_EQ(level().entities.at(0).kind, EntityKind::Checkpoint);
}

TEST_F(CoopEditing, SavingPutsTheLevelBackIntoItsSet) {
    const std::string path = scratch.write("set.xml", contentsOf(sourceFolder() / "tests/data/friends.xml"));
    const Level first = readLevels(path).levels.front();
    window.files().open(QString::fromStdString(path));
    choose("levelOfSet", "2 of 2");
    EXPECT_EQ(verdict(), "Not playable");
    canvas().setFocus();
    drag(gemsOf(level()).front(), {17.5, 3});
    EXPECT_EQ(verdict(), "Playable");
    key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_FALSE(document().modified());
    EXPECT_EQ(readLevels(path).levels.front(), first);
    EXPECT_EQ(gemsOf(readLevels(path).levels.back()), gemsOf(level()));
    EXPECT_EQ(run("foothold-editor", {path, "--overlay", "fit", "--export-image", scratch.path("fit.svg")}).exitCode,
              0);
}

TEST_F(CoopEditing, GemsAreCopiedAndACharacterIsCutAndPasted) {
    open(coopField({{600, 400}}));
    click(gemsOf(level()).front());
    key(Qt::Key_C, Qt::ControlModifier);
    key(Qt::Key_V, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(gemsOf(level()).size(), 2U);
    click({3, 1});
    key(Qt::Key_X, Qt::ControlModifier);
    EXPECT_EQ(findFriend(level(), Friend::Circle), nullptr);
    for (int paste = 0; paste < 2; ++paste) key(Qt::Key_V, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(std::ranges::count(level().entities, EntityKind::Circle, &Entity::kind), 1);
    type("level", "time_limit", "45");
    EXPECT_EQ(level().world.timeLimit(), 45);
}

TEST_F(CoopEditing, TwoPlayAtOneKeyboard) {
    const Level start = coopField({{136, 400}, {600, 580}});
    open(start);
    key(Qt::Key_F5);
    workspace().playController().coopPlaytest()->setPaused(true);
    play({}, 20);
    play({Qt::Key_W, Qt::Key_Right, Qt::Key_Up}, 160);
    EXPECT_TRUE(workspace().playController().coopPlaytest()->game().won());
    key(Qt::Key_R);
    EXPECT_EQ(workspace().playController().coopPlaytest()->game().collected(), 0U);
    key(Qt::Key_Escape);
    EXPECT_TRUE(eventually([&] { return !workspace().playController().playing(); }));
    EXPECT_EQ(level(), start);
}

TEST_F(CoopEditing, GeneratingIsOneUndoStep) {
    open(coopField({}));
    key(Qt::Key_G, Qt::ControlModifier | Qt::ShiftModifier);
    ASSERT_TRUE(eventually([&] { return !window.findChild<editor::Candidate*>()->running(); }));
    clickButton("Use");
    EXPECT_EQ(verdict(), "Playable, cooperative and balanced");
    document().history().undo();
    EXPECT_EQ(level(), coopField({}));
}

}  // namespace
}  // namespace foothold::test
