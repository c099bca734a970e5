// Follows the character in play.
#pragma once

#include <optional>

#include "motion/engine.h"

namespace foothold::editor {

class Canvas;

/// Keeps the character in view. It looks a little ahead, ignores the rise of an ordinary jump, and never shows much
/// below the death height or past a side wall.
class Camera {
public:
    explicit Camera(Canvas& canvas) : canvas_(&canvas) {}

    /// The next `follow` goes there at once.
    void cut() { centre_.reset(); }
    /// The next `follow` glides from where the view is.
    void glideFromView();

    void follow(const Terrain& terrain, const PlayState& state, Vec2 feet, double seconds);

private:
    Canvas* canvas_;
    std::optional<Vec2> centre_;
    double level_ = 0;  ///< The height that it centres on.
};

}  // namespace foothold::editor
