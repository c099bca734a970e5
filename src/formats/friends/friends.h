// Reads and writes the level sets of Geometry Friends.
#pragma once

#include <filesystem>

#include "formats/level_format.h"

namespace foothold {

/// The XML of Geometry Friends, with many levels a file.
LevelFormat friendsFormat();

/// Each level keeps all that it was read with and that has not been edited. The game finds levels by their numbers, so
/// they are numbered afresh. Throws `InputError` for a level that is not a co-op one.
std::string friendsXml(const std::vector<Level>& levels);

/// A set of levels with `level` in place of the one called `replaced`, or else after the last.
std::vector<Level> setWith(std::vector<Level> levels, const Level& level, std::string_view replaced);

}  // namespace foothold
