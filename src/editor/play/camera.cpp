#include "editor/play/camera.h"

#include <algorithm>
#include <cmath>

#include "editor/canvas/canvas.h"

namespace foothold::editor {
namespace {

/// It closes all but 1/e of its distance in this many seconds.
constexpr double kLag = 0.2;
constexpr double kLookAhead = 0.35;  // s

double within(double wanted, double least, double most) {
    return least > most ? (least + most) / 2 : std::clamp(wanted, least, most);
}

}  // namespace

void Camera::glideFromView() {
    centre_ = canvas_->sheet().visible().centre();
    level_ = centre_->y;
}

void Camera::follow(const Terrain& terrain, const PlayState& state, Vec2 feet, double seconds) {
    const Rect seen = canvas_->sheet().visible();
    const World& world = terrain.world();
    const bool footed = state.motion.grounded || state.motion.climbing || !centre_;
    level_ = footed ? feet.y : std::clamp(level_, feet.y - seen.height() / 4, feet.y + 1);

    const double halfWidth = seen.width() / 2 - 1;
    const double ahead =
        std::clamp(state.motion.vx * terrain.character().tickRate * kLookAhead, -halfWidth / 3, halfWidth / 3);
    const Vec2 wanted{within(feet.x + ahead, world.hasLeftWall ? world.leftWall + halfWidth : -kFar,
                             world.hasRightWall ? world.rightWall - halfWidth : kFar),
                      std::max(level_ + 1.5, world.deathHeight + seen.height() / 2 - 1)};
    Vec2 centre = wanted + (centre_.value_or(wanted) - wanted) * std::exp(-seconds / kLag);
    // However fast the character is, it stays on the screen.
    centre.y = std::min(centre.y, std::max(wanted.y, feet.y + 0.4 * seen.height()));
    centre_ = centre;
    canvas_->lookAt(centre, canvas_->sheet().pixelsPerTile());
}

}  // namespace foothold::editor
