// One way to read Tiled's XML and its JSON.
#pragma once

#include <map>
#include <pugixml.hpp>
#include <variant>

#include "base/polygon.h"
#include "formats/text/json_input.h"

namespace foothold {

using Properties = std::map<std::string, std::string, std::less<>>;

/// An element of a Tiled file, in its XML or its JSON form. Every function throws `InputError`.
class TiledNode {
public:
    /// The root of a map, a tileset or a template. It keeps the source alive.
    static TiledNode parse(std::shared_ptr<const Source> source);

    const Source& source() const { return *source_; }
    bool isXml() const { return std::holds_alternative<pugi::xml_node>(node_); }

    /// As XML names it: `map`, `layer`, `objectgroup`, `imagelayer`, `group` and so on.
    std::string kind() const;
    std::optional<std::string> text(const char* key) const;
    /// True and false count as 1 and 0.
    std::optional<double> number(const char* key) const;
    /// It must be there unless it has a `usual` value.
    long whole(const char* key, long least, long most, std::optional<long> usual = std::nullopt) const;
    /// Its `class`, or its `type` as older versions call it.
    std::string className() const;
    Properties properties() const;

    std::optional<TiledNode> child(const char* name) const;
    std::vector<TiledNode> children(const char* tag, const char* key) const;
    std::vector<TiledNode> layers() const;
    /// True for an object that is marked as an ellipse, a point or a text.
    bool is(const char* shape) const;
    std::optional<Polygon> points(const char* shape) const;

    struct Image {
        std::filesystem::path path;
        Vec2 size;
    };
    std::optional<Image> image() const;

    /// The pieces of a tile layer that hold cells: its chunks, or else itself.
    std::vector<TiledNode> chunks() const;
    /// The `count` tile ids of one of those, in this layer's encoding.
    std::vector<std::uint32_t> cellsOf(const TiledNode& chunk, std::size_t count) const;

    [[noreturn]] void fail(std::string_view cause) const;

private:
    using Node = std::variant<pugi::xml_node, JsonValue>;

    TiledNode(std::shared_ptr<const Source> source, std::shared_ptr<const pugi::xml_document> document, Node node)
        : source_(std::move(source)), document_(std::move(document)), node_(std::move(node)) {}
    TiledNode with(Node node) const { return {source_, document_, std::move(node)}; }
    pugi::xml_node xml() const { return std::get<pugi::xml_node>(node_); }
    const JsonValue& json() const { return std::get<JsonValue>(node_); }

    std::shared_ptr<const Source> source_;
    std::shared_ptr<const pugi::xml_document> document_;
    Node node_;
};

}  // namespace foothold
