#include "formats/native/profile_json.h"

#include <fmt/core.h>

#include <algorithm>

#include "formats/embedded.h"

namespace foothold {
namespace {

/// What reading and writing need to know of characters, or of players.
template <class Profile>
struct Family {
    std::string_view noun;
    FileKind kind;
    const Parameters<Profile>& (*parameters)();
    const std::vector<Profile>& (*presets)();
    /// What a preset's name means in a file of version 2 or less, or of none; null if that has not changed.
    const std::vector<Profile>& (*olderPresets)() = nullptr;

    const Profile* findPreset(std::string_view name) const {
        const auto found =
            std::find_if(presets().begin(), presets().end(), [&](const Profile& p) { return p.name == name; });
        return found == presets().end() ? nullptr : &*found;
    }

    std::string presetNames() const {
        std::vector<std::string_view> names;
        for (const Profile& preset : presets()) names.push_back(preset.name);
        return alternatives(names);
    }

    Profile named(const JsonValue& name) const {
        const Profile* preset = findPreset(name.text());
        if (preset == nullptr)
            name.fail(fmt::format("there is no {} preset {}; use {}", noun, excerpt(name.text()), presetNames()));
        return *preset;
    }

    Profile read(const JsonValue& object, std::string_view fallbackName) const {
        checkHeader(object, kind);
        const auto preset = object.find("preset");
        Profile profile = preset ? named(*preset) : Profile{};
        if (const auto version = object.find("version");
            preset && olderPresets != nullptr && (!version || version->number() <= 2))
            profile = *std::ranges::find(olderPresets(), profile.name, &Profile::name);
        const Profile base = profile;
        readParameters(object, parameters(), profile, {"format", "version", "name", "preset"}, Idle::Kept);
        if (profile != base) profile.name = fallbackName;
        if (const auto name = object.find("name")) profile.name = name->text();
        refuse(object, check(profile));
        return profile;
    }

    Profile read(const Source& source) const {
        return read(JsonValue::parse(source), std::filesystem::path(source.name).stem().string());
    }

    Profile load(std::string_view nameOrPath) const {
        if (const Profile* preset = findPreset(nameOrPath)) return *preset;
        if (std::error_code ignored; !std::filesystem::exists(nameOrPath, ignored)) {
            throw InputError(
                nameOrPath, {},
                fmt::format("this is neither a file nor a {} preset; the presets are {}", noun, presetNames()));
        }
        return read(readSource(nameOrPath));
    }

    std::vector<Profile> readEmbedded(std::string_view folder) const {
        std::vector<Profile> profiles;
        for (const EmbeddedFile& file : embeddedPresets()) {
            if (file.path.starts_with(folder))
                profiles.push_back(read(Source{std::string(file.path), std::string(file.text)}));
        }
        return profiles;
    }

    std::vector<std::string> members(std::vector<std::string> first, const Profile& profile) const {
        first.push_back(member("name", jsonString(profile.name)));
        return withParameters(std::move(first), parameters(), profile, Idle::Kept);
    }

    std::string file(const Profile& profile) const {
        return block('{', members(headerOf(kind), profile), '}', 0) + "\n";
    }
};

const std::vector<Player>& olderPlayerPresets();

constexpr Family<Character> kCharacters{"character", kCharacterFile, characterParameters, characterPresets};
constexpr Family<Player> kPlayers{"player", kPlayerFile, playerParameters, playerPresets, olderPlayerPresets};

const std::vector<Player>& olderPlayerPresets() {
    static const std::vector<Player> presets = kPlayers.readEmbedded("players-v2/");
    return presets;
}

}  // namespace

const std::vector<Character>& characterPresets() {
    static const std::vector<Character> presets = kCharacters.readEmbedded("characters/");
    return presets;
}

const std::vector<Player>& playerPresets() {
    static const std::vector<Player> presets = kPlayers.readEmbedded("players/");
    return presets;
}

Character loadCharacter(std::string_view nameOrPath) {
    return kCharacters.load(nameOrPath);
}

Player loadPlayer(std::string_view nameOrPath) {
    return kPlayers.load(nameOrPath);
}

Character readCharacter(const JsonValue& value) {
    return value.isText() ? kCharacters.named(value) : kCharacters.read(value.about("character"), "custom");
}

std::vector<std::string> membersOf(const Character& character) {
    return kCharacters.members({}, character);
}

Player readPlayer(const JsonValue& value) {
    return value.isText() ? kPlayers.named(value) : kPlayers.read(value.about("player"), "custom");
}

std::vector<std::string> membersOf(const Player& player) {
    return kPlayers.members({}, player);
}

std::string characterFile(const Character& character) {
    return kCharacters.file(character);
}

std::string playerFile(const Player& player) {
    return kPlayers.file(player);
}

}  // namespace foothold
