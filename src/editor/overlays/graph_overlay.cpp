#include "editor/overlays/graph_overlay.h"

#include <QCoreApplication>
#include <QPainter>
#include <algorithm>
#include <cmath>

#include "editor/overlays/captions.h"
#include "editor/overlays/legend.h"
#include "editor/text.h"
#include "formats/report/words.h"

namespace foothold::editor {
namespace {

/// The least probability of each step of heat but the last.
constexpr std::array<double, kHeatSteps - 1> kHeatFloors{0.945, 0.845, 0.645, 0.345};
constexpr QColor kTrap{0xCC, 0x3F, 0xA7};
constexpr QColor kUnreachable{0x3C, 0x44, 0x4E};
/// Below this many pixels a tile, only the hard jumps get labels.
constexpr double kLabelZoom = 9;

QString tr(const char* text) {
    return QCoreApplication::translate("GraphOverlay", text);
}

Heat heatOf(const Arc& arc) {
    if (!arc.probability) return {colours::kMuted, 1.8};
    return editor::heatOf(static_cast<std::size_t>(
        std::count_if(kHeatFloors.begin(), kHeatFloors.end(), [&](double floor) { return *arc.probability < floor; })));
}

double distanceTo(const Arc& arc, Vec2 point) {
    double least = kFar;
    for (std::size_t i = 1; i < arc.path.size(); ++i) {
        const Vec2 along = arc.path[i] - arc.path[i - 1];
        const Vec2 offset = point - arc.path[i - 1];
        const double share = std::clamp(
            (offset.x * along.x + offset.y * along.y) / std::max(along.x * along.x + along.y * along.y, 1e-12), 0.0,
            1.0);
        const Vec2 gap = offset - along * share;
        least = std::min(least, std::hypot(gap.x, gap.y));
    }
    return least;
}

void paintArc(QPainter& painter, const Sheet& sheet, const Arc& arc, double weight, bool plain) {
    QPolygonF line;
    for (const Vec2 point : arc.path) {
        const QPointF pixel = sheet.at(point);
        if (line.isEmpty() || (pixel - line.back()).manhattanLength() > 4) line << pixel;
    }
    line << sheet.at(arc.path.back());
    const auto [colour, width] = heatOf(arc);
    painter.setBrush(Qt::NoBrush);
    if (plain) {  // A hairline is drawn many times faster.
        painter.setPen(penOf(colour, 1));
        return painter.drawPolyline(line);
    }
    painter.setPen(penOf(faded(colours::kPaper, 0.8), width * weight + 2));
    painter.drawPolyline(line);
    painter.setPen(penOf(colour, width * weight, arc.chained ? Qt::DashLine : Qt::SolidLine));
    painter.drawPolyline(line);

    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    const double size = std::min(4 + 1.5 * width * weight, 0.7 * sheet.pixelsPerTile() + 2);
    painter.drawEllipse(line.front(), size * 0.35, size * 0.35);
    const QLineF back = QLineF(line.back(), line[std::max<qsizetype>(line.size() - 3, 0)]).unitVector();
    if (!std::isfinite(back.dx())) return;
    const QPointF shaft(back.dx() * size, back.dy() * size);
    const QPointF barb(-shaft.y() * 0.5, shaft.x() * 0.5);
    painter.drawPolygon(QPolygonF({line.back(), line.back() + shaft + barb, line.back() + shaft - barb}));
}

QPointF labelPlace(const Arc& arc, const Sheet& sheet) {
    const auto apex = std::max_element(arc.path.begin(), arc.path.end(), [](Vec2 a, Vec2 b) { return a.y < b.y; });
    return sheet.at(apex == arc.path.begin() ? arc.path[arc.path.size() / 2] : *apex) - QPointF(0, 12);
}

Legend legendOf(const Insight& insight, const std::vector<const Arc*>& shown) {
    using Mark = LegendEntry::Mark;
    Legend legend{tr("Chance of success"), {}};
    const std::array<const char*, kHeatSteps> ranges{"95%+", "85–94", "65–84", "35–64", "under 35"};
    for (std::size_t step = 0; step < kHeatSteps; ++step)
        legend.entries.push_back({Mark::Line, editor::heatOf(step), tr(ranges.at(step))});
    if (std::any_of(shown.begin(), shown.end(), [](const Arc* arc) { return arc->chained; })) {
        legend.entries.push_back({Mark::Dashes, {colours::kMuted, 2}, tr("straight on from a landing")});
    }
    const Graph& graph = *insight.graph;
    if (graph.completable() && graph.trapCount() > 0) legend.entries.push_back({Mark::Band, {kTrap}, tr("trap")});
    if (graph.unreachableCount() > 0) legend.entries.push_back({Mark::Dots, {kUnreachable, 3}, tr("unreachable")});
    return legend;
}

}  // namespace

void GraphOverlay::setInsight(std::shared_ptr<const Insight> insight) {
    insight_ = std::move(insight);
    hoveredSurface_.reset();
    setPointer(pointer_, slack_);
}

void GraphOverlay::setSelection(const std::optional<ObjectId>& platform) {
    selection_.reset();
    if (!insight_ || !platform) return;
    for (const Solid& solid : insight_->graph->terrain->solids()) {
        if (solid.id == platform) selection_ = solid.box;
    }
}

void GraphOverlay::setPointer(std::optional<Vec2> point, double slack) {
    pointer_ = point;
    slack_ = slack;
    hoveredArc_ = nullptr;
    if (!point || !insight_) return hoveredSurface_.reset();
    // Following an arc away from its surface keeps that surface's arcs up.
    double least = slack;
    for (const Arc* arc : shownArcs()) {
        const double distance = arc->bounds.grown(slack, slack).contains(*point) ? distanceTo(*arc, *point) : kFar;
        if (distance > least) continue;
        least = distance;
        hoveredArc_ = arc;
    }
    if (hoveredArc_ == nullptr) hoveredSurface_ = surfaceNear(*point);
}

std::optional<SurfaceIndex> GraphOverlay::surfaceNear(Vec2 point) const {
    constexpr double kAbove = 0.8;
    constexpr double kBelow = 1.2;
    const Table<Surface>& surfaces = insight_->graph->surfaces;
    std::optional<SurfaceIndex> nearest;
    for (const SurfaceIndex index : surfaces.indices()) {
        const Surface& surface = surfaces[index];
        if (!Rect{surface.left, surface.y - kBelow, surface.right, surface.y + kAbove}.contains(point)) continue;
        if (!nearest || std::abs(surface.y - point.y) < std::abs(surfaces[*nearest].y - point.y)) nearest = index;
    }
    return nearest;
}

bool GraphOverlay::isSelected(std::optional<SurfaceIndex> index) const {
    if (!index || !selection_) return false;
    const Surface& surface = insight_->graph->surfaces[*index];
    return std::abs(surface.y - selection_->top) < kSkin && surface.left < selection_->right &&
           surface.right > selection_->left;
}

bool GraphOverlay::inFocus(const Arc& arc) const {
    return (arc.from && arc.from == hoveredSurface_) || isSelected(arc.from) || isSelected(arc.to);
}

std::vector<const Arc*> GraphOverlay::shownArcs() const {
    std::vector<const Arc*> shown;
    if (!insight_) return shown;
    for (const Arc& arc : insight_->arcs) {
        if (showAll_ || arc.onRoute || arc.risky || inFocus(arc)) shown.push_back(&arc);
    }
    const auto rank = [&](const Arc* arc) {
        return std::tuple(arc->onRoute, inFocus(*arc), -arc->probability.value_or(1));
    };
    std::stable_sort(shown.begin(), shown.end(), [&](const Arc* a, const Arc* b) { return rank(a) < rank(b); });
    return shown;
}

void GraphOverlay::paintSurfaces(QPainter& painter, const Sheet& sheet) const {
    const Graph& graph = *insight_->graph;
    const Rect visible = sheet.visible();
    for (const SurfaceIndex index : graph.surfaces.indices()) {
        const Surface& surface = graph.surfaces[index];
        if (!surface.swept.touches(visible)) continue;
        const QLineF top(sheet.at(Vec2{std::max(surface.left, visible.left), surface.y}),
                         sheet.at(Vec2{std::min(surface.right, visible.right), surface.y}));
        if (graph.standings[index].trap && graph.completable()) {
            const double height = std::max(0.6 * sheet.pixelsPerTile(), 4.0);
            painter.fillRect(QRectF(top.p1() - QPointF(0, height), top.p2()), faded(kTrap, 0.25));
            painter.fillRect(QRectF(top.p1() - QPointF(0, 2), top.p2() + QPointF(0, 2)), kTrap);
        } else if (!graph.standings[index].reachable && !surface.withinGoal) {
            painter.setPen(penOf(kUnreachable, 3, Qt::DotLine));
            painter.drawLine(top);
        }
        if (index == hoveredSurface_) {
            painter.setPen(penOf(colours::kAccent, 3));
            painter.drawLine(top);
        }
    }
    painter.setPen(penOf(faded(editor::heatOf(0).colour, 0.9), 2, Qt::DotLine));
    for (const auto& [from, to] : insight_->walks) {
        if (Rect::at(from).united(Rect::at(to)).touches(visible))
            painter.drawLine(sheet.at(from) - QPointF(0, 2), sheet.at(to) - QPointF(0, 2));
    }
}

void GraphOverlay::labelSurfaces(Chips& chips, const Sheet& sheet) const {
    const Graph& graph = *insight_->graph;
    const auto under = [&](const Surface& surface) {
        return sheet.at(Vec2{(surface.left + surface.right) / 2, surface.y}) + QPointF(0, 13);
    };
    if (!graph.completable() && !insight_->route.empty()) {
        if (const Surface* last = graph.targetOf(insight_->route.back()))
            chips.add(under(*last), tr("gets no further"), colours::kDanger);
    }
    for (const SurfaceIndex index : graph.surfaces.indices()) {
        if (graph.completable() && graph.standings[index].trap)
            chips.add(under(graph.surfaces[index]), tr("trap"), kTrap);
    }
    if (hoveredSurface_)
        chips.add(under(graph.surfaces[*hoveredSurface_]), qt(graph.surfaces[*hoveredSurface_].id.text),
                  colours::kAccent);
}

void GraphOverlay::explain(QPainter& painter, const Sheet& sheet, Chips& chips, const Arc& arc) const {
    if (!insight_->analysis || !pointer_) return;
    const Graph& graph = *insight_->graph;
    const Rating& rating = insight_->analysis->ratings[arc.move];
    for (const Miss& miss : rating.misses) {
        const bool died = miss.kind == MissKind::Died;
        chips.add(sheet.at(miss.place) - QPointF(0, 10),
                  (died ? tr("%1 die") : tr("%1 land")).arg(qt(percent(miss.share))),
                  died ? colours::kDanger : colours::kMuted);
    }
    QStringList lines{qt(originName(graph, arc.move) + " → " + targetName(graph, arc.move)),
                      tr("%1 make this %2 (95% interval: %3 to %4)")
                          .arg(qt(percent(rating.probability.value)), qt(wordsFor(rating.technique)),
                               qt(percent(rating.probability.low)), qt(percent(rating.probability.high)))};
    if (rating.window) lines << tr("Timing window: %1").arg(qt(windowText(*rating.window)));
    if (!rating.misses.empty()) lines << tr("Misses: %1").arg(qt(missesText(graph, arc.move, rating)));
    if (arc.chained) lines << tr("Made straight on from the landing before it");
    paintCard(painter, sheet, sheet.at(*pointer_), lines);
}

void GraphOverlay::paint(QPainter& painter, const Sheet& sheet) const {
    if (!insight_) return;
    paintSurfaces(painter, sheet);
    std::vector<const Arc*> shown = shownArcs();
    std::erase_if(shown, [visible = sheet.visible()](const Arc* arc) { return !arc->bounds.touches(visible); });
    const auto notable = [&](const Arc& arc) { return arc.onRoute || arc.risky || inFocus(arc); };
    for (const Arc* arc : shown) {
        painter.setOpacity(arc->onRoute ? 1 : (notable(*arc) ? 0.85 : 0.6));
        paintArc(painter, sheet, *arc, arc->onRoute ? 1.25 : 0.6, !notable(*arc));
    }
    painter.setOpacity(1);
    if (hoveredArc_ != nullptr) paintArc(painter, sheet, *hoveredArc_, 1.8, false);

    Chips chips(painter, sheet);
    chips.reserve(legendOf(*insight_, shown).paint(painter, sheet));
    labelSurfaces(chips, sheet);
    for (auto it = shown.rbegin(); it != shown.rend(); ++it) {
        const Arc& arc = **it;
        const bool easy = arc.probability >= kHeatFloors.front();
        if (!arc.probability || !notable(arc) || (easy && sheet.pixelsPerTile() < kLabelZoom) ||
            (*arc.probability >= 1 && !inFocus(arc)))
            continue;
        chips.add(labelPlace(arc, sheet), qt(percent(*arc.probability)), heatOf(arc).colour);
    }
    if (hoveredArc_ != nullptr) explain(painter, sheet, chips, *hoveredArc_);
}

}  // namespace foothold::editor
