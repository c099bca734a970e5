#include "import/level_files.h"

#include <fmt/core.h>

#include <algorithm>

#include "formats/friends/friends.h"
#include "formats/native/level_json.h"
#include "formats/text/json_input.h"
#include "import/grid/grid_import.h"
#include "import/ldtk/ldtk_import.h"
#include "import/tiled/tiled_import.h"

namespace foothold {
namespace {

std::string extensionList(bool writable) {
    std::vector<std::string_view> extensions;
    for (const LevelFormat& format : levelFormats()) {
        if (!writable || format.write != nullptr)
            extensions.insert(extensions.end(), format.extensions.begin(), format.extensions.end());
    }
    return alternatives(extensions);
}

}  // namespace

const std::vector<LevelFormat>& levelFormats() {
    static const std::vector<LevelFormat> formats{nativeFormat(), tmxFormat(),     tmjFormat(),
                                                  ldtkFormat(),   friendsFormat(), gridFormat()};
    return formats;
}

const LevelFormat* formatOf(const std::filesystem::path& path) {
    const std::string extension = lowered(path.extension().string());
    for (const LevelFormat& format : levelFormats()) {
        if (std::find(format.extensions.begin(), format.extensions.end(), extension) != format.extensions.end())
            return &format;
    }
    return nullptr;
}

LevelFile readLevels(const std::filesystem::path& path, const ReadOptions& options) {
    return readLevels(readSource(path), options);
}

LevelFile readLevels(const Source& source, const ReadOptions& options) {
    const LevelFormat* format = formatOf(source.name);
    // A Tiled map may be called .xml too.
    if (format != nullptr && format->writeAll != nullptr && tmxFormat().recognises(source)) format = nullptr;
    for (const LevelFormat& candidate : levelFormats()) {
        if (format == nullptr && candidate.recognises(source)) format = &candidate;
    }
    if (format == nullptr && options.legend) format = &levelFormats().back();
    if (format == nullptr)
        throw InputError(source.name, {},
                         "this is no kind of level that Foothold reads; it reads " + extensionList(false));
    LevelFile file = format->read(source, options);
    for (Level& level : file.levels) {
        if (level.name.empty()) level.name = std::filesystem::path(source.name).stem().string();
    }
    return file;
}

Level selectLevel(const LevelFile& file, std::string_view fileName, std::string_view nameOrNumber) {
    std::vector<std::string_view> names;
    for (const Level& level : file.levels) {
        if (level.name == nameOrNumber) return level;
        names.push_back(level.name);
    }
    for (std::size_t i = 0; i < file.levels.size(); ++i) {
        if (std::to_string(i + 1) == nameOrNumber) return file.levels[i];
    }
    throw InputError(fileName, {},
                     fmt::format("it has no level {}; choose {}, or a number up to {}", excerpt(nameOrNumber),
                                 alternatives(names), names.size()));
}

std::vector<std::string> warningsFor(const LevelFile& file, const Level& level) {
    std::vector<std::string> warnings = file.warnings;
    std::erase_if(warnings, [&](const std::string& warning) {
        return warning.find(": level \"") != std::string::npos &&
               warning.find(": level " + excerpt(level.name)) == std::string::npos;
    });
    return warnings;
}

const LevelFormat& checkWritable(const std::filesystem::path& path) {
    const LevelFormat* format = formatOf(path);
    if (format == nullptr || format->write == nullptr)
        throw InputError(path.string(), {}, "a level can be saved only as " + extensionList(true));
    return *format;
}

void writeLevel(const std::filesystem::path& path, const Level& level) {
    const LevelFormat& format = checkWritable(path);
    const Source source{path.string(), format.write(level)};
    format.read(source, {Mapping{}});
    writeAtomically(path, source.text);
}

void writeLevels(const std::filesystem::path& path, const std::vector<Level>& levels) {
    const LevelFormat& format = checkWritable(path);
    if (format.writeAll == nullptr)
        throw InputError(path.string(), {}, "only Geometry Friends .xml holds several levels");
    const Source source{path.string(), format.writeAll(levels)};
    format.read(source, {});
    writeAtomically(path, source.text);
}

void checkNotSource(const std::filesystem::path& output, const std::filesystem::path& input) {
    if (std::error_code ignored;
        formatOf(input) != &levelFormats().front() && std::filesystem::equivalent(output, input, ignored))
        throw InputError(output.string(), {},
                         "the level was read from this file, which holds more than Foothold keeps; name another");
}

void saveIntoSet(const std::filesystem::path& path, const Level& level, std::string_view replaced) {
    std::error_code ignored;
    std::vector<Level> levels = std::filesystem::exists(path, ignored) ? readLevels(path).levels : std::vector<Level>{};
    writeLevels(path, setWith(std::move(levels), level, replaced));
}

}  // namespace foothold
