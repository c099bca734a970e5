#include "editor/overlays/overlay_state.h"

#include <algorithm>
#include <cmath>

#include "report/words.h"

namespace foothold::editor {
namespace {

constexpr std::size_t kMostPointedAt = 1000;
/// The death heatmap leaves out an arc at which fewer are expected.
constexpr double kFewestDeathsShown = 0.002;

double distanceTo(const Arc& arc, Vec2 point) {
    const std::vector<Vec2> path = arc.path.points();
    double least = kFar;
    for (std::size_t i = 1; i < path.size(); ++i) {
        const Vec2 along = path[i] - path[i - 1];
        const Vec2 offset = point - path[i - 1];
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

void OverlayState::setAnalysisView(std::shared_ptr<const AnalysisView> analysisView) {
    if (!analysisView || !analysisView_ || analysisView->graph != analysisView_->graph) hoveredSurface_.reset();
    analysisView_ = std::move(analysisView);
    setPreview(nullptr);
    findMainPath();
    findSelection();
    findFocus();
    setPointer(pointer_, slack_);
}

void OverlayState::setPreview(std::shared_ptr<const Preview> preview) {
    preview_ = std::move(preview);
    refreshPreview();
}

void OverlayState::setChoice(const OverlayChoice& choice) {
    choice_ = choice;
    findMainPath();
    refreshPreview();
    setPointer(pointer_, slack_);
}

void OverlayState::setSelection(std::optional<ObjectId> platform) {
    selection_ = std::move(platform);
    findSelection();
    refreshPreview();
    setPointer(pointer_, slack_);
}

void OverlayState::setFocus(std::optional<EdgeName> edge) {
    focus_ = std::move(edge);
    findFocus();
    setPointer(pointer_, slack_);
}

void OverlayState::refreshPreview() {
    previewState_.reset();
    if (!preview_) return;
    const auto state = std::make_shared<OverlayState>();
    state->choice_ = choice_;
    state->selection_ = selection_;
    state->setAnalysisView(preview_->near);
    previewState_ = state;
}

void OverlayState::findMainPath() {
    mainPath_.clear();
    mainArcs_.clear();
    hardestArc_ = nullptr;
    if (!analysisView_) return;
    if (choice_.kind != OverlayKind::Easiest) {
        mainPath_ = analysisView_->route;
    } else if (analysisView_->paths) {
        mainPath_ = analysisView_->paths->easiest[choice_.pathMetric].value_or(EasiestPath{}).moves;
    }
    isMain_.assign(analysisView_->arcs.size(), false);
    for (const MoveIndex move : mainPath_) {
        const Arc* arc = mainArcs_.emplace_back(analysisView_->arcBetween(analysisView_->graph->endsOf(move)));
        if (arc == nullptr) continue;
        isMain_[static_cast<std::size_t>(arc - analysisView_->arcs.data())] = true;
        if (arc->probability < (hardestArc_ != nullptr ? hardestArc_->probability : 1.0)) hardestArc_ = arc;
    }
}

void OverlayState::findSelection() {
    selected_.clear();
    if (!analysisView_ || !selection_) return;
    const Graph& graph = *analysisView_->graph;
    const auto solid = std::ranges::find(graph.terrain->solids(), *selection_, &Solid::id);
    if (solid == graph.terrain->solids().end()) return;
    for (const SurfaceIndex index : graph.surfaces.indices()) {
        const Surface& surface = graph.surfaces[index];
        if (std::abs(surface.y - solid->box.top) < kSkin && surface.left < solid->box.right &&
            surface.right > solid->box.left)
            selected_.push_back(index);
    }
}

void OverlayState::findFocus() {
    focusedArc_ = nullptr;
    if (!analysisView_ || !focus_) return;
    const Graph& graph = *analysisView_->graph;
    for (const Arc& arc :
         std::ranges::equal_range(analysisView_->arcs, graph.surfaceNamed(focus_->from), {}, &Arc::from)) {
        if (nameOf(graph, arc.move) == focus_) focusedArc_ = &arc;
    }
    // A surface may be called what the start is.
    for (const Arc& arc :
         std::ranges::equal_range(analysisView_->arcs, std::optional<SurfaceIndex>(), {}, &Arc::from)) {
        if (nameOf(graph, arc.move) == focus_) focusedArc_ = &arc;
    }
}

void OverlayState::setPointer(std::optional<Vec2> point, double slack) {
    pointer_ = point;
    slack_ = slack;
    hoveredArc_ = nullptr;
    if (!point || !analysisView_) return hoveredSurface_.reset();
    // Following an arc away from its surface keeps that surface's arcs up.
    double least = slack;
    std::vector<const Arc*> arcs = shownArcs(Rect::at(*point).grown(slack, slack));
    // From far out, hundreds lie under the pointer and none can be told from the next.
    if (arcs.size() > kMostPointedAt) arcs.clear();
    std::ranges::stable_sort(arcs, {}, [&](const Arc* arc) { return std::pair(isMain(*arc), isNear(*arc)); });
    for (const Arc* arc : arcs) {
        const double distance = distanceTo(*arc, *point);
        if (distance > least) continue;
        least = distance;
        hoveredArc_ = arc;
    }
    if (hoveredArc_ == nullptr) hoveredSurface_ = surfaceNear(*point);
}

std::optional<SurfaceIndex> OverlayState::surfaceNear(Vec2 point) const {
    constexpr double kAbove = 0.8;
    constexpr double kBelow = 1.2;
    const Table<Surface>& surfaces = analysisView_->graph->surfaces;
    std::optional<SurfaceIndex> nearest;
    for (const SurfaceIndex index : surfaces.indices()) {
        const Surface& surface = surfaces[index];
        if (!Rect{surface.left, surface.y - kBelow, surface.right, surface.y + kAbove}.contains(point)) continue;
        if (!nearest || std::abs(surface.y - point.y) < std::abs(surfaces[*nearest].y - point.y)) nearest = index;
    }
    return nearest;
}

bool OverlayState::isSelected(std::optional<SurfaceIndex> index) const {
    return index && std::ranges::find(selected_, *index) != selected_.end();
}

bool OverlayState::isMain(const Arc& arc) const {
    return isMain_[static_cast<std::size_t>(&arc - analysisView_->arcs.data())];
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
    if (validationResult() == nullptr) return false;
    const Validation& validation = validationResult()->validation;
    const auto edge = arc.from && arc.to ? analysisView_->graph->edgeBetween(*arc.from, *arc.to) : std::nullopt;
    return (edge && std::binary_search(validation.unconfirmed.begin(), validation.unconfirmed.end(), *edge)) ||
           (validation.route && validation.route->failedAt == arc.move);
}

bool OverlayState::belongs(const Arc& arc) const {
    const OverlayKind kind = choice_.kind;
    if (kind == OverlayKind::Edges || kind == OverlayKind::Unconfirmed) return true;
    if (kind == OverlayKind::Traps) return arc.risky && arc.to && analysisView_->graph->statuses[*arc.to].trap;
    if (kind == OverlayKind::Deaths)
        return analysisView_->analysis &&
               analysisView_->analysis->outcomes.deathsAt({arc.from, arc.to}) >= kFewestDeathsShown;
    return kind != OverlayKind::Platforms && (isMain(arc) || (kind == OverlayKind::Route && arc.risky));
}

std::vector<const Arc*> OverlayState::shownArcs(const Rect& within) const {
    std::vector<const Arc*> shown;
    if (!analysisView_ || !choice_.showsEdges()) return shown;
    for (const std::size_t position : analysisView_->arcBounds.touching(within)) {
        const Arc& arc = analysisView_->arcs[position];
        if ((belongs(arc) || isNear(arc) || isUnconfirmed(arc) || &arc == focusedArc_) && !isOutdated(arc))
            shown.push_back(&arc);
    }
    return shown;
}

std::optional<std::pair<SurfaceIndex, SurfaceIndex>> OverlayState::pair() const {
    const Graph& graph = *analysisView_->graph;
    Ends focused;
    for (const SurfaceIndex surface : graph.surfaces.indices()) {
        if (hoveredSurface_ && surface != hoveredSurface_ && isSelected(surface))
            return std::pair(surface, *hoveredSurface_);
        if (focus_ && graph.surfaces[surface].id.text == focus_->from) focused.first = surface;
        if (focus_ && graph.surfaces[surface].id.text == focus_->to) focused.second = surface;
    }
    if (focused.first && focused.second) return std::pair(*focused.first, *focused.second);
    const Arc* hardest = nullptr;
    for (const Arc& arc : analysisView_->arcs) {
        if (arc.onRoute && arc.from && arc.to && (hardest == nullptr || arc.probability < hardest->probability))
            hardest = &arc;
    }
    return hardest != nullptr ? std::optional(std::pair(hardest->from.value(), hardest->to.value())) : std::nullopt;
}

}  // namespace foothold::editor
