// Reads and writes `.foothold` levels.
#pragma once

#include "formats/level_format.h"
#include "formats/native/parameter_json.h"

namespace foothold {

inline constexpr FileKind kLevelFile{"foothold-level", 3};

/// `.foothold`: JSON with one object a line, so that an edit is a one-line diff.
LevelFormat nativeFormat();

/// A level as a JSON object, in its own file or `depth` levels into another.
Level readLevel(const JsonValue& root);
std::string levelJson(const Level& level, std::size_t depth);

}  // namespace foothold
