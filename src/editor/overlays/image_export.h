// Saves a level and its overlay as PNG or SVG.
#pragma once

#include <filesystem>

#include "editor/overlays/coop_overlay.h"
#include "editor/overlays/overlay_state.h"
#include "formats/art.h"

namespace foothold::editor {

/// Draws the whole level with the state's overlay, its legend and the verdict, as PNG or SVG by the path's extension.
/// Needs no window. Throws `InputError`.
void exportImage(const std::filesystem::path& path, const Level& level, OverlayState state,
                 const std::shared_ptr<const Art>& art);

/// The same for a co-op level, which it judges first.
void exportCoopImage(const std::filesystem::path& path, const Level& level, CoopView view);

/// Throws the error that `exportImage` would for the path's extension.
void checkImageName(const std::filesystem::path& path);

}  // namespace foothold::editor
