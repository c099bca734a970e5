#include <QImage>
#include <QXmlStreamReader>
#include <cerrno>
#include <cstring>

#include "editor/overlays/overlay_choice.h"
#include "editor/workspace/exports.h"
#include "import/level_files.h"
#include "report/batch/tables.h"
#include "support/program.h"
#include "window.h"

namespace foothold::test {
namespace {

using Export = Window;

TEST_F(Export, TheTablesAreThoseOfBatchAndWaitForTheLastEdit) {
    open(gapLevel(3));
    drag({15, -0.5}, {16, -0.5});
    key(Qt::Key_S, Qt::ControlModifier);
    editor::exportTables(workspace(), QString::fromStdString(scratch.path("window")));
    analysis();
    ASSERT_EQ(run("foothold", {"batch", scratch.path("level.foothold"), "-o", scratch.path("batch")}).exitCode, 0);
    for (const std::string_view table : kTableFiles)
        EXPECT_EQ(contentsOf(scratch.folder() / "window" / table), contentsOf(scratch.folder() / "batch" / table));
}

TEST_F(Export, APictureIsWrittenOrTheCauseIsShown) {
    open(gapLevel(3));
    editor::exportPicture(workspace(), QString::fromStdString(scratch.path("level.png")));
    EXPECT_GE(QImage(QString::fromStdString(scratch.path("level.png"))).width(), 1000);
    editor::exportPicture(workspace(), QString::fromStdString(scratch.path("no/level.png")));
    EXPECT_TRUE(takeMessage().contains(std::strerror(ENOENT)));
}

TEST(ExportImage, EveryOverlayIsDrawnWithNoDisplayUnderEveryModel) {
    const Scratch scratch;
    const std::string level = (sourceFolder() / "levels/freight-yard.foothold").string();
    for (const std::vector<std::string>& model :
         {std::vector<std::string>{"motor"}, {"margin"}, {"boundary", "--ignore-obstacles"}}) {
        std::set<std::string> pictures;
        for (const editor::Named& overlay : editor::kOverlayNames) {
            std::vector<std::string> arguments{level,       "--export-image",         scratch.path("out.png"),
                                               "--overlay", std::string(overlay.key), "--model"};
            arguments.insert(arguments.end(), model.begin(), model.end());
            const Ran ran = run("foothold-editor", arguments);
            ASSERT_EQ(ran.exitCode, 0) << overlay.key << ran.err;
            EXPECT_EQ(ran.err, "");
            pictures.insert(contentsOf(scratch.path("out.png")));
        }
        EXPECT_EQ(pictures.size(), editor::kOverlayNames.size());
    }
}

TEST(ExportImage, TheUsersTextStaysTextInSvg) {
    const Scratch scratch;
    Level level = course({slab("<a>&\"x", 0, 0, 10), slab("]]></svg>", 14.5, 0, 10)});
    level.name = "<script>\x01";
    writeLevel(scratch.path("odd.foothold"), level);
    ASSERT_EQ(
        run("foothold-editor", {scratch.path("odd.foothold"), "--export-image", scratch.path("odd.svg")}).exitCode, 0);
    QXmlStreamReader xml(QByteArray::fromStdString(contentsOf(scratch.path("odd.svg"))));
    QString text;
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::Characters) text += xml.text();
    }
    EXPECT_FALSE(xml.hasError()) << xml.errorString().toStdString();
    EXPECT_TRUE(text.contains("<script>") && text.contains("<a>&\"x → ]]></svg>"));
}

TEST(ExportImage, BadRequestsAreExitCode2) {
    const Scratch scratch;
    const std::string level = (sourceFolder() / "levels/tutorial.foothold").string();
    const std::string out = scratch.path("out.png");
    for (const std::vector<std::string>& call :
         std::vector<std::vector<std::string>>{{level, "--export-image", scratch.path("out.bmp")},
                                               {level, "--export-image", out, "--overlay", "pretty"},
                                               {level, "--export-image", out, "--pair", "meadow", "moon"},
                                               {"--export-image", out},
                                               {scratch.write("bad.txt", "~"), "--export-image", out}}) {
        EXPECT_EQ(run("foothold-editor", call).exitCode, 2) << testing::PrintToString(call);
    }
    EXPECT_FALSE(std::filesystem::exists(out));
}

}  // namespace
}  // namespace foothold::test
