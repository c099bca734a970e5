#include "report/batch/batch.h"

#include <algorithm>
#include <set>

#include "base/parallel.h"
#include "formats/native/profile_json.h"
#include "formats/version.h"
#include "import/level_files.h"
#include "report/batch/tables.h"

namespace foothold {
namespace {

namespace fs = std::filesystem;

void collect(const fs::path& folder, std::vector<std::string>& files) {
    std::error_code error;
    std::vector<fs::path> entries;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error))
        entries.push_back(entry->path());
    if (error) files.push_back(folder.string());
    std::sort(entries.begin(), entries.end());
    for (const fs::path& entry : entries) {
        if (entry.filename().string().starts_with('.')) continue;
        if (fs::is_directory(entry, error)) {
            if (!fs::is_symlink(entry, error)) collect(entry, files);  // A link could lead round in a circle.
        } else if (formatOf(entry) != nullptr && !fs::is_other(entry, error)) {
            files.push_back(entry.string());
        }
    }
}

struct FileResult {
    TableRows rows;
    std::vector<std::string> errors;

    void add(const TableRows& more) {
        for (std::size_t i = 0; i < rows.size(); ++i) rows.at(i) += more.at(i);
    }
};

std::uint64_t stampOf(const std::string& file) {
    std::error_code ignored;
    return Digest()
        .with(fs::file_size(file, ignored), fs::last_write_time(file, ignored).time_since_epoch().count())
        .value();
}

std::uint64_t jobOf(const Batch& batch) {
    const Settings& settings = batch.settings;
    const std::string flags =
        inlineObject(withParameters(membersOf(settings.player), settingsParameters(), settings, Idle::Kept)) +
        batch.howRead;
    Digest job = Digest().with(version(), std::string_view(flags), settings.seed);
    for (const std::string& file : batch.files) job = job.with(std::string_view(file));
    return job.value();
}

FileResult resultOf(const Batch& batch, const std::string& file) {
    FileResult result;
    const auto fail = [&](const Subject& subject, const std::string& message) {
        result.add(errorRows(subject, batch.settings, message));
        result.errors.push_back(message);
    };
    std::vector<Level> levels;
    try {
        levels = batch.read(file);
    } catch (const InputError& error) {
        fail({file, "", ""}, error.what());
    }
    for (const Level& level : levels) {
        const Subject subject{file, level.name, level.character.name};
        try {
            if (level.isCoop()) {
                result.add(coopRows(subject, batch.settings, verdictFor(level, batch.settings).completable));
                continue;
            }
            const Analysis analysis = analyse(level, batch.settings.withoutArcs());
            result.add(rowsOf(subject, analysis, pathsOf(analysis), unreachableItemsOf(analysis)));
        } catch (const std::exception& error) {
            fail(subject, located(file, {}, error.what()));
        }
    }
    return result;
}

}  // namespace

std::vector<std::string> levelFilesIn(const std::vector<std::string>& paths) {
    std::vector<std::string> files;
    for (const std::string& path : paths) {
        if (std::error_code error; fs::is_directory(path, error)) {
            collect(path, files);
        } else {
            files.push_back(path);
        }
    }
    std::set<fs::path> seen;
    std::erase_if(files,
                  [&](const std::string& file) { return !seen.insert(fs::path(file).lexically_normal()).second; });
    return files;
}

std::size_t runBatch(const Batch& batch, const fs::path& folder) {
    const std::size_t number = batch.shard.number;
    const std::size_t count = std::max<std::size_t>(batch.shard.count, 1);
    const std::size_t files = (batch.files.size() + count - number) / count;
    const auto fileAt = [&](std::size_t i) -> const std::string& { return batch.files[number - 1 + i * count]; };
    JournalledTables tables(folder, {jobOf(batch), batch.shard, files},
                            [&](std::size_t i) { return stampOf(fileAt(i)); });
    const std::size_t first = tables.done();
    if (first > 0) batch.onResume(first, tables.errors());
    forEachThenInOrder(files - first, [&](std::size_t i) -> std::function<void()> {
        const std::uint64_t stamp = stampOf(fileAt(first + i));
        return [&, stamp, result = resultOf(batch, fileAt(first + i))] {
            tables.add(result.rows, stamp, result.errors.size());
            batch.onProgress(tables.done(), files, result.errors);
        };
    });
    tables.finish();
    return tables.errors();
}

}  // namespace foothold
