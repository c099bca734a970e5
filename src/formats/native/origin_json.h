// A level's recipe, 3D path and source XML as JSON.
#pragma once

#include <string>
#include <vector>

#include "formats/text/json_input.h"
#include "level/level.h"

namespace foothold {

/// From the members `recipe`, `course` and `geometry_friends` of a level. Throws `InputError`.
Origin readOrigin(const JsonValue& level);

/// Those of them that there are, for a level that is `depth` levels in.
std::vector<std::string> membersOf(const Origin& origin, std::size_t depth);

}  // namespace foothold
