// The tiles, collision shapes and objects of a Tiled map.
#pragma once

#include "formats/tiled/node.h"
#include "import/importer.h"

namespace foothold {

/// An object's outline in its own pixels.
struct Shape {
    Polygon points;
    bool open = false;  ///< A line, not an area.
    Affine placing{};   ///< To the pixels of what holds the object.
    std::string className{};
};

struct Tile {
    std::string subject;  ///< Its key in a mapping.
    std::string className;
    Properties properties;
    std::vector<Shape> shapes;  ///< From the collision editor.
    Vec2 size;                  ///< Of its image.
    Vec2 offset;
    Vec2 anchor{0, 1};      ///< Where an object's position lies in it, as shares of its size.
    bool fitsGrid = false;  ///< In a layer it is drawn at the size of a cell.
    std::filesystem::path image;
    Vec2 corner;  ///< In that.
};

/// A tile, mirrored as the top bits of its global id say.
struct PlacedTile {
    const Tile* tile = nullptr;
    Affine flip;  ///< From its own pixels to a box of `size`.
    Vec2 size;
};

/// The tilesets of a map or a template.
class Tilesets {
public:
    /// `cell` is the size to assume for the tiles of a tileset whose file is missing. Throws `InputError`.
    Tilesets(const TiledNode& holder, Vec2 cell, Importer& importer);

    /// The id must not be 0. None if no tileset has it.
    std::optional<PlacedTile> find(std::uint32_t globalId);

private:
    struct Set {
        std::uint32_t first = 1;
        std::string name;
        Tile plain;
        std::optional<TiledNode> node;
        std::map<std::uint32_t, TiledNode> described;
        std::map<std::uint32_t, Tile> tiles;
    };

    static Tile tileOf(const Set& set, std::uint32_t id);

    std::vector<Set> sets_;
};

/// An object, with what it leaves out taken from its template.
struct TiledObject {
    const TiledNode& own;
    const TiledNode* base = nullptr;

    std::optional<double> number(const char* key) const {
        return own.number(key) || base == nullptr ? own.number(key) : base->number(key);
    }
    std::string name() const;
    std::string className() const;
    Properties properties() const;
    /// From its own pixels, by its position and its rotation.
    Affine placing() const;
    /// None for a text. A tile's is not known here.
    std::optional<Shape> shape() const;
};

}  // namespace foothold
