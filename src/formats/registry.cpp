#include "formats/registry.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "formats/grid/grid_reader.h"
#include "formats/json_input.h"
#include "formats/native/level_json.h"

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
    static const std::vector<LevelFormat> formats{nativeFormat(), gridFormat()};
    return formats;
}

const LevelFormat* formatOf(const std::filesystem::path& path) {
    std::string extension = path.extension().string();
    for (char& c : extension) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    for (const LevelFormat& format : levelFormats()) {
        if (std::find(format.extensions.begin(), format.extensions.end(), extension) != format.extensions.end())
            return &format;
    }
    return nullptr;
}

LevelFile readLevels(const std::filesystem::path& path) {
    return readLevels(readSource(path));
}

LevelFile readLevels(const Source& source) {
    const LevelFormat* format = formatOf(source.name);
    for (const LevelFormat& candidate : levelFormats()) {
        if (format == nullptr && candidate.recognises(source)) format = &candidate;
    }
    if (format == nullptr)
        throw InputError(source.name, {},
                         "this is no kind of level that Foothold reads; it reads " + extensionList(false));
    LevelFile file = format->read(source);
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

const LevelFormat& checkWritable(const std::filesystem::path& path) {
    const LevelFormat* format = formatOf(path);
    if (format == nullptr || format->write == nullptr)
        throw InputError(path.string(), {}, "a level can be saved only as " + extensionList(true));
    return *format;
}

void writeLevel(const std::filesystem::path& path, const Level& level) {
    const LevelFormat& format = checkWritable(path);
    const Source source{path.string(), format.write(level)};
    format.read(source);
    writeAtomically(path, source.text);
}

}  // namespace foothold
