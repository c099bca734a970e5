// Small Tiled, LDtk and grid files for tests.
#pragma once

#include <string>

namespace foothold::test {

/// A Tiled map of 16-pixel tiles, 8 by 4, round `body`. Its tileset has `tiles`.
std::string tmx(const std::string& body, const std::string& tiles = "", const std::string& tilesetAttributes = "");
/// A tile layer for that, from 32 numbers.
std::string tileLayer(const std::string& name, const std::string& cells);

// One small level with a gap, a start and a goal, in each notation.
std::string sampleTmx();
std::string sampleTmj();
std::string sampleLdtk();
std::string sampleLegend();

}  // namespace foothold::test
