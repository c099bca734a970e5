// Writes a level as a Tiled map.
#pragma once

#include "formats/level_format.h"

namespace foothold {

enum class TiledDialect { Xml, Json };

// What Tiled has no place for is kept in properties whose names begin with this, and then a parameter's key.
inline constexpr std::string_view kOwnPrefix = "foothold.";
inline constexpr int kExportVersion = 1;

struct MapProperty {
    std::string name;
    std::string_view type;
    std::string value;
};

struct MapObject {
    std::string name;
    std::string_view className;
    Rect box;  ///< In tiles. With no size it is a point.
    std::vector<MapProperty> properties{};
    std::vector<Vec2> line{};
};

/// A group if it has layers.
struct MapLayer {
    std::string name;
    std::string_view colour{};
    std::vector<MapObject> objects{};
    std::vector<MapLayer> layers{};
    std::vector<MapProperty> properties{};
    bool visible = true;
};

/// A property whose name is `key` after Foothold's prefix.
MapProperty ownProperty(std::string_view key, std::string_view type, std::string value);

/// A map that reads back as the same level, with any `extra` layers on top.
std::string tiledMap(const Level& level, TiledDialect dialect, const std::vector<MapLayer>& extra = {});

}  // namespace foothold
