#include "import/grid/grid_import.h"

#include <fmt/core.h>
#include <algorithm>

#include "formats/grid/grid_rows.h"
#include "formats/grid/mario_grid.h"
#include "formats/native/profile_json.h"
#include "import/level_draft.h"
#include "import/role_guess.h"

namespace foothold {
namespace {

namespace fs = std::filesystem;

/// Larger JSON files in the folder are not looked at.
constexpr std::uintmax_t kLargestLegend = 100'000;

struct Meaning {
    Role role = Role::Ignore;
    bool outside = false;  ///< It is no part of the level.
    bool moves = false;
};

using Legend = std::map<char, Meaning>;

Meaning meaningOf(const JsonValue& list) {
    std::set<std::string> tags;
    for (const JsonValue& tag : list.items()) tags.insert(lowered(trimmed(tag.text())));
    std::optional<Role> role;
    for (const std::string& tag : tags) {
        // These say how a thing behaves or looks, and not what it is.
        const bool aside = tag == "moving" || tag == "platform" || (tag == "ground" && tags.contains("passable")) ||
                           (tag == "hazard" && tags.contains("cannon"));
        if (!aside) role = moreTelling(role, guessRole(tag));
    }
    if (role == Role::PowerUp) role = Role::Coin;  // What it gives is unknown.
    if (tags.contains("solid") && entityKindOf(role.value_or(Role::Ignore)) && role != Role::Enemy) role = Role::Solid;
    const bool outside = tags.contains("null");
    return {outside ? Role::Solid : role.value_or(Role::Ignore), outside, tags.contains("moving")};
}

Legend readLegend(const Source& source) {
    Legend legend;
    for (const auto& [symbol, tags] : JsonValue::parse(source).get("tiles", R"("tiles": {"X": ["solid"]})").members()) {
        if (symbol.size() != 1) tags.fail(fmt::format("the symbol {} must be one ASCII character", excerpt(symbol)));
        legend[symbol.front()] = meaningOf(tags);
    }
    // Some legends of the corpus leave it out.
    legend.try_emplace('-');
    return legend;
}

std::vector<fs::path> legendsIn(const fs::path& folder) {
    std::vector<fs::path> found;
    std::error_code error;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        std::error_code ignored;
        if (lowered(entry->path().extension().string()) != ".json" || !entry->is_regular_file(ignored) ||
            entry->file_size(ignored) > kLargestLegend)
            continue;
        try {
            // By how it begins, so that a legend with a typo in it is reported and not passed over.
            std::string text = readSource(entry->path(), Legacy::TakeAsWestern).text;
            std::erase_if(text, [](char c) { return c == ' ' || c == '\t' || c == '\n'; });
            if (text.find(R"("tiles":{")") != std::string::npos && text.find(R"("tilewidth")") == std::string::npos)
                found.push_back(entry->path());
        } catch (const InputError&) {
            continue;
        }
    }
    std::ranges::sort(found);
    return found;
}

/// A folder of thousands of grids is listed once, and not for each of them.
std::vector<fs::path> legendsBeside(const fs::path& grid) {
    std::error_code error;
    if (!fs::is_regular_file(grid, error)) return {};
    const fs::path folder = grid.has_parent_path() ? grid.parent_path() : ".";
    const std::pair key{folder, fs::last_write_time(folder, error)};
    // A folder's time is coarse, so one that has only just changed may change again unseen.
    const bool settled = fs::file_time_type::clock::now() - key.second > std::chrono::seconds(2);
    thread_local std::optional<std::pair<std::remove_const_t<decltype(key)>, std::vector<fs::path>>> last;
    if (!settled || !last || last->first != key) last = {settled ? key : decltype(key){}, legendsIn(folder)};
    return last->second;
}

std::optional<fs::path> legendFor(const Source& source) {
    std::vector<fs::path> found = legendsBeside(source.name);
    if (found.size() > 1) {
        const std::string stem = lowered(fs::path(source.name).stem().string());
        const auto fits = [&](const fs::path& legend) { return stem.starts_with(lowered(legend.stem().string())); };
        if (std::ranges::count_if(found, fits) != 1) {
            throw InputError(source.name, {},
                             fmt::format("both {} and {} could be its legend; name one with --legend",
                                         excerpt(found[0].filename().string()), excerpt(found[1].filename().string())));
        }
        std::erase_if(found, std::not_fn(fits));
    }
    return found.empty() ? std::nullopt : std::optional(found.front());
}

LevelFile readGrid(const Source& source, const ReadOptions& options) {
    const std::optional<fs::path> path = options.legend ? options.legend : legendFor(source);
    if (!path) return readMarioGrid(source);
    Importer importer(source, options);
    const std::optional<Source> text = importer.readAlso(*path);
    Legend legend = readLegend(text ? *text : readSource(*path));
    const GridRows grid = rowsOf(
        source, [&](char symbol) { return legend.contains(symbol); },
        "it is not in the legend " + excerpt(path->filename().string()));
    if (!grid.title.empty()) importer.warn({}, excerpt(grid.title) + " is taken for a title");
    const auto height = static_cast<double>(grid.rows.size());
    importer.spendCells(static_cast<double>(grid.width) * height);

    std::map<char, std::size_t> counts;
    for (const std::string_view row : grid.rows) {
        for (const char symbol : row) ++counts[symbol];
    }
    for (const auto& [symbol, count] : counts) {
        Meaning& meaning = legend.at(symbol);
        const std::string subject = fmt::format("symbol {}", symbol);
        meaning.role = importer.decide(subject, meaning.role, count);
        meaning.outside = meaning.outside && meaning.role == Role::Solid;
        if (meaning.outside)
            importer.warn(subject, "what is outside the level is taken as solid, and as deadly under a pit");
        if (meaning.moves && platformKindOf(meaning.role))
            importer.warn(subject, "a moving platform stands still, over all the tiles that it is drawn in");
    }

    const auto isOpen = [&](char symbol) { return !platformKindOf(legend.at(symbol).role); };
    const auto wraps = [&](std::string_view row) { return !row.empty() && isOpen(row.front()) && isOpen(row.back()); };
    if (grid.rows.size() > 2 * grid.width && std::ranges::any_of(grid.rows, wraps))
        importer.warn({},
                      "its sides are taken for walls; if the game wraps round from one to the other, ways are missed");

    LevelDraft draft(importer, {}, Rect{0, 0, static_cast<double>(grid.width), height});
    draft.level().character = loadCharacter("mario-ai");
    for (std::size_t row = 0; row < grid.rows.size(); ++row) {
        for (std::size_t column = 0; column < grid.rows[row].size(); ++column) {
            const Meaning& meaning = legend.at(grid.rows[row][column]);
            const bool underPit = meaning.outside && row > 0 && column < grid.rows[row - 1].size() &&
                                  !platformKindOf(legend.at(grid.rows[row - 1][column]).role);
            draft.addCell({{0, height}}, static_cast<int>(column), static_cast<int>(row),
                          underPit ? Role::Spikes : meaning.role);
        }
    }
    draft.finish();
    return importer.finish();
}

}  // namespace

LevelFormat gridFormat() {
    return {"Text grid", {".txt"}, isMarioGrid, readGrid, nullptr};
}

}  // namespace foothold
