#include "formats/grid/mario_grid.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

#include "formats/grid/grid_rows.h"
#include "formats/native/profile_json.h"
#include "formats/text/input_error.h"

namespace foothold {
namespace {

/// The engine behind the notation lets the character fall this far below the bottom row.
constexpr double kDeathHeight = -2;

/// Symbols that become platforms. Neighbours of one material merge, so that a pipe is one thing to drag.
struct Material {
    std::string_view symbols;
    std::string_view stem;
    PlatformKind kind;
    Look look;
};

constexpr std::array kMaterials{
    Material{"X", "ground", PlatformKind::Floating, Look::Ground},
    Material{"#D*Bb", "block", PlatformKind::Floating, Look::Stone},
    Material{"SCUL?@Q!", "brick", PlatformKind::Floating, Look::Brick},
    Material{"tT<>[]", "pipe", PlatformKind::Floating, Look::Pipe},
    Material{"%", "ledge", PlatformKind::OneWay, Look::Ground},
};

struct EntitySymbol {
    std::string_view symbols;
    std::string_view stem;
    EntityKind kind;
};

constexpr std::array kEntitySymbols{
    EntitySymbol{"o", "coin", EntityKind::Coin},
    EntitySymbol{"EgGkKrR", "enemy", EntityKind::Enemy},
    EntitySymbol{"yY", "enemy", EntityKind::SpikyEnemy},
};

/// One pixel a tick of that engine, in tiles a second.
constexpr double kPixelPerTick = 30.0 / 16;
/// Things stir when they come onto its screen, this many tiles from the character.
constexpr double kScreenRange = 9;

/// Koopas are tall, the red ones turn at ledges, and a capital but `E` has wings.
void makeWalker(Entity& enemy, char symbol) {
    const auto isOneOf = [&](std::string_view symbols) { return symbols.find(symbol) != std::string_view::npos; };
    enemy.movement = Movement::Walk;
    enemy.speed = 1.75 * kPixelPerTick;
    enemy.width = 1;
    enemy.height = isOneOf("kKrR") ? 1.5 : 0.75;
    enemy.turnsAtLedges = isOneOf("rR");
    enemy.hop = isOneOf("GKRY") ? 3.5 : 0;
    enemy.wakeRange = kScreenRange;
}

constexpr std::string_view kOtherSymbols = "-|12MF";

template <class Meaning, std::size_t N>
const Meaning* meaningOf(char symbol, const std::array<Meaning, N>& meanings) {
    const auto found = std::find_if(meanings.begin(), meanings.end(),
                                    [&](const Meaning& m) { return m.symbols.find(symbol) != std::string_view::npos; });
    return found == meanings.end() ? nullptr : &*found;
}

bool isKnown(char symbol) {
    return kOtherSymbols.find(symbol) != std::string_view::npos || meaningOf(symbol, kMaterials) != nullptr ||
           meaningOf(symbol, kEntitySymbols) != nullptr;
}

struct Cell {
    std::size_t row;
    std::size_t column;
};

class GridReader {
public:
    explicit GridReader(const Source& source) : source_(source) {
        GridRows grid = rowsOf(
            source, isKnown,
            "use - for empty, X for solid, % for one-way, M for the start and F for the finish, or give a legend");
        rows_ = std::move(grid.rows);
        firstLine_ = grid.firstLine;
        if (!grid.title.empty())
            warnings_.push_back(located(source.name, {}, excerpt(grid.title) + " is taken for a title"));
    }

    LevelFile read() {
        level_.character = loadCharacter("mario-ai");
        level_.world = {.deathHeight = kDeathHeight, .hasLeftWall = true, .leftWall = 0};
        readPlatforms();
        readEntities();
        readStart();
        const std::optional<Cell> finish = findMark('F');
        level_.goal.kind = GoalKind::Line;
        level_.goal.x = static_cast<double>(finish ? finish->column : width() - 1);
        return {{std::move(level_)}, std::move(warnings_)};
    }

private:
    std::size_t width() const { return rows_.front().size(); }
    double baseOf(std::size_t row) const { return static_cast<double>(rows_.size() - 1 - row); }
    Place placeOf(Cell cell) const { return {firstLine_ + cell.row, cell.column + 1}; }
    const Material* materialAt(Cell cell) const {
        return rows_[cell.row][cell.column] == '-' ? nullptr : meaningOf(rows_[cell.row][cell.column], kMaterials);
    }
    ObjectId nextId(std::string_view stem) { return {fmt::format("{}-{}", stem, ++counts_[stem])}; }

    void checkCount(std::size_t count, Cell cell) const {
        if (count > kMostObjects)
            throw InputError(source_.name, placeOf(cell),
                             fmt::format("the grid makes more than the limit of {} objects", kMostObjects));
    }

    /// Column by column, each platform is the tallest run of a material, widened while the next column has the same
    /// run. A row of one-way tiles stays one tile high, since each of them can be stood on.
    void readPlatforms() {
        struct Run {
            std::size_t length;
            const Material* material;
            std::size_t platform;
        };
        std::map<std::size_t, Run> before;  // By top row.
        for (std::size_t column = 0; column < width(); ++column) {
            std::map<std::size_t, Run> runs;
            for (std::size_t row = 0, length = 1; row < rows_.size(); row += length) {
                const Material* material = materialAt({row, column});
                length = 1;
                if (material == nullptr) continue;
                const std::size_t longest =
                    material->kind == PlatformKind::OneWay ? 1 : static_cast<std::size_t>(kExtent.max);
                while (length < longest && row + length < rows_.size() &&
                       materialAt({row + length, column}) == material)
                    ++length;

                const auto left = before.find(row);
                if (left != before.end() && left->second.length == length && left->second.material == material &&
                    level_.platforms[left->second.platform].width < kExtent.max) {
                    ++level_.platforms[left->second.platform].width;
                    runs.insert(*left);
                    continue;
                }
                runs.insert({row, {length, material, level_.platforms.size()}});
                level_.platforms.push_back({nextId(material->stem), material->kind, static_cast<double>(column),
                                            baseOf(row) + 1, 1, static_cast<double>(length), material->look});
                checkCount(level_.platforms.size(), {row, column});
            }
            before = std::move(runs);
        }
    }

    char symbolAbove(Cell cell) const { return cell.row > 0 ? rows_[cell.row - 1][cell.column] : '-'; }

    /// The top left tile of a pipe that is two tiles wide and holds a plant.
    bool isPlantMouth(Cell cell) const {
        const auto isPipe = [](char symbol) { return symbol == 'T' || symbol == 't'; };
        const std::string_view row = rows_[cell.row];
        if (row[cell.column] != 'T' || isPipe(symbolAbove(cell)) || cell.column + 1 == width() ||
            !isPipe(row[cell.column + 1]))
            return false;
        const std::size_t before = row.find_last_not_of("Tt", cell.column);
        return (cell.column - (before == std::string_view::npos ? 0 : before + 1)) % 2 == 0;
    }

    std::optional<Entity> entityAt(Cell cell) {
        const char symbol = rows_[cell.row][cell.column];
        const Vec2 foot{static_cast<double>(cell.column) + 0.5, baseOf(cell.row)};
        if (const EntitySymbol* meaning = meaningOf(symbol, kEntitySymbols)) {
            Entity entity{nextId(meaning->stem), meaning->kind, foot.x, foot.y};
            if (entity.isEnemy()) makeWalker(entity, symbol);
            return entity;
        }
        if (isPlantMouth(cell))
            return Entity{.id = nextId("plant"),
                          .kind = EntityKind::Plant,
                          .x = foot.x + 0.5,
                          .y = foot.y + 1,
                          .width = 0.5,
                          .height = 0.875,
                          .speed = kPixelPerTick};
        if (symbol == 'B' || (symbol == '*' && symbolAbove(cell) != '*'))
            return Entity{.id = nextId("cannon"),
                          .kind = EntityKind::Cannon,
                          .x = foot.x,
                          .y = foot.y,
                          .width = 1.5,
                          .height = 0.75,
                          .range = kScreenRange,
                          .shotInterval = 3.33,
                          .shotSpeed = 4 * kPixelPerTick};
        return std::nullopt;
    }

    void readEntities() {
        for (std::size_t column = 0; column < width(); ++column) {
            for (std::size_t row = 0; row < rows_.size(); ++row) {
                std::optional<Entity> entity = rows_[row][column] == '-' ? std::nullopt : entityAt({row, column});
                if (!entity) continue;
                level_.entities.push_back(std::move(*entity));
                checkCount(level_.entities.size(), {row, column});
            }
        }
    }

    /// The last cell with that symbol, reading row by row.
    std::optional<Cell> findMark(char symbol) {
        std::optional<Cell> found;
        std::size_t count = 0;
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            count += static_cast<std::size_t>(std::count(rows_[row].begin(), rows_[row].end(), symbol));
            if (const std::size_t column = rows_[row].rfind(symbol); column != std::string_view::npos)
                found = {row, column};
        }
        if (found && count > 1)
            warnings_.push_back(located(source_.name, placeOf(*found),
                                        fmt::format("{} appears {} times; this last one counts", symbol, count)));
        return found;
    }

    void readStart() {
        if (const std::optional<Cell> mark = findMark('M')) {
            level_.start = {static_cast<double>(mark->column) + 0.5, baseOf(mark->row)};
            return;
        }
        // On the lowest solid run of the first column, or above the top row.
        std::size_t below = rows_.size();
        while (below > 0 && materialAt({below - 1, 0}) == nullptr) --below;
        while (below > 0 && materialAt({below - 1, 0}) != nullptr) --below;
        level_.start = {0.5, baseOf(below) + 1};
    }

    const Source& source_;
    std::vector<std::string_view> rows_;
    std::size_t firstLine_ = 1;
    Level level_;
    std::vector<std::string> warnings_;
    std::map<std::string_view, int> counts_;
};

}  // namespace

bool isMarioGrid(const Source& source) {
    const std::string_view first = std::string_view(source.text).substr(0, source.text.find('\n'));
    return first.size() > 1 && std::all_of(first.begin(), first.end(), isKnown);
}

LevelFile readMarioGrid(const Source& source) {
    return GridReader(source).read();
}

}  // namespace foothold
