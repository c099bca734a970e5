// Writes a 3D course as glTF.
#pragma once

#include <filesystem>

#include "level/level.h"

namespace foothold {

/// True for a name that ends in .gltf or .glb.
bool namesGltf(const std::filesystem::path& path);

/// Saves the level's 3D course as glTF 2.0 in one file: a node for each thing, with a metre for a tile, and an
/// animation for each mover. Throws `InputError`.
void writeGltf(const std::filesystem::path& path, const Level& level);

}  // namespace foothold
