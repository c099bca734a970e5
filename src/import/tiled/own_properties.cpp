#include "import/tiled/own_properties.h"

#include <fmt/core.h>
#include <algorithm>

#include "formats/native/level_json.h"

namespace foothold {
namespace {

const std::string* valueOf(const Properties& properties, std::string_view key) {
    const auto found = properties.find(std::string(kOwnPrefix) + std::string(key));
    return found == properties.end() ? nullptr : &found->second;
}

std::optional<ParameterValue> parsed(const std::string& text, const std::variant<Range, Flag, Choices>& domain) {
    if (const auto* range = std::get_if<Range>(&domain)) {
        const std::optional<double> number = numberIn(text);
        return number && *number >= range->min && *number <= range->max ? std::optional<ParameterValue>(*number)
                                                                        : std::nullopt;
    }
    if (std::holds_alternative<Flag>(domain))
        return text == "true" || text == "false" ? std::optional<ParameterValue>(text == "true") : std::nullopt;
    const std::vector<std::string_view>& names = std::get<Choices>(domain).names;
    const auto found = std::ranges::find(names, text);
    return found == names.end()
               ? std::nullopt
               : std::optional<ParameterValue>(Choice{static_cast<std::size_t>(found - names.begin())});
}

bool isPlace(std::string_view key) {
    return key == "x" || key == "y" || key == "width" || key == "height";
}

template <class Owner>
Owner withProperties(Owner owner, const Parameters<Owner>& parameters, const Properties& properties,
                     const TiledNode& node) {
    for (const auto& [name, text] : properties) {
        const std::string_view key = std::string_view(name).substr(std::min(kOwnPrefix.size(), name.size()));
        const bool known =
            key == "role" || key == "platform" ||
            std::ranges::any_of(parameters, [&](const Parameter<Owner>& p) { return p.text.key == key; });
        if (name.starts_with(kOwnPrefix) && !known)
            node.fail(fmt::format("the property {} names no parameter of this object", excerpt(name)));
    }
    const Owner placed = std::exchange(owner, Owner{});
    for (const Parameter<Owner>& parameter : parameters) {
        const std::string_view key = parameter.text.key;
        const std::string* text = valueOf(properties, key);
        const std::optional<ParameterValue> value =
            text != nullptr ? parsed(*text, parameter.domain) : parameter.get(placed);
        if (!value) node.fail(fmt::format("the property {}{} cannot be {}", kOwnPrefix, key, excerpt(*text)));
        // Tiled keeps six digits of a place. The exact one counts unless the object has been moved.
        const bool moved =
            isPlace(key) && std::abs(std::get<double>(*value) - std::get<double>(parameter.get(placed))) >
                                0.002 + 1e-5 * std::abs(node.number("x").value_or(0)) / 32 +
                                    1e-5 * std::abs(node.number("y").value_or(0)) / 32;
        if (parameter.applies(owner)) parameter.set(owner, moved ? parameter.get(placed) : *value);
    }
    return owner;
}

}  // namespace

std::optional<Vec2> readOwnMap(const TiledNode& map, LevelDraft& draft) {
    const Properties properties = map.properties();
    const std::string* version = valueOf(properties, "version");
    if (version == nullptr) return std::nullopt;
    if (numberIn(*version).value_or(kExportVersion + 1) > kExportVersion)
        map.fail("a newer Foothold exported this map; use that one");
    const auto need = [&](std::string_view key) -> const std::string& {
        if (valueOf(properties, key) == nullptr)
            map.fail(fmt::format("the map's property {}{} is missing", kOwnPrefix, key));
        return *valueOf(properties, key);
    };
    const Source shell{map.source().name + " (property foothold.level)", need("level")};
    draft.level() = readLevel(JsonValue::parse(shell));
    draft.keepWorld();
    return Vec2{numberIn(need("left")).value_or(0), numberIn(need("top")).value_or(0)};
}

bool addOwnObject(const TiledNode& node, const Properties& properties, Rect box, Role role, const std::string& name,
                  std::string_view where, LevelDraft& draft) {
    if (std::ranges::none_of(
            properties, [](const auto& p) { return p.first.starts_with(kOwnPrefix) && p.first != "foothold.role"; }))
        return false;
    const Vec2 foot{tidy(box.centre().x), tidy(box.bottom)};
    const Vec2 size{tidy(box.width()), tidy(box.height())};
    if (const auto kind = platformKindOf(role)) {
        Platform platform = withProperties<Platform>({{}, *kind, tidy(box.left), tidy(box.top), size.x, size.y},
                                                     platformParameters(), properties, node);
        platform.id.text = name;
        draft.add(platform, where);
    } else if (const auto sort = entityKindOf(role)) {
        Entity entity = withProperties<Entity>({{}, *sort, foot.x, foot.y}, entityParameters(), properties, node);
        entity.id.text = name;
        draft.add(entity, where);
    } else if (role == Role::Start) {
        draft.addBox(Rect::at(withProperties<Start>({foot.x, foot.y}, startParameters(), properties, node).position()),
                     role, where);
    } else if (role == Role::Goal) {
        Goal goal = withProperties<Goal>({GoalKind::Zone, {}, tidy(box.left), tidy(box.top), size.x, size.y},
                                         goalParameters(), properties, node);
        if (const std::string* id = valueOf(properties, "platform"); id != nullptr && goal.kind == GoalKind::Platform)
            goal.platform.text = *id;
        draft.addGoal(goal);
    }
    return true;
}

}  // namespace foothold
