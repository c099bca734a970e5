#include "formats/native/mapping_json.h"

#include "formats/native/profile_json.h"

namespace foothold {

Mapping readMapping(const Source& source) {
    const JsonValue root = JsonValue::parse(source);
    checkHeader(root, kMappingFile);
    root.allowOnly({"format", "version", "tile_size", "character", "roles"});
    Mapping mapping;
    if (const auto size = root.find("tile_size")) {
        mapping.tileSize = size->number();
        refuse(root, checkRange({"tile_size", "", "pixels", ""}, kTileSize, *mapping.tileSize));
    }
    if (const auto character = root.find("character")) mapping.character = readCharacter(*character);
    if (const auto roles = root.find("roles")) {
        const Choices choices{{kRoleKeys.begin(), kRoleKeys.end()}};
        for (const auto& [subject, role] : roles->members())
            mapping.roles[subject] =
                static_cast<Role>(std::get<Choice>(readValue(role, excerpt(subject), choices)).index);
    }
    return mapping;
}

std::string mappingFile(const Mapping& mapping) {
    std::vector<std::string> members = headerOf(kMappingFile);
    if (mapping.tileSize) members.push_back(field("tile_size", *mapping.tileSize));
    std::vector<std::string> roles;
    roles.reserve(mapping.roles.size());
    for (const auto& [subject, role] : mapping.roles) roles.push_back(field(subject, keyOf(role)));
    members.push_back(member("roles", block('{', roles, '}', 1)));
    if (mapping.character) members.push_back(member("character", block('{', membersOf(*mapping.character), '}', 1)));
    return block('{', members, '}', 0) + "\n";
}

Mapping mappingFor(const std::filesystem::path& level) {
    const std::filesystem::path path = mappingPathFor(level);
    std::error_code ignored;
    return std::filesystem::is_regular_file(path, ignored) ? readMapping(readSource(path)) : Mapping{};
}

std::filesystem::path mappingPathFor(const std::filesystem::path& level) {
    constexpr int kFoldersUp = 3;
    std::error_code ignored;
    std::filesystem::path folder = std::filesystem::absolute(level, ignored).lexically_normal().parent_path();
    for (int up = 0; up <= kFoldersUp; ++up, folder = folder.parent_path()) {
        if (std::filesystem::is_regular_file(folder / kMappingName, ignored)) return folder / kMappingName;
    }
    return level.parent_path() / kMappingName;
}

}  // namespace foothold
