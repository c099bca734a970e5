#include "formats/report/batch.h"

#include <algorithm>
#include <set>

#include "formats/registry.h"
#include "formats/report/tables.h"
#include "reach/parallel.h"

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
    std::vector<TableRows> rows;
    std::vector<std::string> errors;
};

FileResult resultOf(const Batch& batch, const std::string& file) {
    FileResult result;
    const auto fail = [&](const Subject& subject, const std::string& message) {
        result.rows.push_back(errorRows(subject, batch.settings, message));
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
                result.rows.push_back(coopRows(subject, batch.settings, verdictFor(level, batch.settings).completable));
                continue;
            }
            const Analysis analysis = analyse(level, batch.settings);
            result.rows.push_back(rowsOf(subject, analysis, pathsOf(analysis), lostItemsOf(analysis)));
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

void runBatch(const Batch& batch, const fs::path& folder) {
    TableWriter writer(folder);
    forEachThenInOrder(batch.files.size(), [&](std::size_t i) -> std::function<void()> {
        return [&, i, result = resultOf(batch, batch.files[i])] {
            for (const TableRows& rows : result.rows) writer.add(rows);
            batch.onProgress(i + 1, result.errors);
        };
    });
    writer.finish();
}

}  // namespace foothold
