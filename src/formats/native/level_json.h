#pragma once

#include "formats/level_format.h"
#include "formats/native/parameter_json.h"

namespace foothold {

inline constexpr FileKind kLevelFile{"foothold-level", 1};

/// `.foothold`: JSON with one object a line, so that an edit is a one-line diff.
LevelFormat nativeFormat();

}  // namespace foothold
