// The grips that resize an object or its path.
#pragma once

#include "editor/canvas/tool.h"
#include "editor/document/object_ref.h"

namespace foothold::editor {

/// A grip on a selected object: of its size, or of an end of its path.
struct Handle {
    int x = 0;  ///< Which side it takes along: -1 for the left, 1 for the right.
    int y = 0;  ///< -1 for the bottom, 1 for the top.
    bool ofPath = false;
    Vec2 at{};

    Qt::CursorShape cursor() const;
};

/// `pixel` is the tiles in a pixel.
std::vector<Handle> handlesOf(const Level& level, const ObjectRef& object, double pixel);
std::optional<Handle> handleAt(const std::vector<Handle>& handles, const Pointer& pointer);
void paintHandles(QPainter& painter, const Sheet& sheet, const std::vector<Handle>& handles);

/// The level once the handle has been dragged `by` so much.
Level withHandleDragged(Level level, const ObjectRef& object, const Handle& handle, Vec2 by, const Pointer& pointer);

}  // namespace foothold::editor
