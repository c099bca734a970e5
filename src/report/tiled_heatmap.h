// Exports an analysis as layers of a Tiled map.
#pragma once

#include <filesystem>

#include "metrics/analysis.h"

namespace foothold {

/// Saves a Tiled map with the edges in a group of layers, by their chance. Throws `InputError`.
void writeWithHeatmap(const std::filesystem::path& path, const Level& level, const Analysis& analysis);

}  // namespace foothold
