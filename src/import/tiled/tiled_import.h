// Imports Tiled maps.
#pragma once

#include "formats/level_format.h"

namespace foothold {

/// Tiled's maps in XML, `.tmx`, and in JSON, `.tmj`.
LevelFormat tmxFormat();
LevelFormat tmjFormat();

}  // namespace foothold
