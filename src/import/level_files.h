// The list of level formats, and reading or saving a file in any of them.
#pragma once

#include <filesystem>
#include <vector>

#include "formats/level_format.h"
#include "formats/text/input_error.h"

namespace foothold {

/// Every supported format; the native one comes first.
const std::vector<LevelFormat>& levelFormats();

/// The format that the path's extension names, if any.
const LevelFormat* formatOf(const std::filesystem::path& path);

/// Reads any supported file. A level with no name of its own gets the file's. Throws `InputError`.
LevelFile readLevels(const std::filesystem::path& path, const ReadOptions& options = {});
LevelFile readLevels(const Source& source, const ReadOptions& options = {});

/// The level with that name or, failing that, that number from 1. Throws `InputError`.
Level selectLevel(const LevelFile& file, std::string_view fileName, std::string_view nameOrNumber);

/// The file's warnings without those that are about its other levels.
std::vector<std::string> warningsFor(const LevelFile& file, const Level& level);

/// Throws `InputError` unless the extension names a format that can be written.
const LevelFormat& checkWritable(const std::filesystem::path& path);

/// Throws `InputError` if `output` is `input` and that is a file of another program, of which a level keeps only part.
void checkNotSource(const std::filesystem::path& output, const std::filesystem::path& input);

/// Saves atomically, in the format that the extension names. Refuses a level that could not be read back.
/// Throws `InputError`.
void writeLevel(const std::filesystem::path& path, const Level& level);

/// The same for a format that has `writeAll`.
void writeLevels(const std::filesystem::path& path, const std::vector<Level>& levels);

/// Saves a level into a Geometry Friends set, in place of the one called `replaced` or else after the last. The others
/// stay as they are, and the file is made if there is none. Throws `InputError`.
void saveIntoSet(const std::filesystem::path& path, const Level& level, std::string_view replaced = {});

}  // namespace foothold
