#include <QComboBox>
#include <QDialog>

#include "editor/dialogs/fit_dialog.h"
#include "editor/panels/inspector.h"
#include "editor/workspace/exports.h"
#include "import/level_files.h"
#include "support/maps.h"
#include "window.h"

namespace foothold::test {
namespace {

class Importing : public Window {
protected:
    QString openFile(const std::string& name, const std::string& text) {
        QString path = QString::fromStdString(scratch.write(name, text));
        EXPECT_TRUE(window.files().open(path));
        analysis();
        return path;
    }
    static std::string withGapFilled(std::string text) {
        return text.replace(text.find("1,1,1,0,0"), 9, "1,1,1,1,1") + "\n";
    }
};

TEST_F(Importing, ALinkedMapFollowsEachSaveAndKeepsTheTunedCharacter) {
    const QString path = openFile("one.tmx", sampleTmx());
    EXPECT_TRUE(labelText("linkNews").contains("Linked to one.tmx"));
    window.findChild<editor::Inspector*>()->setCurrentIndex(1);
    type("character", "gravity", "70");
    scratch.write("one.tmx", withGapFilled(sampleTmx()));
    EXPECT_TRUE(eventually([&] { return level().platforms.size() == 1; }));
    EXPECT_EQ(level().character.gravity, 70);
    EXPECT_EQ(analysis().graph->edges.size(), 0U);
    scratch.write("foothold-mapping.json", R"({"roles": {"layer Ground": "one_way"}})");
    EXPECT_TRUE(eventually([&] { return level().platforms[0].kind == PlatformKind::OneWay; }));

    EXPECT_FALSE(window.files().saveTo(path));
    takeMessage();
    editor::exportMap(workspace(), path, false);
    EXPECT_TRUE(takeMessage().contains("name another"));
    EXPECT_EQ(contentsOf(path.toStdString()), withGapFilled(sampleTmx()));
    editor::exportMap(workspace(), QString::fromStdString(scratch.path("out.tmj")), true);
    EXPECT_TRUE(readLevels(scratch.path("out.tmj")).levels.front() == level());
}

TEST_F(Importing, TheDialogCorrectsAGuessAndKeepsItWithTheProject) {
    openFile("game.ldtk", sampleLdtk());
    clickButton("Import Settings…");
    choose("value Collisions/café", "Fading");
    EXPECT_EQ(level().platforms[0].kind, PlatformKind::Floating);
    QTest::keyClick(window.findChild<QDialog*>(), Qt::Key_Return);
    EXPECT_EQ(level().platforms[0].kind, PlatformKind::Fading);
    EXPECT_EQ(mappingFor(scratch.path("game.ldtk")), (Mapping{{{"value Collisions/café", Role::Fading}}, {}, {}}));
}

TEST_F(Importing, TileArtIsDrawnWhereItsImageExists) {
    QImage sheet(32, 32, QImage::Format_RGB32);
    sheet.fill(Qt::blue);
    QPainter(&sheet).fillRect(16, 0, 8, 16, Qt::red);  // The left half of the second tile.
    sheet.save(QString::fromStdString(scratch.path("set.png")));
    std::string map = sampleTmx();
    map.insert(map.find("<layer"),
               tileLayer("Sky", "0,0,0,0,0,0,0,0, 0,2,0,2147483650,0,0,0,0, 0,0,0,0,0,0,0,0, 0,0,0,0,0,0,0,0"));
    openFile("one.tmx", map);
    key(Qt::Key_0, Qt::AltModifier);
    const QImage shown = canvas().viewport()->grab().toImage();
    const auto isRed = [&](double x) {
        return shown.pixelColor(pixel({x, 2.5})).red() > shown.pixelColor(pixel({x, 2.5})).blue() + 50;
    };
    EXPECT_TRUE(isRed(1.25) && !isRed(1.75) && !isRed(3.25) && isRed(3.75));
}

TEST_F(Importing, TheFitDialogShowsTheErrorAndAppliesTheCharacter) {
    open(gapLevel(7));
    ASSERT_FALSE(analysis().graph->completable());
    (new editor::FitDialog(QString::fromStdString((sourceFolder() / "tests/data/motion-traces.csv").string()),
                           document(), &window))
        ->open();
    ASSERT_TRUE(eventually([&] { return labelText("fitSummary").contains("tiles off"); }));
    EXPECT_TRUE(labelText("fitSummary").contains("coyote time"));
    clickButton("Use in This Level");
    EXPECT_EQ(level().character.tickRate, 30);
    EXPECT_TRUE(analysis().graph->completable());
}

}  // namespace
}  // namespace foothold::test
