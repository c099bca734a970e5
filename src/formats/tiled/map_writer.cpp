#include "formats/tiled/map_writer.h"

#include <fmt/format.h>
#include <sstream>

#include "formats/level_kind.h"
#include "formats/native/level_json.h"

namespace foothold {
namespace {

constexpr double kPixels = 32;

/// True for a place that the six digits that Tiled keeps of a pixel position would change.
bool isFine(double tiles) {
    return tiles * 4 != std::round(tiles * 4);
}

template <class Owner>
std::vector<MapProperty> propertiesOf(const Owner& owner, const Parameters<Owner>& parameters, bool large) {
    std::vector<MapProperty> properties;
    for (const Parameter<Owner>& parameter : parameters) {
        const std::string_view key = parameter.text.key;
        const ParameterValue value = parameter.get(owner);
        const bool place = key == "x" || key == "y" || key == "width" || key == "height";
        if (!parameter.applies(owner) || (parameter.quiet && value == parameter.get(Owner{})) ||
            (place && !large && !isFine(std::get<double>(value))))
            continue;
        const auto* choice = std::get_if<Choice>(&value);
        if (choice != nullptr) {
            properties.push_back(
                ownProperty(key, "string", std::string(std::get<Choices>(parameter.domain).names.at(choice->index))));
            continue;
        }
        // Tiled keeps 15 digits of a float, and all of a string.
        const std::string text = valueJson(value, parameter.domain);
        properties.push_back(ownProperty(
            key, std::holds_alternative<bool>(value) ? "bool" : (text.size() > 15 ? "string" : "float"), text));
    }
    return properties;
}

class MapWriter {
public:
    MapWriter(const Level& level, const std::vector<MapLayer>& extra) {
        requireSolo(level, level.name, "a co-op level is saved as .foothold or as Geometry Friends .xml");
        const Rect bounds = boundsOf(level).grown(1, 1);
        frame_ = {std::floor(bounds.left), std::floor(bounds.bottom), std::ceil(bounds.right),
                  std::ceil(bounds.top) + 4};
        const bool large = std::max(frame_.width(), frame_.height()) * kPixels >= 1e6;
        frame_.right = std::min(frame_.right, frame_.left + kCoordinate.max);
        frame_.bottom = std::max(frame_.bottom, frame_.top - kCoordinate.max);

        MapLayer platforms{"Platforms", "#8a7f6a"};
        for (const Platform& p : level.platforms) {
            Rect box = boundsOf(p, level.world.deathHeight);
            box.bottom = isGrounded(p) ? std::min(box.bottom, box.top - 1) : box.bottom;
            platforms.objects.push_back(
                {p.id.text, keyOf(roleOf(p.kind)), box, propertiesOf(p, platformParameters(), large)});
        }
        MapLayer entities{"Entities", "#ebbb3c"};
        for (const Entity& e : level.entities)
            entities.objects.push_back(
                {e.id.text, keyOf(roleOf(e.kind)), Rect::at({e.x, e.y}), propertiesOf(e, entityParameters(), large)});
        const Goal& goal = level.goal;
        MapObject flag{"", "goal", goal.kind == GoalKind::Zone ? goal.zone() : Rect::at({goal.x, level.start.y}),
                       propertiesOf(goal, goalParameters(), large)};
        if (const Platform* under =
                goal.kind == GoalKind::Platform ? findPlatform(level.platforms, goal.platform) : nullptr) {
            flag.box = Rect::at({under->x + under->width / 2, under->y});
            flag.properties.push_back(ownProperty("platform", "string", goal.platform.text));
        }
        layers_ = {
            std::move(platforms),
            std::move(entities),
            {"Markers",
             "#6a3fd8",
             {{"", "start", Rect::at(level.start.position()), propertiesOf(level.start, startParameters(), large)},
              flag}}};
        layers_.insert(layers_.end(), extra.begin(), extra.end());

        std::string shell =
            levelJson({level.name, level.description, level.world, level.character, {}, {}, {}, {}, level.origin}, 0);
        std::erase(shell, '\n');
        properties_ = {ownProperty("left", "float", decimal(frame_.left)), ownProperty("level", "string", shell),
                       ownProperty("top", "float", decimal(frame_.top)),
                       ownProperty("version", "int", std::to_string(kExportVersion))};
    }

    std::string xml() {
        pugi::xml_document document;
        pugi::xml_node map = document.append_child("map");
        put(map, headOf());
        addProperties(map, properties_);
        for (const MapLayer& layer : layers_) addLayer(map, layer);
        put(map, tailOf());
        std::ostringstream text;
        document.save(text, " ");
        return std::move(text).str();
    }

    std::string json() {
        std::vector<std::string> members = membersOf(headOf());
        members.insert(members.end(), {field("type", "map"), member("infinite", "false"), member("tilesets", "[]"),
                                       jsonOf(properties_), member("layers", jsonOf(layers_, 1))});
        std::ranges::copy(membersOf(tailOf()), std::back_inserter(members));
        return block('{', members, '}', 0) + "\n";
    }

private:
    /// What both forms write alike.
    using Attributes = std::vector<std::pair<const char*, std::variant<double, std::string>>>;

    Attributes headOf() const {
        return {{"version", "1.8"},        {"orientation", "orthogonal"}, {"renderorder", "right-down"},
                {"width", frame_.width()}, {"height", frame_.height()},   {"tilewidth", kPixels},
                {"tileheight", kPixels}};
    }
    Attributes tailOf() const { return {{"nextlayerid", layerIds_ + 1}, {"nextobjectid", objectIds_ + 1}}; }
    Attributes attributesOf(const MapLayer& layer) {
        Attributes all{{"id", ++layerIds_}, {"name", layer.name}, {"opacity", 1.0}};
        if (!layer.colour.empty()) all.emplace_back("color", std::string(layer.colour));
        return all;
    }
    Attributes attributesOf(const MapObject& o) {
        return {{"id", ++objectIds_},
                {"name", o.name},
                {"type", std::string(o.className)},
                {"x", (o.box.left - frame_.left) * kPixels},
                {"y", (frame_.top - o.box.top) * kPixels},
                {"width", o.box.width() * kPixels},
                {"height", o.box.height() * kPixels}};
    }
    static bool isPoint(const MapObject& object) { return object.box.width() == 0 && object.line.empty(); }

    static void put(pugi::xml_node node, const Attributes& attributes) {
        for (const auto& [key, value] : attributes)
            node.append_attribute(key) =
                (value.index() == 0 ? decimal(std::get<double>(value)) : validUtf8(std::get<std::string>(value)))
                    .c_str();
    }

    static void addProperties(pugi::xml_node node, const std::vector<MapProperty>& properties) {
        pugi::xml_node list = properties.empty() ? pugi::xml_node() : node.append_child("properties");
        for (const auto& [name, type, value] : properties)
            put(list.append_child("property"), {{"name", name}, {"type", std::string(type)}, {"value", value}});
    }

    void addLayer(pugi::xml_node parent, const MapLayer& layer) {
        pugi::xml_node node = parent.append_child(layer.layers.empty() ? "objectgroup" : "group");
        put(node, attributesOf(layer));
        if (!layer.visible) node.append_attribute("visible") = 0;
        addProperties(node, layer.properties);
        for (const MapLayer& inner : layer.layers) addLayer(node, inner);
        for (const MapObject& object : layer.objects) {
            pugi::xml_node element = node.append_child("object");
            put(element, attributesOf(object));
            addProperties(element, object.properties);
            if (isPoint(object)) element.append_child("point");
            std::string points;
            for (const Vec2 p : object.line)
                points += fmt::format("{}{:.1f},{:.1f}", points.empty() ? "" : " ", p.x * kPixels, -p.y * kPixels);
            if (!points.empty()) put(element.append_child("polyline"), {{"points", points}});
        }
    }

    static std::vector<std::string> membersOf(const Attributes& attributes) {
        std::vector<std::string> members;
        for (const auto& [key, value] : attributes)
            members.push_back(std::visit([key = key](const auto& v) { return field(key, v); }, value));
        return members;
    }

    static std::string jsonOf(const std::vector<MapProperty>& properties) {
        std::vector<std::string> items;
        items.reserve(properties.size());
        for (const auto& [name, type, value] : properties)
            items.push_back(inlineObject({field("name", name), field("type", type),
                                          member("value", type == "string" ? jsonString(value) : value)}));
        return member("properties", inlineList(items));
    }

    std::string jsonOf(const MapObject& object) {
        std::vector<std::string> members = membersOf(attributesOf(object));
        members.insert(members.end(), {field("rotation", 0), field("visible", true), jsonOf(object.properties)});
        if (isPoint(object)) members.push_back(field("point", true));
        std::vector<std::string> points;
        points.reserve(object.line.size());
        for (const Vec2 p : object.line)
            points.push_back(fmt::format(R"({{"x": {:.1f}, "y": {:.1f}}})", p.x * kPixels, -p.y * kPixels));
        if (!points.empty()) members.push_back(member("polyline", inlineList(points)));
        return inlineObject(members);
    }

    std::string jsonOf(const std::vector<MapLayer>& layers, std::size_t depth) {
        std::vector<std::string> items;
        for (const MapLayer& layer : layers) {
            std::vector<std::string> members = membersOf(attributesOf(layer));
            std::vector<std::string> objects;
            objects.reserve(layer.objects.size());
            for (const MapObject& object : layer.objects) objects.push_back(jsonOf(object));
            const bool group = !layer.layers.empty();
            members.insert(members.end(),
                           {field("type", group ? "group" : "objectgroup"), field("visible", layer.visible),
                            field("x", 0), field("y", 0), jsonOf(layer.properties),
                            group ? member("layers", jsonOf(layer.layers, depth + 2))
                                  : member("objects", block('[', objects, ']', depth + 2))});
            items.push_back(block('{', members, '}', depth + 1));
        }
        return block('[', items, ']', depth);
    }

    Rect frame_;
    std::vector<MapLayer> layers_;
    std::vector<MapProperty> properties_;
    double layerIds_ = 0;
    double objectIds_ = 0;
};

}  // namespace

MapProperty ownProperty(std::string_view key, std::string_view type, std::string value) {
    return {std::string(kOwnPrefix) + std::string(key), type, std::move(value)};
}

std::string tiledMap(const Level& level, TiledDialect dialect, const std::vector<MapLayer>& extra) {
    MapWriter writer(level, extra);
    return dialect == TiledDialect::Xml ? writer.xml() : writer.json();
}

}  // namespace foothold
