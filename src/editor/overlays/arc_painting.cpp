#include <QPainter>
#include <algorithm>
#include <cmath>

#include "editor/common/text.h"
#include "editor/overlays/overlay_painting.h"
#include "report/words.h"

namespace foothold::editor {
namespace {

using Mark = LegendEntry::Mark;

/// Below this many pixels a tile, only the hard jumps get labels.
constexpr double kLabelZoom = 9;
constexpr double kWalkZoom = 3;
/// With more arcs than this in view, the lesser ones are hairlines.
constexpr std::size_t kMostBoldArcs = 120;
/// A window shows about this many beside the main path, so that it keeps up with the mouse.
constexpr std::size_t kMostArcs = 800;
constexpr std::size_t kMostArcLabels = 60;
/// An arc that is smaller than this many pixels is drawn as a straight line.
constexpr double kLeastCurve = 12;
constexpr Heat kNoValue{colours::kGrey, 1.8};

std::optional<Rating> ratingOf(const Painting& p, const Arc& arc) {
    return p.analysisView.analysis ? std::optional(p.analysisView.analysis->ratings[arc.move]) : std::nullopt;
}

bool lacksArc(const Painting& p, const Arc& arc) {
    return p.analysisView.analysis && !p.analysisView.analysis->ratings.isModelled(arc.move);
}

std::optional<double> valueOf(const Painting& p, const Arc& arc) {
    if (lacksArc(p, arc)) return std::nullopt;
    if (p.analysisView.analysis) return valueOf(*p.analysisView.analysis, arc.move, p.metric);
    return p.metric == EdgeMetric::Probability ? arc.probability : std::nullopt;
}

Heat arcHeatOf(const Painting& p, const Arc& arc) {
    if (p.state.choice().kind == OverlayKind::Unconfirmed)
        return p.state.validationResult() == nullptr ? kNoValue
                                                     : heatOf(p.state.isUnconfirmed(arc) ? kHeatSteps - 1 : 0);
    const std::optional<double> value = valueOf(p, arc);
    return value ? p.scale.heatOf(*value) : kNoValue;
}

/// With as few points as still look smooth.
QPolygonF lineOf(const Sheet& sheet, const Arc& arc) {
    QPolygonF line{sheet.at(arc.first)};
    const double size = (arc.bounds.width() + arc.bounds.height()) * sheet.pixelsPerTile();
    const double step = std::max(4.0, std::sqrt(size) * 0.7);
    if (size >= kLeastCurve) {
        for (const Vec2 point : arc.path.points()) {
            if (const QPointF pixel = sheet.at(point); (pixel - line.back()).manhattanLength() > step) line << pixel;
        }
    }
    return line << sheet.at(arc.last);
}

/// Qt paints separate lines several times as fast as one wide polyline, and at these widths they look the same.
void stroke(const Painting& p, const QPolygonF& line, QPen pen) {
    const bool piecewise = p.sheet.live && pen.style() == Qt::SolidLine;
    if (piecewise) pen.setCapStyle(Qt::SquareCap);
    p.painter.setPen(pen);
    if (!piecewise) return p.painter.drawPolyline(line);
    QList<QLineF> pieces;
    for (qsizetype i = 1; i < line.size(); ++i) pieces << QLineF(line[i - 1], line[i]);
    p.painter.drawLines(pieces);
}

/// With a `weight` of 0 it is a hairline, which is drawn many times faster.
void paintArc(const Painting& p, const Arc& arc, double weight) {
    const QPolygonF line = lineOf(p.sheet, arc);
    const auto [colour, width] = arcHeatOf(p, arc);
    const Qt::PenStyle style = lacksArc(p, arc) ? Qt::DotLine : (arc.chained ? Qt::DashLine : Qt::SolidLine);
    QPainter& painter = p.painter;
    painter.setBrush(Qt::NoBrush);
    if (weight == 0) {
        painter.setPen(penOf(colour, 1, style));
        return painter.drawPolyline(line);
    }
    stroke(p, line, penOf(faded(theme().paper, 0.8), width * weight + 2));
    stroke(p, line, penOf(colour, width * weight, style));

    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    const double size = std::min(4 + 1.5 * width * weight, 0.7 * p.sheet.pixelsPerTile() + 2);
    painter.drawEllipse(line.front(), size * 0.35, size * 0.35);
    const QLineF back(line.back(), line[std::max<qsizetype>(line.size() - 3, 0)]);
    if (back.length() < 0.1) return;
    const QPointF shaft = (back.p2() - back.p1()) * (size / back.length());
    const QPointF barb(-shaft.y() * 0.5, shaft.x() * 0.5);
    painter.drawPolygon(QPolygonF({line.back(), line.back() + shaft + barb, line.back() + shaft - barb}));
}

QPointF topOf(const Arc& arc, const Sheet& sheet) {
    const std::vector<Vec2> path = arc.path.points();
    const auto apex = std::ranges::max_element(path, {}, &Vec2::y);
    return sheet.at(apex == path.begin() ? path[path.size() / 2] : *apex);
}

/// The stretches of the main path between its arcs.
void paintWalks(const Painting& p) {
    if (p.sheet.pixelsPerTile() < kWalkZoom) return;
    p.painter.setPen(penOf(faded(heatOf(0).colour, 0.9), 2, Qt::DotLine));
    Vec2 at = p.graph.terrain->start();
    for (std::size_t i = 0; i < p.state.mainPath().size(); ++i) {
        const Arc* arc = p.state.mainArcs()[i];
        const auto surface = arc != nullptr ? arc->from : p.graph.endsOf(p.state.mainPath()[i]).first;
        if (arc == nullptr && !surface) continue;
        const Vec2 next = arc != nullptr ? arc->first : Vec2{p.graph.surfaces[*surface].goalSpot.value_or(at.x), at.y};
        if (surface && Rect::at(at).united(Rect::at(next)).touches(p.visible) &&
            (arc == nullptr || !p.state.isOutdated(*arc)))
            p.painter.drawLine(p.sheet.at(at) - QPointF(0, 2), p.sheet.at(next) - QPointF(0, 2));
        if (arc != nullptr) at = arc->last;
    }
}

void labelArc(Painting& p, const Arc& arc, bool hardest) {
    const QPointF at = topOf(arc, p.sheet) - QPointF(0, 12);
    if (p.state.isUnconfirmed(arc)) return p.labels.push_back({at, Painting::tr("✕ not confirmed"), colours::kDanger});
    if (p.state.choice().kind == OverlayKind::Unconfirmed || p.state.choice().kind == OverlayKind::Deaths) return;
    if (lacksArc(p, arc)) return p.labels.push_back({at, Painting::tr("no arc"), theme().muted});
    if (const int hits = p.graph.moves[arc.move].hits(); hits > 0)
        p.labels.push_back(
            {at, Painting::tr("costs %1").arg(qt(counted(static_cast<std::size_t>(hits), "hit"))), colours::kDanger});
    const std::optional<double> value = valueOf(p, arc);
    const bool near = p.state.isNear(arc);
    const bool easy = value && p.scale.stepOf(*value) == 0;
    if (!value || (easy && !near && !hardest && (p.sheet.pixelsPerTile() < kLabelZoom || arc.probability >= 1))) return;
    QString text = p.scale.text(*value);
    const std::optional<Rating> rating = near ? ratingOf(p, arc) : std::nullopt;
    if (rating && rating->arcs && p.metric == EdgeMetric::Probability)
        text += Painting::tr(" · weight %1").arg(rating->difficulty, 0, 'f', 1);
    if (!near && arc.risky && !p.state.isMain(arc)) text = Painting::tr("off route: %1").arg(text);
    p.labels.push_back({at, hardest ? Painting::tr("hardest: %1").arg(text) : text, p.scale.heatOf(*value).colour});
}

/// The arcs in view, in the order of drawing: the main path and the hardest last.
std::vector<const Arc*> arcsToDraw(Painting& p) {
    std::vector<const Arc*> arcs = p.state.shownArcs(p.visible);
    const auto rank = [&](const Arc* arc) { return (p.state.isMain(*arc) ? 2 : 0) + (p.state.isNear(*arc) ? 1 : 0); };
    if (const std::size_t all = arcs.size(); p.sheet.live && all > kMostArcs) {
        // An even sample, so that the colours stay true, and the same one from frame to frame.
        const auto lot = [&](const Arc* arc) { return static_cast<std::uint32_t>(arc->move.value() * 0x9E3779B1U); };
        const auto cut = static_cast<std::uint32_t>(std::uint64_t{UINT32_MAX} * kMostArcs / all);
        std::erase_if(arcs, [&](const Arc* arc) { return lot(arc) > cut && rank(arc) == 0; });
        if (arcs.size() < all)
            p.legend.entries.push_back({Mark::Line, kNoValue, Painting::tr("a sample of the %1 in view").arg(all)});
    }
    std::ranges::stable_sort(arcs, {},
                             [&](const Arc* arc) { return std::pair(rank(arc), -arc->probability.value_or(1)); });
    return arcs;
}

void describeMarks(Painting& p, const std::vector<const Arc*>& shown) {
    const auto any = [&](auto test) {
        return std::any_of(shown.begin(), shown.end(), [&](const Arc* arc) { return test(*arc); });
    };
    if (any([](const Arc& arc) { return arc.chained; }))
        p.legend.entries.push_back({Mark::Dashes, kNoValue, Painting::tr("straight on from a landing")});
    if (any([&](const Arc& arc) { return lacksArc(p, arc); }))
        p.legend.entries.push_back({Mark::Dots, kNoValue, Painting::tr("possible, but the model has no arc")});
    if (p.metric == EdgeMetric::Window && any([&](const Arc& arc) { return !valueOf(p, arc); }))
        p.legend.entries.push_back({Mark::Line, kNoValue, Painting::tr("no window")});
}

QStringList factsOf(const Painting& p, const Arc& arc, const Rating& rating) {
    QStringList lines{qt(originName(p.graph, arc.move) + " → " + targetName(p.graph, arc.move))};
    const auto [value, low, high] = rating.probability;
    if (!rating.modelled)
        return lines << Painting::tr("This %1 can be made, but the %2 model has no arc for it.")
                            .arg(qt(wordsFor(rating.technique)), qt(nameOf(p.analysisView.analysis->settings.model)));
    lines << Painting::tr("%1 make this %2").arg(qt(percent(value)), qt(wordsFor(rating.technique)));
    if (high > low) lines.back() += Painting::tr(" (95% interval: %1 to %2)").arg(qt(percent(low)), qt(percent(high)));
    if (rating.window) lines << Painting::tr("Timing window: %1").arg(qt(windowText(*rating.window)));
    if (rating.margin) lines << Painting::tr("Error margin: %1").arg(*rating.margin, 0, 'f', 2);
    if (const auto& arcs = rating.arcs) {
        lines << Painting::tr("Weight %1: %2 jump, %3 of %4 arcs reach, coefficient %5")
                     .arg(rating.difficulty, 0, 'f', 1)
                     .arg(qt(keyOf(arcs->shape)))
                     .arg(arcs->reaching)
                     .arg(arcs->generated)
                     .arg(arcs->coefficient, 0, 'f', 2);
    }
    if (!rating.misses.empty()) lines << Painting::tr("Misses: %1").arg(qt(missesText(p.graph, arc.move, rating)));
    if (const std::string harm = harmText(p.graph, arc.move, rating); !harm.empty()) lines << titled(harm);
    if (arc.chained) lines << Painting::tr("Made straight on from the landing before it");
    if (p.state.isUnconfirmed(arc)) lines << Painting::tr("Box2D did not confirm it");
    return lines;
}

}  // namespace

void paintArcs(Painting& p) {
    const OverlayKind kind = p.state.choice().kind;
    const bool dense = kind == OverlayKind::Edges || kind == OverlayKind::Unconfirmed;
    const bool followsPath = dense || kind == OverlayKind::Route || kind == OverlayKind::Easiest;
    // The arcs of a preview form no path.
    const bool whole = p.analysisView.level != nullptr || p.analysisView.analysis != nullptr;
    if (followsPath && whole) paintWalks(p);

    const auto notable = [&](const Arc& arc) {
        return !dense || p.state.isMain(arc) || p.state.isNear(arc) || p.state.isUnconfirmed(arc);
    };
    const Arc* hardest = followsPath && whole ? p.state.hardestArc() : nullptr;
    if (hardest != nullptr && p.state.isOutdated(*hardest)) hardest = nullptr;
    const std::vector<const Arc*> shown = arcsToDraw(p);
    for (std::size_t i = 0; i < shown.size(); ++i) {
        const Arc& arc = *shown[i];
        const bool main = followsPath && p.state.isMain(arc);
        const bool faint =
            (!notable(arc) && shown.size() > kMostBoldArcs) || (p.sheet.live && i + kMostBoldArcs < shown.size());
        p.painter.setOpacity(faint && !main ? 0.55 : 1);
        paintArc(p, arc, faint ? 0 : (main ? 1.25 : 0.6));
    }
    p.painter.setOpacity(1);
    for (const Arc* arc : {p.state.focusedArc(), p.state.hoveredArc()}) {
        if (arc != nullptr && !p.state.isOutdated(*arc)) paintArc(p, *arc, 1.8);
    }
    const std::size_t mostLabels = p.labels.size() + kMostArcLabels;
    if (hardest != nullptr) labelArc(p, *hardest, p.analysisView.analysis != nullptr);
    for (auto arc = shown.rbegin(); arc != shown.rend() && (!p.sheet.live || p.labels.size() < mostLabels); ++arc) {
        if (notable(**arc) && *arc != hardest) labelArc(p, **arc, false);
    }
    describeMarks(p, shown);
}

void paintArcCard(Painting& p, LabelPlacer& labelPlacer) {
    const Arc* arc = p.state.hoveredArc() != nullptr ? p.state.hoveredArc() : p.state.focusedArc();
    if (arc == nullptr) return;
    const std::optional<Rating> rating = ratingOf(p, *arc);
    if (!rating || p.state.isOutdated(*arc) || !arc->bounds.touches(p.visible)) return;
    for (const Miss& miss : rating->misses) {
        const bool died = miss.kind == MissKind::Died;
        labelPlacer.add(p.sheet.at(miss.place) - QPointF(0, 10),
                        (died ? Painting::tr("%1 die") : Painting::tr("%1 land")).arg(qt(percent(miss.share))),
                        died ? colours::kDanger : theme().muted);
    }
    paintCard(p.painter, p.sheet, topOf(*arc, p.sheet) - QPointF(60, 8), factsOf(p, *arc, *rating));
}

}  // namespace foothold::editor
