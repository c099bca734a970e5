#include "import/tiled/clues.h"

#include <fmt/core.h>
#include <algorithm>

#include "formats/text/csv.h"
#include "import/role_guess.h"

namespace foothold {
namespace {

std::optional<Role> guessOf(const std::string& name, const std::string& written) {
    const std::string key = lowered(name);
    const std::string value = lowered(trimmed(written));
    if (key == "bodytype" || key == "body_type") return value.empty() ? std::nullopt : std::optional(Role::Solid);
    if (key == "foothold.role") return guessRole(value).value_or(Role::Ignore);
    const std::optional<Role> named = key == "floating" ? Role::OneWay : guessRole(name);
    if (value == "true" || value == "yes" || (value == "1" && named == Role::Solid)) return named;
    if (value == "false" || value == "no" || value == "0")
        return named == Role::Solid ? std::optional(Role::Ignore) : std::nullopt;
    return key == "type" || key == "kind" || key == "role" || named == Role::Solid ? guessRole(written) : std::nullopt;
}

/// The property that says most.
std::optional<Clue> clueAmong(const Properties& properties) {
    std::optional<Clue> best;
    bool marks = false;
    for (const auto& [name, value] : properties) {
        const std::optional<Role> guess =
            name.starts_with("foothold.") && name != "foothold.role" ? std::nullopt : guessOf(name, value);
        marks = marks || guess == Role::Solid;
        if (guess && (!best || moreTelling(best->guess, guess) != best->guess))
            best = Clue{fmt::format("property {}={}", name, value), guess};
    }
    if (best) best->marksSolidity = marks;
    return best;
}

/// A class or a name that says only "solid" yields to a property that says more.
void addBoth(Clue named, const Properties& properties, Clues& clues) {
    const std::optional<Clue> property = clueAmong(properties);
    const bool yields = property && named.guess == Role::Solid;
    if (yields) clues.push_back(*property);
    if (!named.subject.ends_with(' ')) clues.push_back(std::move(named));
    if (property && !yields) clues.push_back(*property);
}

}  // namespace

Clues cluesOf(const Tile& tile) {
    Clues clues{{tile.subject, std::nullopt}};
    addBoth({"class " + tile.className, guessRole(tile.className)}, tile.properties, clues);
    if (!tile.shapes.empty()) {
        const std::string& name = tile.shapes.front().className;
        clues.push_back({name.empty() ? "tiles with collision shapes" : "class " + name,
                         guessRole(name).value_or(Role::Solid), true});
    }
    for (Clue& clue : clues) clue.ofTile = true;
    return clues;
}

Clues cluesOf(const TiledObject& object, const Tile* tile) {
    Clues clues{{"object " + object.own.text("id").value_or("0"), std::nullopt}};
    addBoth({"class " + object.className(), guessRole(object.className())}, object.properties(), clues);
    if (!object.name().empty()) clues.push_back({"name " + object.name(), guessRole(object.name())});
    if (tile != nullptr) std::ranges::copy(cluesOf(*tile), std::back_inserter(clues));
    return clues;
}

LayerClue LayerClue::of(const TiledNode& layer, const LayerClue& group) {
    const std::string name = layer.text("name").value_or("");
    const std::optional<Clue> property = clueAmong(layer.properties());
    const bool scrolls = layer.number("parallaxx").value_or(1) != 1 || layer.number("parallaxy").value_or(1) != 1;
    LayerClue clue{"layer " + name,
                   property ? property->guess : guessRole(layer.text("class").value_or("") + " " + name),
                   property || lowered(name).find("colli") != std::string::npos ||
                       lowered(name).find("solid") != std::string::npos};
    if (!property && (scrolls || group.guess == Role::Ignore)) clue.guess = Role::Ignore;
    if (!clue.guess) clue.guess = group.guess;
    clue.certain = clue.certain || group.certain;
    return clue;
}

Role decide(Importer& importer, const Clues& clues, const LayerClue& layer, std::size_t count) {
    const std::optional<Role> corrected = importer.correctionOf(layer.subject);
    const Role ofLayer = corrected.value_or(layer.guess.value_or(Role::Solid));
    const bool silenced = ofLayer == Role::Ignore && (corrected || layer.certain);
    const Clue* unknown = nullptr;
    for (const Clue& clue : clues) {
        // The same tile may serve as scenery, as ground and as a ladder; then the layer knows better.
        const bool outranked =
            clue.ofTile && (ofLayer == Role::Ignore || (clue.guess == Role::Solid && ofLayer != Role::Solid));
        if (importer.correctionOf(clue.subject) ? !(silenced && clue.guess) : clue.guess && !silenced && !outranked)
            return importer.decide(clue.subject, clue.guess.value_or(Role::Ignore), count);
        if (unknown == nullptr && !clue.guess &&
            (clue.subject.starts_with("class ") || clue.subject.starts_with("name ")))
            unknown = &clue;
    }
    // What is unknown is listed by its own name, so that it can be corrected.
    if (unknown != nullptr && !corrected && !layer.guess) return importer.decide(unknown->subject, Role::Ignore, count);
    return importer.decide(layer.subject, layer.guess.value_or(Role::Ignore), count);
}

}  // namespace foothold
