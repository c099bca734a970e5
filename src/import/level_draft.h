// Builds a valid level from the tiles and objects of a map.
#pragma once

#include "import/importer.h"
#include "import/slabs.h"

namespace foothold {

/// The cells of a layer: where the top left corner of cell (0, 0) is, and their size, in tiles. Rows go down.
struct Lattice {
    Vec2 corner;
    Vec2 cell{1, 1};

    Rect boxOf(int column, int row) const {
        const Vec2 at = corner + Vec2{column * cell.x, -row * cell.y};
        return {at.x, at.y - cell.y, at.x + cell.x, at.y};
    }
    friend bool operator==(const Lattice&, const Lattice&) = default;
};

/// Gathers what a reader finds, in tiles with y up, and makes a valid level of it. Every function throws `InputError`.
class LevelDraft {
public:
    /// `frame` is the extent of the map, whose sides are walls; none if it has no end.
    LevelDraft(Importer& importer, std::string name, std::optional<Rect> frame);

    /// For what a reader knows better, such as the character. The start and the goal count only once they are marked.
    Level& level() { return level_; }
    /// The world is then left as it is.
    void keepWorld() { keepsWorld_ = true; }

    void addCell(const Lattice& lattice, int column, int row, Role role);
    /// A point is a box with no size. `name` becomes the id if it can.
    void addBox(const Rect& box, Role role, std::string_view where, std::string_view name = {});
    void addPolygon(const Polygon& polygon, Role role, std::string_view where, std::string_view name = {});
    void add(Platform platform, std::string_view where);
    void add(Entity entity, std::string_view where);
    void addGoal(const Goal& goal) { goals_.push_back(goal); }
    void addSprite(const std::filesystem::path& image, Sprite sprite);

    bool hasTerrain() const;
    /// Hands the level to the importer.
    void finish();

private:
    struct Cell {
        int column;
        int row;
        Role role;
    };

    void mergeCells(const Lattice& lattice, std::vector<Cell>& cells);
    void nameObjects();
    void placeStart(const Rect& frame);
    void placeGoal(const Rect& frame);
    void warn(const std::string& cause);

    Importer* importer_;
    Level level_;
    std::optional<Rect> frame_;
    bool keepsWorld_ = false;
    std::vector<std::pair<Lattice, std::vector<Cell>>> grids_;
    std::size_t cells_ = 0;
    std::vector<Rect> starts_;
    std::vector<Goal> goals_;
    Art art_;
    std::map<std::filesystem::path, std::size_t> images_;
};

}  // namespace foothold
