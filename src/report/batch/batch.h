// Analyses many files in parallel into CSV tables.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "level/level.h"
#include "level/settings.h"
#include "report/batch/journal.h"

namespace foothold {

/// The files that `paths` name. A folder gives every file in and under it that has a level's extension, sorted by name.
/// What cannot be listed is kept, so that reading it gives its error.
std::vector<std::string> levelFilesIn(const std::vector<std::string>& paths);

struct Batch {
    std::vector<std::string> files;  ///< Of all shards.
    Shard shard;
    Settings settings;
    std::function<std::vector<Level>(const std::string& file)> read;
    std::string howRead;  ///< Whatever `read` depends on, besides the file.
    /// Called in order, from one thread at a time, with any errors of the file just written.
    std::function<void(std::size_t filesDone, std::size_t files, const std::vector<std::string>& errors)> onProgress;
    /// Called first, if an unfinished run is taken up.
    std::function<void(std::size_t filesDone, std::size_t errors)> onResume;
};

/// Analyses the shard's files in parallel and streams their rows, in order, into the CSV tables of `folder`. A file
/// that fails gets a row with its error, and the rest go on. Returns the number of errors. Throws `InputError` only if
/// the tables cannot be written.
std::size_t runBatch(const Batch& batch, const std::filesystem::path& folder);

}  // namespace foothold
