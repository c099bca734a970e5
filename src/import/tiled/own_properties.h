// Reads back the properties that Foothold writes into a Tiled map.
#pragma once

#include "formats/tiled/map_writer.h"
#include "formats/tiled/node.h"
#include "import/level_draft.h"

namespace foothold {

/// Sets the name, the world and the character of a map that Foothold exported, and returns where its top left corner
/// is. None for any other map. Throws `InputError`.
std::optional<Vec2> readOwnMap(const TiledNode& map, LevelDraft& draft);

/// Adds an object that has such properties, with their values. False if it has none. Throws `InputError`.
bool addOwnObject(const TiledNode& node, const Properties& properties, Rect box, Role role, const std::string& name,
                  std::string_view where, LevelDraft& draft);

}  // namespace foothold
