#include "import/tiled/tileset.h"

#include <fmt/core.h>
#include <algorithm>
#include <numbers>

namespace foothold {
namespace {

constexpr std::uint32_t kFlippedAcross = 0x8000'0000;
constexpr std::uint32_t kFlippedDown = 0x4000'0000;
constexpr std::uint32_t kTransposed = 0x2000'0000;
constexpr std::uint32_t kIdBits = 0x0FFF'FFFF;

Vec2 anchorOf(const std::string& alignment) {
    if (alignment == "unspecified") return {0, 1};
    return {alignment.ends_with("left") ? 0 : (alignment.ends_with("right") ? 1 : 0.5),
            alignment.starts_with("top") ? 0 : (alignment.starts_with("bottom") ? 1 : 0.5)};
}

}  // namespace

std::string TiledObject::name() const {
    const std::string name = own.text("name").value_or("");
    return name.empty() && base != nullptr ? base->text("name").value_or("") : name;
}

std::string TiledObject::className() const {
    return own.className().empty() && base != nullptr ? base->className() : own.className();
}

Properties TiledObject::properties() const {
    Properties all = own.properties();
    if (base != nullptr) all.merge(base->properties());
    return all;
}

Affine TiledObject::placing() const {
    // Clockwise, with y down. The rounding makes quarter turns exact.
    const double angle = number("rotation").value_or(0) * std::numbers::pi / 180;
    const double cosine = std::round(std::cos(angle) * 1e12) / 1e12;
    const double sine = std::round(std::sin(angle) * 1e12) / 1e12;
    return {{cosine, sine}, {-sine, cosine}, {own.number("x").value_or(0), own.number("y").value_or(0)}};
}

std::optional<Shape> TiledObject::shape() const {
    const Vec2 size{number("width").value_or(0), number("height").value_or(0)};
    Shape shape{cornersOf(size), false, placing(), className()};
    for (const TiledNode* node : {base, &own}) {
        if (node == nullptr) continue;
        if (node->is("text")) return std::nullopt;
        if (node->is("ellipse") || node->is("capsule")) shape.points = ellipseIn(size);
        if (node->is("point")) shape.points = {{}};
        const std::optional<Polygon> line = node->points("polyline");
        shape.points = node->points("polygon").value_or(line.value_or(shape.points));
        shape.open = line ? line->front() != line->back() : shape.open;
    }
    return shape;
}

Tilesets::Tilesets(const TiledNode& holder, Vec2 cell, Importer& importer) {
    std::vector<TiledNode> entries = holder.children("tileset", "tilesets");
    if (const auto only = holder.child("tileset"); only && entries.empty()) entries.push_back(*only);
    for (const TiledNode& entry : entries) {
        Set set{static_cast<std::uint32_t>(entry.whole("firstgid", 1, kIdBits)), {}, {}, entry, {}, {}};
        set.plain.size = cell;
        if (const std::optional<std::string> reference = entry.text("source")) {
            const std::filesystem::path path = pathFrom(holder.source(), *reference);
            std::optional<Source> source = importer.readAlso(path);
            set.node = source ? std::optional(TiledNode::parse(std::make_shared<const Source>(std::move(*source))))
                              : std::nullopt;
            set.name = path.stem().string();
            if (!source)
                importer.warn("tileset " + excerpt(*reference),
                              "its file is missing, so the classes, properties and shapes of its tiles are unknown");
        }
        if (const std::optional<TiledNode>& node = set.node) {
            set.name = node->text("name").value_or(set.name);
            set.plain.size = {node->number("tilewidth").value_or(cell.x), node->number("tileheight").value_or(cell.y)};
            set.plain.anchor = anchorOf(node->text("objectalignment").value_or("unspecified"));
            set.plain.fitsGrid = node->text("tilerendersize") == "grid";
            if (const auto offset = node->child("tileoffset"))
                set.plain.offset = {offset->number("x").value_or(0), offset->number("y").value_or(0)};
            for (const TiledNode& tile : node->children("tile", "tiles"))
                set.described.emplace(tile.whole("id", 0, kIdBits), tile);
        }
        sets_.push_back(std::move(set));
    }
    std::ranges::stable_sort(sets_, {}, &Set::first);
}

Tile Tilesets::tileOf(const Set& set, std::uint32_t id) {
    Tile tile = set.plain;
    tile.subject = fmt::format("tile {}/{}", set.name, id);
    if (const auto sheet = set.node ? set.node->image() : std::nullopt) {
        const double margin = set.node->number("margin").value_or(0);
        const double spacing = set.node->number("spacing").value_or(0);
        const double columns = std::max(set.node->number("columns").value_or(std::floor(
                                            (sheet->size.x - margin + spacing) / std::max(tile.size.x + spacing, 1.0))),
                                        1.0);
        tile.image = sheet->path;
        tile.corner = {margin + std::fmod(id, columns) * (tile.size.x + spacing),
                       margin + std::floor(id / columns) * (tile.size.y + spacing)};
    }
    if (!set.described.contains(id)) return tile;
    const TiledNode& node = set.described.at(id);
    tile.className = node.className();
    tile.properties = node.properties();
    if (const auto image = node.image()) {
        tile.image = image->path;
        tile.corner = {node.number("x").value_or(0), node.number("y").value_or(0)};
        tile.size = {node.number("width").value_or(image->size.x), node.number("height").value_or(image->size.y)};
        if (tile.size.x <= 0 || tile.size.y <= 0) tile.size = set.plain.size;
    }
    if (const auto group = node.child("objectgroup")) {
        for (const TiledNode& object : group->children("object", "objects")) {
            const std::optional<Shape> shape = TiledObject{object}.shape();
            if (shape && shape->points.size() > 1) tile.shapes.push_back(*shape);
        }
    }
    return tile;
}

std::optional<PlacedTile> Tilesets::find(std::uint32_t globalId) {
    const std::uint32_t id = globalId & kIdBits;
    const auto after = std::ranges::upper_bound(sets_, id, {}, &Set::first);
    if (after == sets_.begin()) return std::nullopt;
    Set& set = after[-1];
    auto known = set.tiles.find(id - set.first);
    if (known == set.tiles.end()) known = set.tiles.emplace(id - set.first, tileOf(set, id - set.first)).first;

    PlacedTile placed{&known->second, {}, {std::max(known->second.size.x, 1.0), std::max(known->second.size.y, 1.0)}};
    if ((globalId & kTransposed) != 0) placed = {placed.tile, {{0, 1}, {1, 0}, {}}, {placed.size.y, placed.size.x}};
    if ((globalId & kFlippedAcross) != 0) placed.flip = placed.flip.then({{-1, 0}, {0, 1}, {placed.size.x, 0}});
    if ((globalId & kFlippedDown) != 0) placed.flip = placed.flip.then({{1, 0}, {0, -1}, {0, placed.size.y}});
    return placed;
}

}  // namespace foothold
