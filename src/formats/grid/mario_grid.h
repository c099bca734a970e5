// Reads text grids in the notation of the Mario AI Framework.
#pragma once

#include "formats/level_format.h"

namespace foothold {

/// True if the first line has only that notation's symbols.
bool isMarioGrid(const Source& source);
/// The level gets the `mario-ai` character. Throws `InputError`.
LevelFile readMarioGrid(const Source& source);

}  // namespace foothold
