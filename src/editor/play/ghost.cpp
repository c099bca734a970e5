#include "editor/play/ghost.h"

#include "editor/canvas/canvas.h"
#include "editor/play/actors.h"
#include "editor/play/hud.h"

namespace foothold::editor {
namespace {

constexpr int kShowingsOfAnEdge = 3;
constexpr double kWait = 0.6;  // s

}  // namespace

Ghost::Ghost(std::shared_ptr<const Graph> graph, Witness witness, Show show, Canvas& canvas)
    : graph_(std::move(graph)),
      witness_(std::move(witness)),
      show_(show),
      controls_(controlsIn(witness_.buttons)),
      canvas_(&canvas),
      game_(*graph_->terrain),
      camera_(canvas),
      timestep_([this] { tick(); }, [this](double seconds) { showFrame(seconds); }) {
    timestep_.setRate(graph_->terrain->character().tickRate);
    camera_.glideFromView();
    rewind();
}

void Ghost::rewind() {
    game_.reset(witness_.start);
    previous_ = witness_.start.position;
    tick_ = -graph_->terrain->rule().ticksIn(kWait);
}

void Ghost::tick() {
    previous_ = state().position;
    const std::ptrdiff_t count = std::ssize(witness_.buttons);
    const bool late = tick_ >= count && tick_ < count + std::ptrdiff_t{kLandingLeeway} && !state().hasLanded();
    held_ = {};
    if (tick_ >= 0 && count > 0 && (tick_ < count || late)) {
        held_ = witness_.buttons[static_cast<std::size_t>(std::min(tick_, count - 1))];
        game_.step(held_);
    }
    if (held_.steer != Steer::None) facing_ = held_.steer;
    if (++tick_ != count + graph_->terrain->rule().ticksIn(2 * kWait)) return;
    if (show_ == Show::Edge && ++showings_ < kShowingsOfAnEdge) return rewind();
    emit done();
}

Vec2 Ghost::drawnPosition() const {
    return previous_ + (state().position - previous_) * timestep_.blend();
}

void Ghost::showFrame(double seconds) {
    const Rect seen = canvas_->sheet().visible();
    const Rect middle = seen.grown(-0.05 * seen.width(), -0.1 * seen.height());
    const auto isInView = [&](const Surface& surface) { return middle.touches(surface.swept); };
    if (show_ == Show::Route && !std::all_of(graph_->surfaces.begin(), graph_->surfaces.end(), isInView))
        camera_.follow(*graph_->terrain, state(), drawnPosition(), seconds);
    canvas_->viewport()->update();
}

/// The level stays as it is placed, so the ghost brings its own moving platforms.
void Ghost::paintLivePlatforms(QPainter& painter, const Rect& visible) const {
    const Terrain& terrain = *graph_->terrain;
    const double behind = tick_ > 0 && !hasArrived() ? 1 - timestep_.blend() : 0;
    painter.setPen(penFor(painter, theme().accent, 1.5));
    painter.setBrush(faded(theme().accent, 0.25));
    for (const SolidIndex index : terrain.near(visible)) {
        const Solid& solid = terrain.solids()[index];
        const Vec2 offset =
            solid.track.offset(state().clock - 1) * behind + solid.track.offset(state().clock) * (1 - behind);
        if (solid.track.moves()) painter.drawRect(toScene(solid.box.moved(offset)));
        if (state().clock >= state().goneAt(index)) painter.fillRect(toScene(solid.box), faded(theme().sky, 0.85));
    }
}

void Ghost::paint(QPainter& painter, const Sheet& sheet) const {
    const Character& character = graph_->terrain->character();
    painter.save();
    painter.setTransform(sheet.sceneToPixels);
    paintLivePlatforms(painter, sheet.visible());
    painter.setOpacity(0.7);
    paintActor(painter, character, state(), drawnPosition(), facing_);
    painter.restore();
    paintButtons(painter, sheet.at(drawnPosition() + Vec2{0, character.height}) - QPointF(0, 16), controls_, held_);
}

}  // namespace foothold::editor
