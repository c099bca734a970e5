#include <QPainter>
#include <algorithm>

#include "difficulty/boundary/published_graph.h"
#include "editor/common/text.h"
#include "editor/overlays/overlay_painting.h"
#include "report/words.h"

namespace foothold::editor {
namespace {

using Mark = LegendEntry::Mark;

constexpr QColor kTrap{0xCC, 0x3F, 0xA7};

/// The visible part of a surface; none if it is off the sheet.
std::optional<QLineF> lineOf(const Painting& p, const Surface& surface) {
    const Sheet& sheet = p.sheet;
    const Rect& visible = p.visible;
    if (!Rect{surface.left, surface.y, surface.right, surface.y}.touches(visible)) return std::nullopt;
    return QLineF(sheet.at(Vec2{std::max(surface.left, visible.left), surface.y}),
                  sheet.at(Vec2{std::min(surface.right, visible.right), surface.y}));
}

void paintBand(const Painting& p, const QLineF& top, const QColor& colour) {
    const double height = std::max(0.7 * p.sheet.pixelsPerTile(), 5.0);
    p.painter.fillRect(QRectF(top.p1() - QPointF(0, height), top.p2()), faded(colour, 0.25));
    p.painter.fillRect(QRectF(top.p1() - QPointF(0, 2), top.p2() + QPointF(0, 3)), colour);
}

void paintLostItems(Painting& p) {
    if (!p.analysisView.lost || p.analysisView.lost->empty()) return;
    p.painter.setPen(penOf(colours::kDanger, 1.5));
    p.painter.setBrush(Qt::NoBrush);
    for (const Entity* item : *p.analysisView.lost) {
        const QPointF centre = p.sheet.at(boundsOf(*item).centre());
        const double radius = std::max(0.55 * p.sheet.pixelsPerTile(), 4.0);
        if (!p.sheet.area.contains(centre)) continue;
        p.painter.drawEllipse(centre, radius, radius);
        p.painter.drawLine(centre + QPointF(-0.7, 0.7) * radius, centre + QPointF(0.7, -0.7) * radius);
    }
    p.legend.entries.push_back(
        {Mark::Ring, {colours::kDanger, 1.5}, Painting::tr("item out of reach (%1)").arg(p.analysisView.lost->size())});
}

}  // namespace

void paintSurfaceStatuses(Painting& p) {
    const Graph& graph = p.graph;
    const bool main = p.state.choice().kind == OverlayKind::Traps;
    const bool showTraps = main || graph.completable();
    if (!graph.completable() && !graph.isTooSlow() && !p.analysisView.route.empty()) {
        if (const Surface* last = graph.targetOf(p.analysisView.route.back()))
            p.labels.push_back({p.under(*last), Painting::tr("gets no further"), colours::kDanger});
    }
    for (const SurfaceIndex index : graph.surfaces.indices()) {
        const Surface& surface = graph.surfaces[index];
        const auto [reachable, trap] = graph.statuses[index];
        const bool plain = reachable && !trap && !main && index != p.state.hoveredSurface();
        const std::optional<QLineF> top = plain ? std::nullopt : lineOf(p, surface);
        if (!top) continue;
        if (trap && showTraps) {
            paintBand(p, *top, kTrap);
            if (graph.completable()) p.labels.push_back({p.under(surface), Painting::tr("trap"), kTrap});
        } else if (!reachable && !surface.withinGoal) {
            p.painter.setPen(penOf(theme().ink, main ? 4 : 3, Qt::DotLine));
            p.painter.drawLine(*top);
            if (main) p.labels.push_back({p.under(surface), Painting::tr("unreachable"), theme().ink});
        } else if (main && reachable) {
            p.painter.setPen(penOf(colours::kGoal, 2));
            p.painter.drawLine(*top);
        }
        if (index != p.state.hoveredSurface()) continue;
        p.painter.setPen(penOf(theme().accent, 3));
        p.painter.drawLine(*top);
        p.labels.push_back({p.under(surface), qt(surface.id.text), theme().accent});
    }
    paintLostItems(p);
    if (main) p.legend.entries.push_back({Mark::Line, {colours::kGoal, 2}, Painting::tr("surface leads to the goal")});
    if (main || (showTraps && graph.trapCount() > 0))
        p.legend.entries.push_back({Mark::Band, {kTrap}, Painting::tr("trap (%1)").arg(graph.trapCount())});
    if (main || graph.unreachableCount() > 0)
        p.legend.entries.push_back(
            {Mark::Dots, {theme().ink, 3}, Painting::tr("unreachable (%1)").arg(graph.unreachableCount())});
}

void paintPlatformHeat(Painting& p) {
    const Direction direction = p.state.choice().direction;
    p.legend = p.scale.legend(Mark::Band);
    const QString edges = direction == Direction::Outgoing ? Painting::tr("outgoing") : Painting::tr("incoming");
    if (p.metric != EdgeMetric::Traffic)
        p.legend.title +=
            (p.metric == EdgeMetric::ExpectedDeaths ? Painting::tr(", sum of %1") : Painting::tr(", mean of %1"))
                .arg(edges);
    if (!p.analysisView.analysis) return;

    const auto values = surfaceValues(*p.analysisView.analysis, p.metric, direction);
    std::vector<std::pair<double, const Surface*>> shown;
    for (const SurfaceIndex index : values.indices()) {
        const std::optional<QLineF> top = lineOf(p, p.graph.surfaces[index]);
        if (!top || !values[index]) continue;
        paintBand(p, *top, p.scale.heatOf(*values[index]).colour);
        shown.emplace_back(*values[index], &p.graph.surfaces[index]);
    }
    std::stable_sort(shown.begin(), shown.end(),
                     [&](const auto& a, const auto& b) { return p.scale.stepOf(a.first) > p.scale.stepOf(b.first); });
    for (const auto& [value, surface] : shown) {
        const bool wide = (surface->right - surface->left) * p.sheet.pixelsPerTile() > 20;
        if (wide || p.scale.stepOf(value) + 1 == kHeatSteps)
            p.labels.push_back({p.under(*surface) - QPointF(0, 30), p.scale.text(value), p.scale.heatOf(value).colour});
    }
}

void paintBounds(Painting& p) {
    const QColor outline = heatOf(0).colour;
    const QColor clash = heatOf(3).colour;
    const Terrain& terrain = *p.graph.terrain;
    p.painter.setPen(penOf(outline, 1.2));
    p.painter.setBrush(faded(outline, 0.08));
    for (const SolidIndex index : terrain.near(p.sheet.visible())) {
        if (!terrain.solids()[index].id.text.empty()) p.painter.drawRect(p.sheet.at(terrain.solids()[index].swept));
    }
    const std::vector<Overlap> overlaps = findOverlaps(terrain);
    p.painter.setPen(penOf(clash, 2));
    p.painter.setBrush(faded(clash, 0.6));
    for (const auto& [first, second, area] : overlaps) {
        const QRectF box = p.sheet.at(area);
        p.painter.drawRect(box);
        p.labels.push_back({{box.center().x(), box.top() - 12},
                            qt(terrain.solids()[first].id.text + " × " + terrain.solids()[second].id.text),
                            clash});
    }
    p.legend = {Painting::tr("Bounds boxes"),
                {{Mark::Line, {outline, 1.2}, Painting::tr("all that a platform covers")},
                 {Mark::Band, {clash}, qt(counted(overlaps.size(), "overlap"))}}};
}

}  // namespace foothold::editor
