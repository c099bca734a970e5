#include <QListWidget>

#include "editor/document/arrange.h"
#include "editor/workspace/recordings.h"
#include "playing.h"

namespace foothold::test {
namespace {

class Recordings : public Playing {
protected:
    /// Two runs: a fall into the gap, and the jump over it.
    void SetUp() override {
        open(gapLevel(3));
        begin();
        hold({Qt::Key_Right}, 150);
        key(Qt::Key_R);
        playtest().setPaused(true);
        hold({Qt::Key_Right}, 89);
        hold({Qt::Key_Right, Qt::Key_Space}, 60);
        key(Qt::Key_F5);
    }

    QString path(const std::string& name) { return QString::fromStdString(scratch.path(name)); }
};

TEST_F(Recordings, RunsAreListedAndCountAtTheirEdgeUntilThatIsEdited) {
    const auto* list = window.findChild<QListWidget*>("runs");
    ASSERT_EQ(list->count(), 2);
    EXPECT_TRUE(list->item(0)->text().contains("1 death (fall)"));
    EXPECT_TRUE(list->item(1)->text().contains("finished in 2.6 s"));
    ASSERT_EQ(layer<editor::TrailOverlay>().rates().size(), 1U);
    EXPECT_EQ(layer<editor::TrailOverlay>().rates().begin()->second.tried, 2);
    EXPECT_EQ(layer<editor::TrailOverlay>().rates().begin()->second.made, 1);

    drag({18, -0.5}, {19, -0.5});
    analysis();
    EXPECT_TRUE(layer<editor::TrailOverlay>().rates().empty());
    key(Qt::Key_Z, Qt::ControlModifier);
    analysis();
    EXPECT_EQ(layer<editor::TrailOverlay>().rates().size(), 1U);
}

TEST_F(Recordings, TrailsStayOnTheCanvasUntilHidden) {
    const QImage with = canvas().grab().toImage();
    key(Qt::Key_T);
    const QImage hidden = canvas().grab().toImage();
    EXPECT_FALSE(with == hidden);
    key(Qt::Key_T);
    command("Clear the Runs");
    EXPECT_TRUE(canvas().grab().toImage() == hidden);
}

TEST_F(Recordings, AttemptsAreExportedAsTheyWerePlayedEvenAfterAnEdit) {
    document().edit(editor::erased(level(), {{editor::ObjectRef::Kind::Platform, {"b"}}}), "Delete");
    analysis();
    editor::exportPlay(workspace(), editor::PlayTable::Attempts, path("attempts.csv"));
    const auto rows = plainCsv(contentsOf(scratch.path("attempts.csv")));
    ASSERT_EQ(rows.size(), 2U);
    EXPECT_EQ(rows[0][3] + rows[0][6] + rows[0][7], "1bfalse");
    EXPECT_EQ(rows[1][3] + rows[1][6] + rows[1][7], "2btrue");
}

TEST_F(Recordings, ASavedRunReplaysOnTheCanvasToTheSameResult) {
    const Score played = workspace().playController().runHistory().runs().back().score;
    editor::saveRecording(workspace(), 1, path("run.footplay"));
    open(sampleLevels().front());
    editor::openRecording(workspace(), path("run.footplay"));
    ASSERT_NE(workspace().playController().playtest(), nullptr);
    hold({Qt::Key_Left}, 500);
    EXPECT_TRUE(session().score() == played);
    key(Qt::Key_F5);
    EXPECT_TRUE(level() == sampleLevels().front());
    EXPECT_TRUE(workspace().playController().runHistory().runs().empty());

    editor::openRecording(workspace(), path("level.foothold"));
    EXPECT_TRUE(takeMessage().contains("format must be \"foothold-recording\""));
}

}  // namespace
}  // namespace foothold::test
