#pragma once

#include <cmath>

#include "editor/canvas/sheet.h"

class QKeyEvent;

namespace foothold::editor {

/// Edits snap to this many tiles, or to the fine step while Ctrl is held.
inline constexpr double kSnapsPerTile = 2;
inline constexpr double kFineSnapsPerTile = 20;

/// Where the mouse is.
struct Pointer {
    Vec2 at;
    double pixel = 0;  ///< Tiles in a pixel.
    bool fine = false;

    double step() const { return 1 / (fine ? kFineSnapsPerTile : kSnapsPerTile); }
    double snapped(double value) const {
        const double snaps = fine ? kFineSnapsPerTile : kSnapsPerTile;
        return std::round(value * snaps) / snaps;
    }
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
    /// True if the key was used.
    virtual bool key(const QKeyEvent& /*event*/) { return false; }
};

}  // namespace foothold::editor
