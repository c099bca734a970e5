// Gathers what a Tiled map says about the role of a tile, an object or a layer.
#pragma once

#include "import/tiled/tileset.h"

namespace foothold {

/// Something about a tile, an object or a layer that may say what it is.
struct Clue {
    std::string subject;  ///< Its key in a mapping.
    std::optional<Role> guess;
    bool marksSolidity = false;  ///< It is how this map tells what is solid, so what lacks it may be decoration.
    bool ofTile = false;
};

/// The most particular first.
using Clues = std::vector<Clue>;

Clues cluesOf(const Tile& tile);
/// `tile` may be null.
Clues cluesOf(const TiledObject& object, const Tile* tile);

/// What a layer says of all that is in it.
struct LayerClue {
    std::string subject;
    std::optional<Role> guess;
    bool certain = false;  ///< It is a layer for collision alone, or has a property that says so.

    /// Its own name and properties come before those of its group.
    static LayerClue of(const TiledNode& layer, const LayerClue& group);
};

/// Decides by the first clue that is corrected or says something, or else by the layer, and lists `count` things so.
Role decide(Importer& importer, const Clues& clues, const LayerClue& layer, std::size_t count);

}  // namespace foothold
