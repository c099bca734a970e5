// Imports LDtk projects.
#pragma once

#include "formats/level_format.h"

namespace foothold {

/// LDtk projects, from version 1.0, with every level of every world.
LevelFormat ldtkFormat();

}  // namespace foothold
