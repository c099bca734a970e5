#pragma once

#include "formats/level_format.h"

namespace foothold {

/// `.txt`: one symbol a tile, in the notation of the Mario AI Framework. Such a level gets the `mario-ai` character.
LevelFormat gridFormat();

}  // namespace foothold
