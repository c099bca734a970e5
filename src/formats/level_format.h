// The interface that every level file format implements.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/art.h"
#include "formats/native/mapping_json.h"
#include "formats/text/text_file.h"
#include "level/level.h"

namespace foothold {

/// The most levels that one file may hold.
inline constexpr std::size_t kMostLevels = 10'000;

/// How a file of another program is to be read.
struct ReadOptions {
    std::optional<Mapping> mapping{};  ///< In place of the one that is found with the file.
    std::optional<std::filesystem::path> legend{};
    bool withArt = false;
};

/// One sort of thing in such a file, and what it was taken for.
struct Finding {
    std::string subject;  ///< Its key in a mapping.
    Role guess = Role::Ignore;
    Role role = Role::Ignore;
    std::size_t count = 0;
};

/// What a file holds.
struct LevelFile {
    std::vector<Level> levels;          ///< At least one.
    std::vector<std::string> warnings;  ///< What was guessed or left out, each with its place.
    std::vector<Finding> findings{};
    std::vector<Art> art{};                             ///< For each level, if it was asked for and the format has any.
    std::vector<std::filesystem::path> dependencies{};  ///< The other files that count, even if they are not there.
};

/// One kind of level file.
struct LevelFormat {
    std::string_view name;
    std::vector<std::string_view> extensions;  ///< In lower case, with the dot.
    bool (*recognises)(const Source& source);  ///< For a file with none of the known extensions.
    LevelFile (*read)(const Source& source, const ReadOptions& options);  ///< Throws `InputError`.
    std::string (*write)(const Level& level);                             ///< Null if the format is only read.
    std::string (*writeAll)(const std::vector<Level>& levels) = nullptr;  ///< If a file holds several.
};

/// Of one layer or grid, and of all of a file's.
inline constexpr double kMostCellsInLayer = 4'000'000;
inline constexpr double kMostCellsInFile = 40'000'000;

}  // namespace foothold
