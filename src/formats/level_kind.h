// Refuses a level of the wrong kind, with an error that names the file.
#pragma once

#include <string_view>

#include "level/level.h"

namespace foothold {

/// Throws an `InputError` about `file` with that `cause`, unless the level is for one character.
void requireSolo(const Level& level, std::string_view file, std::string_view cause);
/// The same, unless it is a co-op level.
void requireCoop(const Level& level, std::string_view file, std::string_view cause);

}  // namespace foothold
