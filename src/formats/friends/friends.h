#pragma once

#include <filesystem>

#include "formats/level_format.h"

namespace foothold {

/// The XML of Geometry Friends, with many levels a file.
LevelFormat friendsFormat();

/// Each level keeps all that it was read with and that has not been edited. The game finds levels by their numbers, so
/// they are numbered afresh. Throws `InputError` for a level that is not a co-op one.
std::string friendsXml(const std::vector<Level>& levels);

/// Saves a level into a set, in place of the one called `replaced` or else after the last. The others stay as they
/// are, and the file is made if there is none. Throws `InputError`.
void saveIntoSet(const std::filesystem::path& path, const Level& level, std::string_view replaced = {});

}  // namespace foothold
