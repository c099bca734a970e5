// The interface of a mouse tool.
#pragma once

#include <cmath>

#include "editor/canvas/sheet.h"

class QKeyEvent;

namespace foothold::editor {

/// Without snapping, edits still round to this many tiles, so that files hold short numbers.
inline constexpr double kFineStep = 0.05;

/// Where the mouse is.
struct Pointer {
    Vec2 at;
    double pixel = 0;   ///< Tiles in a pixel.
    double grid = 0.5;  ///< What edits snap to, in tiles.
    bool fine = false;  ///< Ctrl is held, which suspends that.
    bool shift = false;

    double step() const { return fine ? kFineStep : grid; }
    double snapped(double value) const { return tidy(std::round(value / step()) * step()); }
    Vec2 snapped(Vec2 point) const { return {snapped(point.x), snapped(point.y)}; }
    /// True once it has gone far enough from `from` for a press to be a drag.
    bool hasLeft(Vec2 from) const { return std::hypot(at.x - from.x, at.y - from.y) > 4 * pixel; }
};

/// What the left mouse button does on the canvas.
class Tool : public Layer {
public:
    /// Returns the cursor to show.
    virtual Qt::CursorShape hover(const Pointer& pointer) = 0;
    virtual void press(const Pointer& pointer) = 0;
    virtual void drag(const Pointer& pointer) = 0;
    virtual void release(const Pointer& /*pointer*/) {}
    /// Takes back the drag in progress.
    virtual void cancel() = 0;
    virtual void leave() {}
    /// The user has chosen it.
    virtual void activate() {}
    /// True if the key was used. Only the snapping and the held keys of `pointer` are set.
    virtual bool key(const QKeyEvent& /*event*/, const Pointer& /*pointer*/) { return false; }
    /// True if a click on an arc singles it out.
    virtual bool picksArcs() const { return false; }
};

}  // namespace foothold::editor
