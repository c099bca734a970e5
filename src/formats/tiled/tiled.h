#pragma once

#include "formats/level_format.h"
#include "metrics/analysis.h"

namespace foothold {

/// Tiled's maps in XML, `.tmx`, and in JSON, `.tmj`.
LevelFormat tmxFormat();
LevelFormat tmjFormat();

enum class TiledDialect { Xml, Json };

/// A map that reads back as the same level. With an analysis, its edges are drawn in a group of layers, by their
/// chance.
std::string tiledMap(const Level& level, TiledDialect dialect, const Analysis* heatmap = nullptr);

}  // namespace foothold
