#pragma once

#include "formats/import/level_draft.h"
#include "formats/tiled/node.h"

namespace foothold {

// What Tiled has no place for is kept in properties whose names begin with this, and then a parameter's key.
inline constexpr std::string_view kOwnPrefix = "foothold.";
inline constexpr int kExportVersion = 1;

/// Sets the name, the world and the character of a map that Foothold exported, and returns where its top left corner
/// is. None for any other map. Throws `InputError`.
std::optional<Vec2> readOwnMap(const TiledNode& map, LevelDraft& draft);

/// Adds an object that has such properties, with their values. False if it has none. Throws `InputError`.
bool addOwnObject(const TiledNode& node, const Properties& properties, Rect box, Role role, const std::string& name,
                  std::string_view where, LevelDraft& draft);

}  // namespace foothold
