#include "formats/tiled/node.h"

#include <fmt/core.h>
#include <algorithm>

#include "formats/text/csv.h"
#include "formats/text/xml_input.h"
#include "formats/tiled/cell_data.h"

namespace foothold {
namespace {

constexpr std::size_t kMostPoints = 10'000;
constexpr double kLargestNumber = 1e10;

}  // namespace

TiledNode TiledNode::parse(std::shared_ptr<const Source> source) {
    const std::string& text = source->text;
    if (!trimmed(text).starts_with('<')) {
        JsonValue root = JsonValue::parse(*source);
        return {std::move(source), nullptr, std::move(root)};
    }
    const std::shared_ptr<pugi::xml_document> document = parseXml(*source, pugi::parse_default);
    return {std::move(source), document, document->document_element()};
}

void TiledNode::fail(std::string_view cause) const {
    if (!isXml()) json().fail(cause);
    throw InputError(source_->name, placeOf(*source_, xml()), cause);
}

std::string TiledNode::kind() const {
    if (isXml()) return xml().name();
    const std::string type = text("type").value_or("");
    return type == "tilelayer" ? "layer" : type;
}

std::optional<std::string> TiledNode::text(const char* key) const {
    if (isXml())
        return xml().attribute(key).empty() ? std::nullopt : std::optional<std::string>(xml().attribute(key).value());
    const std::optional<JsonValue> value = json().given(key);
    return value ? std::optional(value->shown()) : std::nullopt;
}

std::optional<double> TiledNode::number(const char* key) const {
    const std::optional<std::string> written = text(key);
    if (!written) return std::nullopt;
    if (written == "true" || written == "false") return written == "true" ? 1 : 0;
    std::string plain = *written;
    std::ranges::replace(plain, ',', '.');  // As some programs write it in their own locale.
    const std::optional<double> value = numberIn(plain);
    if (!value || std::abs(*value) > kLargestNumber)
        fail(fmt::format("{} must be a number up to {:.0f}, got {}", key, kLargestNumber, excerpt(*written)));
    return value;
}

long TiledNode::whole(const char* key, long least, long most, std::optional<long> usual) const {
    const std::optional<double> value = number(key);
    if (!value && usual) return *usual;
    if (!value) fail(fmt::format("{} is missing", key));
    if (*value != std::floor(*value) || *value < static_cast<double>(least) || *value > static_cast<double>(most))
        fail(fmt::format("{} must be a whole number from {} to {}, got {}", key, least, most, *value));
    return static_cast<long>(*value);
}

std::string TiledNode::className() const {
    const std::string name = text("class").value_or("");
    const bool typeIsKind = !isXml() &&
                            (json().given("objects") || json().given("layers") || json().given("opacity")) &&
                            !json().given("rotation");
    return name.empty() && !typeIsKind ? text("type").value_or("") : name;
}

Properties TiledNode::properties() const {
    Properties all;
    const std::optional<TiledNode> list = child("properties");
    if (list && !isXml() && list->json().isObject()) {  // Before Tiled 1.2.
        for (const auto& [name, value] : list->json().members()) all[name] = value.shown();
    } else if (list) {
        for (const TiledNode& property : (isXml() ? *list : *this).children("property", "properties"))
            all[property.text("name").value_or("")] =
                property.text("value").value_or(isXml() ? property.xml().child_value() : "");
    }
    return all;
}

std::optional<TiledNode> TiledNode::child(const char* name) const {
    if (isXml()) return xml().child(name).empty() ? std::nullopt : std::optional(with(xml().child(name)));
    const std::optional<JsonValue> value = json().given(name);
    return value ? std::optional(with(*value)) : std::nullopt;
}

std::vector<TiledNode> TiledNode::children(const char* tag, const char* key) const {
    std::vector<TiledNode> all;
    if (!isXml()) {
        for (JsonValue& item : json().listAt(key)) all.push_back(with(std::move(item)));
        return all;
    }
    for (const pugi::xml_node element : xml().children()) {
        if (element.type() == pugi::node_element && (tag == nullptr || std::string_view(tag) == element.name()))
            all.push_back(with(element));
        if (all.size() > 1'000'000) fail("an element has more than the limit of 1000000 children");
    }
    return all;
}

std::vector<TiledNode> TiledNode::layers() const {
    std::vector<TiledNode> all = children(nullptr, "layers");
    std::erase_if(all, [](const TiledNode& node) {
        const std::string kind = node.kind();
        return kind != "layer" && kind != "objectgroup" && kind != "imagelayer" && kind != "group";
    });
    return all;
}

bool TiledNode::is(const char* shape) const {
    return child(shape) && text(shape) != "false";
}

std::optional<Polygon> TiledNode::points(const char* shape) const {
    const std::optional<TiledNode> list = child(shape);
    if (!list) return std::nullopt;
    Polygon polygon;
    if (!isXml()) {
        for (const TiledNode& point : children(nullptr, shape))
            polygon.push_back({point.number("x").value_or(0), point.number("y").value_or(0)});
    }
    for (std::string_view rest = isXml() ? trimmed(list->xml().attribute("points").value()) : "";
         !rest.empty() && polygon.size() <= kMostPoints;) {
        const std::string_view pair = rest.substr(0, rest.find(' '));
        rest = trimmed(rest.substr(pair.size()));
        const std::size_t comma = pair.find(',');
        const auto x = numberIn(pair.substr(0, comma));
        const auto y = comma == std::string_view::npos ? std::nullopt : numberIn(pair.substr(comma + 1));
        if (!x || !y || std::max(std::abs(*x), std::abs(*y)) > kLargestNumber)
            list->fail("a point must be two numbers such as 3.5,-2, got " + excerpt(pair));
        polygon.push_back({*x, *y});
    }
    if (polygon.empty() || polygon.size() > kMostPoints)
        list->fail(fmt::format("a shape must have from 1 up to the limit of {} points", kMostPoints));
    return polygon;
}

std::optional<TiledNode::Image> TiledNode::image() const {
    const std::optional<TiledNode> holder = isXml() ? child("image") : *this;
    const std::string file = holder ? holder->text(isXml() ? "source" : "image").value_or("") : "";
    if (file.empty()) return std::nullopt;
    return Image{pathFrom(*source_, file),
                 {holder->number(isXml() ? "width" : "imagewidth").value_or(0),
                  holder->number(isXml() ? "height" : "imageheight").value_or(0)}};
}

std::vector<TiledNode> TiledNode::chunks() const {
    const TiledNode data = isXml() ? child("data").value_or(*this) : *this;
    std::vector<TiledNode> all = data.children("chunk", "chunks");
    const bool holdsCells = isXml() ? !data.xml().child("tile").empty() || !trimmed(data.xml().child_value()).empty()
                                    : child("data").has_value();
    if (all.empty() && holdsCells) all.push_back(*this);
    return all;
}

std::vector<std::uint32_t> TiledNode::cellsOf(const TiledNode& chunk, std::size_t count) const {
    const TiledNode format = isXml() ? child("data").value() : *this;
    const TiledNode data = chunk.child("data").value_or(chunk);
    const std::string encoding = lowered(format.text("encoding").value_or(""));
    std::vector<std::uint32_t> cells;
    try {
        if (encoding == "base64") {
            cells = decodeCells(isXml() ? data.xml().child_value() : data.json().text(),
                                lowered(format.text("compression").value_or("")), count);
        } else if (!isXml()) {
            cells = data.json().codes();
        } else if (encoding == "csv") {
            cells = listedCells(data.xml().child_value(), count);
        } else if (encoding.empty()) {
            for (const pugi::xml_node tile : data.xml().children("tile"))
                cells.push_back(tile.attribute("gid").as_uint());
        } else {
            throw BadCells("the encoding " + excerpt(encoding) + " is unknown");
        }
        if (cells.size() != count)
            throw BadCells(fmt::format("it has {} tiles, and its size calls for {}", cells.size(), count));
    } catch (const BadCells& error) {
        data.fail(fmt::format("layer {}: {}", excerpt(text("name").value_or("")), error.what()));
    }
    return cells;
}

}  // namespace foothold
