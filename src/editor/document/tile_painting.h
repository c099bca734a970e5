// Paints and erases whole tiles of a level.
#pragma once

#include "level/level.h"
#include "level/tiles.h"

namespace foothold::editor {

/// Fills those of the cells that are empty with platforms of that kind, as few as can be.
Level painted(Level level, Cells cells, PlatformKind kind);

/// Cuts the cells out of all that is neither hidden nor locked. What moves, fades or springs goes whole, as entities
/// do.
Level withCellsErased(const Level& level, const Cells& cells);

}  // namespace foothold::editor
