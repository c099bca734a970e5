#include "editor/overlays/image_export.h"

#include <QBuffer>
#include <QImage>
#include <QPainter>
#include <QSvgGenerator>

#include "editor/analysis/summary.h"
#include "editor/canvas/captions.h"
#include "editor/canvas/level_scene.h"
#include "editor/common/text.h"
#include "editor/document/object_ref.h"
#include "editor/overlays/graph_overlay.h"
#include "editor/overlays/name_overlay.h"
#include "formats/text/input_error.h"
#include "formats/text/text_file.h"

namespace foothold::editor {
namespace {

// In pixels.
constexpr double kUsualWidth = 1400;
constexpr double kLeastWidth = 1000;
constexpr double kLongestSide = 8000;
constexpr double kHeader = 46;
constexpr double kFooter = 52;

QString extensionOf(const std::filesystem::path& path) {
    return qt(path.extension().string()).toLower();
}

/// What a picture shows.
struct Picture {
    const Level& level;
    Rect bounds;
    const Layer& overlay;
    bool good;
    QString headline;
    QString detail;
};

Sheet sheetFor(Rect bounds) {
    bounds = bounds.grown(1.5, 0);
    bounds.top += 2;
    const double zoom = std::min(std::clamp(kUsualWidth / bounds.width(), 12.0, 32.0),
                                 kLongestSide / std::max(bounds.width(), bounds.height()));
    const QRectF area(0, 0, std::ceil(std::max(bounds.width() * zoom, kLeastWidth)),
                      std::ceil(bounds.height() * zoom + kHeader + kFooter));
    return {QTransform(zoom, 0, 0, zoom, area.center().x() - bounds.centre().x * zoom, kHeader + bounds.top * zoom),
            area};
}

void paintAll(QPaintDevice& device, const Sheet& sheet, const Picture& picture, const std::shared_ptr<const Art>& art) {
    const Level& level = picture.level;
    QPainter painter(&device);
    painter.setRenderHint(QPainter::Antialiasing);
    LevelScene scene;
    scene.show(level);
    scene.showArt(art);
    scene.render(&painter, sheet.area, toScene(sheet.visible()), Qt::IgnoreAspectRatio);
    NameOverlay(level).paint(painter, sheet);
    picture.overlay.paint(painter, sheet);

    painter.fillRect(QRectF(0, 0, sheet.area.width(), kHeader), theme().paper);
    painter.setPen(picture.good ? colours::kGoal : colours::kDanger);
    painter.setFont(captionFont(true, 14));
    const auto fitted = [&](const QString& text, double share) {
        return painter.fontMetrics().elidedText(text.simplified(), Qt::ElideRight, qRound(share * sheet.area.width()));
    };
    painter.drawText(QPointF(10, 19), fitted(qt(level.name), 0.75) + ": " + picture.headline.toLower());
    painter.setPen(theme().ink);
    painter.setFont(captionFont());
    painter.drawText(QPointF(10, 37), picture.detail);
}

void save(const std::filesystem::path& path, const Picture& picture, const std::shared_ptr<const Art>& art) {
    checkImageName(path);
    const Sheet sheet = sheetFor(picture.bounds);
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    if (extensionOf(path) == ".png") {
        QImage image(sheet.area.size().toSize(), QImage::Format_RGB32);
        paintAll(image, sheet, picture, art);
        image.save(&bytes, "PNG");
    } else {
        QSvgGenerator svg;
        svg.setOutputDevice(&bytes);
        svg.setSize(sheet.area.size().toSize());
        svg.setViewBox(sheet.area);
        svg.setResolution(96);
        svg.setTitle("Foothold level");          // Qt does not escape the title, so the user's text stays out of it.
        paintAll(svg, sheet, picture, nullptr);  // Each tile would be embedded by itself.
    }
    std::string text = bytes.data().toStdString();
    if (extensionOf(path) == ".svg")
        std::erase_if(text, [](char c) { return c >= 0 && c < ' ' && c != '\n'; });  // XML forbids them.
    writeAtomically(path, text);
}

}  // namespace

void checkImageName(const std::filesystem::path& path) {
    if (extensionOf(path) != ".png" && extensionOf(path) != ".svg")
        throw InputError(path.string(), {}, "an image's name must end in .png or .svg");
}

void exportImage(const std::filesystem::path& path, const Level& level, OverlayState state,
                 const std::shared_ptr<const Art>& art) {
    state.setPointer(std::nullopt, 0);
    const AnalysisView& analysisView = *state.analysisView();
    Rect bounds = boundsOf(level).united(boundsOf(level, {ObjectRef::Kind::Goal}).value_or(boundsOf(level)));
    for (const Arc& arc : analysisView.arcs) bounds.top = std::max(bounds.top, arc.bounds.top);
    const QString player =
        QFontMetrics(captionFont()).elidedText(qt(analysisView.settings.player.name).simplified(), Qt::ElideRight, 150);
    QStringList parts{
        QObject::tr("%1 model, simulated player “%2”").arg(qt(nameOf(analysisView.settings.model)), player),
        summaryOf(analysisView)};
    parts.removeAll(QString());
    save(path,
         {level, bounds, GraphOverlay(state), analysisView.graph->completable(), headlineOf(analysisView),
          parts.join("   ·   ")},
         art);
}

void exportCoopImage(const std::filesystem::path& path, const Level& level, CoopView view) {
    CoopOverlay overlay;
    overlay.setAnalysis(analyseCoop(level));
    overlay.setView(view);
    const CoopAnalysis& analysisView = *overlay.analysis();
    save(path,
         {level, boundsOf(level), overlay, analysisView.verdict.score.playable, headlineOf(analysisView),
          summaryOf(analysisView)},
         nullptr);
}

}  // namespace foothold::editor
