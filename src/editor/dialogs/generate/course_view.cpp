#include "editor/dialogs/generate/course_view.h"

#include <QMouseEvent>

#include "editor/canvas/captions.h"
#include "editor/overlays/heat_scale.h"
#include "editor/workspace/solo_mode.h"
#include "editor/workspace/workspace.h"

namespace foothold::editor {
namespace {

HeatScale scale() {
    return {EdgeMetric::Probability, Model::Motor};
}

QColor colourOf(BodyKind kind) {
    switch (kind) {
        case BodyKind::Spikes:
        case BodyKind::Enemy: return colours::kDanger;
        case BodyKind::Item: return colours::kGold;
        case BodyKind::Start: return theme().accent;
        case BodyKind::Goal: return colours::kGoal;
        case BodyKind::DeathPlane: return theme().fineGrid;
        default: return {0xAD, 0xB5, 0xBF};
    }
}

/// For each platform, the least chance of the moves that the player takes from the surfaces on it.
std::vector<std::optional<double>> chancesFrom(const Analysis& analysis, const Level& level) {
    const Graph& graph = *analysis.graph;
    const Strategy strategy = bestStrategy(graph, analysis.ratings);
    std::vector<std::optional<double>> chances(level.platforms.size());
    for (const SurfaceIndex index : graph.surfaces.indices()) {
        const Surface& surface = graph.surfaces[index];
        const std::optional<MoveIndex> move = graph.rests[index] ? strategy.choice[*graph.rests[index]] : std::nullopt;
        if (!move || !graph.statuses[index].reachable) continue;
        const double chance = analysis.ratings.chanceOf(*move);
        for (const SolidIndex solid : graph.terrain->near({surface.left, surface.y, surface.right, surface.y})) {
            const Rect& box = graph.terrain->solids()[solid].box;
            if (solid.value() < chances.size() && box.top == surface.y && box.left < surface.right &&
                box.right > surface.left)
                chances[solid.value()] = std::min(chance, chances[solid.value()].value_or(1));
        }
    }
    return chances;
}

}  // namespace

CourseView::CourseView(Workspace& workspace) : QWidget(workspace.window(), Qt::Dialog), workspace_(&workspace) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("3D Course"));
    setCursor(Qt::OpenHandCursor);
    resize(860, 600);
    connect(&workspace.solo().analyzer(), &Analyzer::updated, this, &CourseView::rebuild);
    rebuild();
}

void CourseView::rebuild() {
    const Analyzer& analyzer = workspace_->solo().analyzer();
    const Level& level = workspace_->document().level();
    const Analysis* analysis = analyzer.current() ? analyzer.analysisView()->analysis.get() : nullptr;
    if (analysis == nullptr && analyzer.analysisView() && !bodies_.empty())
        return;  // The old picture stays until the new is rated.
    bodies_ = workspace_->mode().offers(Feature::SoloExports) ? courseOf(level) : std::vector<Body3d>{};
    const std::vector<std::optional<double>> chances = analysis != nullptr
                                                           ? chancesFrom(*analysis, level)
                                                           : std::vector<std::optional<double>>(level.platforms.size());
    colours_.clear();
    Rect plan{kFar, kFar, -kFar, -kFar};
    for (const Body3d& body : bodies_) {
        const std::optional<double> chance = body.platform ? chances[*body.platform] : std::nullopt;
        colours_.push_back(chance ? scale().heatOf(*chance).colour : colourOf(body.kind));
        const Vec3 corner = body.triangles.front().front();
        if (body.kind != BodyKind::DeathPlane) plan = plan.united(Rect::at({corner.x, corner.z}));
    }
    const Rect side = boundsOf(level);
    middle_ = {plan.centre().x, side.centre().y, plan.centre().y};
    radius_ = std::hypot(plan.width(), plan.height(), side.height()) / 2 + 4;
    update();
}

Vec3 CourseView::turned(Vec3 direction) const {
    const double across = direction.x * std::cos(yaw_) + direction.z * std::sin(yaw_);
    const double near = direction.z * std::cos(yaw_) - direction.x * std::sin(yaw_);
    return {across, direction.y * std::cos(pitch_) - near * std::sin(pitch_),
            direction.y * std::sin(pitch_) + near * std::cos(pitch_)};
}

QPointF CourseView::pixelOf(Vec3 point) const {
    const Vec3 seen = turned(point - middle_);
    return QRectF(rect()).center() + pan_ +
           QPointF(seen.x, -seen.y) * zoom_ * std::min(width() * 0.5, height() * 0.7) / radius_;
}

void CourseView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(rect(), theme().sky);
    const Sheet sheet{{}, rect()};
    if (bodies_.empty()) return paintHeadline(painter, sheet, tr("A co-op level has no 3D course"));
    struct Face {
        double depth;
        QPolygonF outline;
        QColor colour;
    };
    std::vector<Face> faces;
    for (std::size_t i = 0; i < bodies_.size(); ++i) {
        const bool plane = bodies_[i].kind == BodyKind::DeathPlane;
        for (const Triangle& triangle : bodies_[i].triangles) {
            const Vec3 normal = normalOf(triangle);
            if (turned(normal).z <= 0) continue;
            // The higher of two things is the nearer, which keeps what stands on the track in front of it.
            const Vec3 centre = (triangle[0] + triangle[1] + triangle[2]) * (1.0 / 3);
            const double depth = plane ? -kFar : turned(centre).z + centre.y;
            faces.push_back({depth, QPolygonF({pixelOf(triangle[0]), pixelOf(triangle[1]), pixelOf(triangle[2])}),
                             colours_[i].darker(qRound(135 - 35 * normal.y + 18 * turned(normal).x * (1 - normal.y)))});
        }
    }
    std::ranges::sort(faces, {}, &Face::depth);
    for (const auto& [depth, outline, colour] : faces) {
        painter.setPen(penOf(colour, 0.6));
        painter.setBrush(colour);
        painter.drawPolygon(outline);
    }
    Legend legend = scale().legend(LegendEntry::Mark::Band);
    legend.title = tr("Chance of the next move");
    legend.paint(painter, sheet);
    paintHeadline(painter, sheet, tr("Drag to turn, right-drag to move, and use the wheel to zoom"));
}

void CourseView::mousePressEvent(QMouseEvent* event) {
    grabbed_ = event->position();
}

void CourseView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF moved = event->position() - std::exchange(grabbed_, event->position());
    if (event->buttons().testFlag(Qt::LeftButton)) {
        yaw_ += moved.x() / 150;
        pitch_ = std::clamp(pitch_ + moved.y() / 150, 0.02, 1.57);
    } else {
        pan_ += moved;
    }
    update();
}

void CourseView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape || event->key() == Qt::Key_F9) close();
}

void CourseView::wheelEvent(QWheelEvent* event) {
    const double zoom = std::clamp(zoom_ * std::pow(1.2, event->angleDelta().y() / 120.0), 0.3, 40.0);
    const QPointF pointer = event->position() - QRectF(rect()).center();
    pan_ = pointer + (pan_ - pointer) * (zoom / std::exchange(zoom_, zoom));
    update();
}

}  // namespace foothold::editor
