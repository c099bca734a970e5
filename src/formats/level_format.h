#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/text_file.h"
#include "level/level.h"

namespace foothold {

/// What a file holds.
struct LevelFile {
    std::vector<Level> levels;          ///< At least one.
    std::vector<std::string> warnings;  ///< What was guessed or left out, each with its place.
};

/// One kind of level file.
struct LevelFormat {
    std::string_view name;
    std::vector<std::string_view> extensions;  ///< In lower case, with the dot.
    bool (*recognises)(const Source& source);  ///< For a file with none of the known extensions.
    LevelFile (*read)(const Source& source);   ///< Throws `InputError`.
    std::string (*write)(const Level& level);  ///< Null if the format is only read.
};

}  // namespace foothold
