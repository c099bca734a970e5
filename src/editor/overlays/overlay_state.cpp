#include "editor/overlays/overlay_state.h"

#include <algorithm>
#include <cmath>

#include "formats/report/words.h"

namespace foothold::editor {
namespace {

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

}  // namespace

EdgeName nameOf(const Graph& graph, MoveIndex move) {
    return {originName(graph, move), targetName(graph, move)};
}

void OverlayState::setInsight(std::shared_ptr<const Insight> insight) {
    if (!insight || !insight_ || insight->graph != insight_->graph) hoveredSurface_.reset();
    insight_ = std::move(insight);
    refresh();
}

void OverlayState::setChoice(const OverlayChoice& choice) {
    choice_ = choice;
    refresh();
}

void OverlayState::setSelection(std::optional<ObjectId> platform) {
    selection_ = std::move(platform);
    refresh();
}

void OverlayState::setFocus(std::optional<EdgeName> edge) {
    focus_ = std::move(edge);
    refresh();
}

void OverlayState::refresh() {
    selectedBox_.reset();
    mainEnds_.clear();
    focusedArc_ = nullptr;
    if (insight_) {
        const Graph& graph = *insight_->graph;
        for (const Solid& solid : graph.terrain->solids()) {
            if (solid.id == selection_) selectedBox_ = solid.box;
        }
        for (const MoveIndex move : mainPath()) mainEnds_.push_back(graph.endsOf(move));
        std::sort(mainEnds_.begin(), mainEnds_.end());
        for (const Arc& arc : insight_->arcs) {
            if (focus_ && focusedArc_ == nullptr && nameOf(graph, arc.move) == focus_) focusedArc_ = &arc;
        }
    }
    setPointer(pointer_, slack_);
}

void OverlayState::setPointer(std::optional<Vec2> point, double slack) {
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

std::optional<SurfaceIndex> OverlayState::surfaceNear(Vec2 point) const {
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

bool OverlayState::isSelected(std::optional<SurfaceIndex> index) const {
    if (!index || !selectedBox_) return false;
    const Surface& surface = insight_->graph->surfaces[*index];
    return std::abs(surface.y - selectedBox_->top) < kSkin && surface.left < selectedBox_->right &&
           surface.right > selectedBox_->left;
}

Route OverlayState::mainPath() const {
    if (choice_.kind != OverlayKind::Easiest) return insight_->route;
    return insight_->paths ? insight_->paths->easiest[choice_.pathMetric].value_or(EasiestPath{}).moves : Route{};
}

bool OverlayState::isMain(const Arc& arc) const {
    return std::binary_search(mainEnds_.begin(), mainEnds_.end(), Ends(arc.from, arc.to));
}

bool OverlayState::isNear(const Arc& arc) const {
    // In the platform heatmap, they are the edges that gave the platform its colour.
    if (choice_.kind == OverlayKind::Platforms) {
        const std::optional<SurfaceIndex>& end = choice_.direction == Direction::Outgoing ? arc.from : arc.to;
        return (end && end == hoveredSurface_) || isSelected(end);
    }
    return (arc.from && arc.from == hoveredSurface_) || isSelected(arc.from) || isSelected(arc.to);
}

bool OverlayState::isUnconfirmed(const Arc& arc) const {
    if (proof() == nullptr) return false;
    const Validation& validation = proof()->validation;
    const auto edge = arc.from && arc.to ? insight_->graph->edgeBetween(*arc.from, *arc.to) : std::nullopt;
    return (edge && std::binary_search(validation.unconfirmed.begin(), validation.unconfirmed.end(), *edge)) ||
           (validation.route && validation.route->failedAt == arc.move);
}

std::vector<const Arc*> OverlayState::shownArcs() const {
    std::vector<const Arc*> shown;
    const OverlayKind kind = choice_.kind;
    if (!insight_ || kind == OverlayKind::None || kind == OverlayKind::Bounds || kind == OverlayKind::Arcs)
        return shown;
    const Graph& graph = *insight_->graph;
    const auto belongs = [&](const Arc& arc) {
        if (kind == OverlayKind::Edges || kind == OverlayKind::Unconfirmed) return true;
        if (kind == OverlayKind::Traps) return arc.risky && arc.to && graph.standings[*arc.to].trap;
        if (kind == OverlayKind::Deaths)
            return insight_->analysis && insight_->analysis->prospects.deathsAt({arc.from, arc.to}) > 0;
        return kind != OverlayKind::Platforms && (isMain(arc) || (kind == OverlayKind::Route && arc.risky));
    };
    for (const Arc& arc : insight_->arcs) {
        if (belongs(arc) || isNear(arc) || isUnconfirmed(arc) || &arc == focusedArc_) shown.push_back(&arc);
    }
    const auto rank = [&](const Arc* arc) {
        return std::tuple(isMain(*arc), isNear(*arc), -arc->probability.value_or(1));
    };
    std::stable_sort(shown.begin(), shown.end(), [&](const Arc* a, const Arc* b) { return rank(a) < rank(b); });
    return shown;
}

std::optional<std::pair<SurfaceIndex, SurfaceIndex>> OverlayState::pair() const {
    const Graph& graph = *insight_->graph;
    Ends focused;
    for (const SurfaceIndex surface : graph.surfaces.indices()) {
        if (hoveredSurface_ && surface != hoveredSurface_ && isSelected(surface))
            return std::pair(surface, *hoveredSurface_);
        if (focus_ && graph.surfaces[surface].id.text == focus_->from) focused.first = surface;
        if (focus_ && graph.surfaces[surface].id.text == focus_->to) focused.second = surface;
    }
    if (focused.first && focused.second) return std::pair(*focused.first, *focused.second);
    const Arc* hardest = nullptr;
    for (const Arc& arc : insight_->arcs) {
        if (arc.onRoute && arc.from && arc.to && (hardest == nullptr || arc.probability < hardest->probability))
            hardest = &arc;
    }
    return hardest != nullptr ? std::optional(std::pair(hardest->from.value(), hardest->to.value())) : std::nullopt;
}

}  // namespace foothold::editor
