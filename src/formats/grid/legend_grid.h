#pragma once

#include "formats/level_format.h"

namespace foothold {

/// Reads a grid by a legend of the Video Game Level Corpus: the one that the options name, or else one in its folder.
/// None if there is no such. Throws `InputError`.
std::optional<LevelFile> readWithLegend(const Source& source, const ReadOptions& options);

}  // namespace foothold
