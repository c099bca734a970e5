// Reads and writes mapping files, which correct the guesses of an import.
#pragma once

#include <filesystem>
#include <map>

#include "formats/native/parameter_json.h"
#include "formats/role.h"

namespace foothold {

inline constexpr FileKind kMappingFile{"foothold-mapping", 1};
inline constexpr std::string_view kMappingName = "foothold-mapping.json";
inline constexpr Range kTileSize{1, 4096};

/// A project's corrections to what is guessed of its files.
struct Mapping {
    /// By subject, such as `layer Walls` or `class coin`.
    std::map<std::string, Role, std::less<>> roles;
    std::optional<double> tileSize;  ///< Pixels in one of Foothold's tiles.
    std::optional<Character> character;

    friend bool operator==(const Mapping&, const Mapping&) = default;
};

/// Throws `InputError`.
Mapping readMapping(const Source& source);
std::string mappingFile(const Mapping& mapping);

/// The nearest one in the level's folder or the three above it; else where one would go, beside the level.
std::filesystem::path mappingPathFor(const std::filesystem::path& level);

/// What that file holds; an empty mapping if it is not there. Throws `InputError`.
Mapping mappingFor(const std::filesystem::path& level);

}  // namespace foothold
