#include <QPainter>

#include "difficulty/boundary/boundary.h"
#include "editor/common/text.h"
#include "editor/overlays/overlay_painting.h"
#include "report/words.h"

namespace foothold::editor {
namespace {

constexpr int kSamplesAnArc = 14;

QColor colourOf(bool reaches) {
    return heatOf(reaches ? 0 : 3).colour;
}

void paintLines(const Painting& p, const std::vector<ArcDrawing::Line>& lines, double width, double opacity) {
    p.painter.setBrush(Qt::NoBrush);
    for (const bool reaching : {false, true}) {
        p.painter.setPen(
            penOf(faded(colourOf(reaching), opacity), width, reaching || width <= 1 ? Qt::SolidLine : Qt::DashLine));
        for (const auto& [path, reaches] : lines) {
            if (reaches != reaching) continue;
            QPolygonF line;
            for (const Vec2 point : path) line << p.sheet.at(point);
            p.painter.drawPolyline(line);
        }
    }
}

}  // namespace

void paintPair(Painting& p) {
    using Mark = LegendEntry::Mark;
    p.legend = {Painting::tr("Select a platform, then point at another"),
                {{Mark::Line, {colourOf(true), 2.5}, Painting::tr("boundary arc reaches")},
                 {Mark::Dashes, {colourOf(false), 2}, Painting::tr("fails")},
                 {Mark::Line, {faded(colourOf(true), 0.5), 1}, Painting::tr("sample reaches")},
                 {Mark::Line, {faded(colourOf(false), 0.5), 1}, Painting::tr("fails")}}};
    const auto pair = p.state.pair();
    if (!pair) return;

    // Whatever the model, these are the arcs that the boundary model would judge the pair by.
    Settings settings = p.analysisView.settings;
    settings.ignoreObstacles = settings.asPublished();
    settings.samples = std::min(settings.samples, Settings().samples);
    const BoundaryModel model(*p.graph.terrain, settings);
    const Ledge source = ledgeOf(p.graph, pair->first);
    const Ledge target = ledgeOf(p.graph, pair->second);
    const ArcDrawing drawing = model.draw(source, target, kSamplesAnArc);
    p.painter.setPen(penOf(theme().accent, 3.5));
    for (const Ledge& ledge : {drawing.placement.source, drawing.placement.target})
        p.painter.drawLine(p.sheet.at(Vec2{ledge.left, ledge.y}), p.sheet.at(Vec2{ledge.right, ledge.y}));
    paintLines(p, drawing.samples, 1, 0.35);
    paintLines(p, drawing.boundary, 2.2, 1);

    const Rating rating = model.rate(source, target, keyOf(p.graph, {pair->first, pair->second}));
    const ArcCount count = rating.arcs.value_or(ArcCount{});
    p.legend.title = Painting::tr("%1 → %2 by the boundary model: %3 jump, ")
                         .arg(qt(p.graph.surfaces[pair->first].id.text), qt(p.graph.surfaces[pair->second].id.text),
                              qt(keyOf(count.shape))) +
                     (rating.modelled ? Painting::tr("%1 of %2 reach, weight %3, ")
                                                .arg(count.reaching)
                                                .arg(count.generated)
                                                .arg(rating.difficulty, 0, 'f', 1) +
                                            qt(percent(rating.probability.value))
                                      : Painting::tr("no arc reaches"));
}

}  // namespace foothold::editor
