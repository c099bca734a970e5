#include <QPainter>
#include <QRadialGradient>
#include <algorithm>

#include "editor/common/text.h"
#include "editor/overlays/overlay_painting.h"
#include "report/words.h"

namespace foothold::editor {
namespace {

/// Each death spot glows this far, in tiles, or at least in pixels.
constexpr double kGlowTiles = 2;
constexpr double kGlowPixels = 14;
/// A hotspot with fewer of the attempts gets no label, unless it is the worst.
constexpr double kLeastLabelled = 0.005;

/// A fall ends far below the level, so it is drawn at the height of the ground beside it.
Vec2 shownPlaceOf(const Painting& p, const DeathSpot& spot) {
    if (spot.cause != Death::Fall) return spot.place;
    constexpr double kBeside = 12;
    const Terrain& terrain = *p.graph.terrain;
    std::optional<double> lowest;
    for (const SolidIndex index : terrain.near({spot.place.x - kBeside, spot.place.y, spot.place.x + kBeside, kFar})) {
        const double top = terrain.solids()[index].box.top;
        if (!terrain.solids()[index].isSideWall()) lowest = std::min(top, lowest.value_or(top));
    }
    return {spot.place.x, std::max(spot.place.y, lowest.value_or(spot.place.y) - 1)};
}

void paintGlow(const Painting& p, QPointF at, double radius, const QColor& colour, double strength) {
    QRadialGradient glow(at, radius);
    glow.setColorAt(0, faded(colour, strength));
    glow.setColorAt(0.45, faded(colour, 0.6 * strength));
    glow.setColorAt(1, faded(colour, 0));
    p.painter.setBrush(glow);
    p.painter.drawEllipse(at, radius, radius);
}

/// One with no height is drawn just over the ground that most players are on there.
Vec2 shownPlaceOf(const Painting& p, const Traffic& traffic, const LevelAttempt& death) {
    const double x = death.x.value();
    if (death.y)
        return *death.y > p.graph.terrain->deathHeight() ? Vec2{x, *death.y}
                                                         : shownPlaceOf(p, {Death::Fall, {x, *death.y}});
    Vec2 place{x, p.graph.terrain->start().y};
    double best = 0;
    for (const auto& [index, share] : traffic.surfaces) {
        const Surface& surface = p.graph.surfaces[index];
        const double weight = share / (1 + std::max({surface.left - x, x - surface.right, 0.0}));
        if (weight > best) std::tie(best, place.y) = std::pair(weight, surface.y + 0.5);
    }
    return place;
}

void paintLoggedDeaths(Painting& p, const Traffic& traffic) {
    if (p.state.loggedDeaths().empty()) return;
    p.legend.entries.push_back(
        {LegendEntry::Mark::Ring, {theme().ink, 2}, Painting::tr("%1 logged").arg(p.state.loggedDeaths().size())});
    p.painter.setBrush(Qt::NoBrush);
    for (const LevelAttempt& death : p.state.loggedDeaths()) {
        if (death.x < p.visible.left || death.x > p.visible.right) continue;
        const QPointF at = p.sheet.at(shownPlaceOf(p, traffic, death));
        for (const QPen& pen : {penOf(Qt::white, 4), penOf(theme().ink, 2)}) {
            p.painter.setPen(pen);
            p.painter.drawEllipse(at, 8, 8);
        }
    }
}

}  // namespace

void paintDeaths(Painting& p) {
    const HeatScale& scale = p.scale;
    p.legend = scale.legend(LegendEntry::Mark::Disc);
    if (!p.analysisView.analysis) return;
    const Analysis& analysis = *p.analysisView.analysis;
    p.legend.title = Painting::tr("%1 die %2; at each place:")
                         .arg(qt(percent(analysis.outcomes.die)), qt(persistenceText(analysis.settings)));
    const std::vector<DeathSpot> hotspots = deathHotspots(analysis.outcomes);
    paintLoggedDeaths(p, analysis.outcomes.traffic);
    for (const auto& [place, share] : analysis.outcomes.stuckSpots) {
        if (share >= kLeastLabelled && p.visible.contains(place))
            p.labels.push_back(
                {p.sheet.at(place) - QPointF(0, 14), Painting::tr("%1 stuck").arg(scale.text(share)), theme().muted});
    }
    if (hotspots.empty()) return;

    const double radius = std::max(kGlowTiles * p.sheet.pixelsPerTile(), kGlowPixels);
    const double most = std::max(hotspots.front().share, 0.02);
    const Rect seen = p.visible.grown(2 * kGlowTiles, kFar);
    p.painter.setPen(Qt::NoPen);
    for (const DeathSpot& spot : analysis.outcomes.deathSpots) {
        const double strength = 0.7 * std::sqrt(spot.share / most);
        if (strength > 0.03 && seen.contains(spot.place))
            paintGlow(p, p.sheet.at(shownPlaceOf(p, spot)), radius, colours::kDanger, strength);
    }
    for (const DeathSpot& spot : hotspots) {
        if (spot.share < kLeastLabelled && &spot != &hotspots.front()) break;
        if (!seen.contains(spot.place)) continue;
        const QPointF at = p.sheet.at(shownPlaceOf(p, spot));
        const QColor colour = scale.heatOf(spot.share).colour;
        p.painter.setPen(penOf(Qt::white, 1.5));
        p.painter.setBrush(colour);
        p.painter.drawEllipse(at, 5, 5);
        p.labels.push_back({at + QPointF(0, 20), scale.text(spot.share) + " " + qt(keyOf(spot.cause)), colour});
    }
}

}  // namespace foothold::editor
