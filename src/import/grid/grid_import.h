// Imports text grids, with or without a legend.
#pragma once

#include "formats/level_format.h"

namespace foothold {

/// `.txt`, one symbol a tile. It is read by the Video Game Level Corpus legend that the options name, or else by one in
/// its folder, or else as the notation of the Mario AI Framework.
LevelFormat gridFormat();

}  // namespace foothold
