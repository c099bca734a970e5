// Finds where each co-op character can stand.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "base/index.h"
#include "coop/arena.h"

namespace foothold::coop {

/// Tiles from one place that a character is tried at to the next.
inline constexpr double kStride = 0.25;
inline constexpr std::size_t kStops = 151;
/// The heights that the rectangle is tried in.
inline constexpr std::array kShapes{kFlattest, 1.95, 2.45, kSquare, 3.95, 4.95, kTallest};

/// Somewhere to stand still.
struct Spot {
    Vec2 foot;
    double height = 0;             ///< Of the rectangle, be it the one that stands or the one that is stood on.
    std::array<double, 2> room{};  ///< How far it can go to the left and to the right in that shape.

    double roomToward(double way) const { return room[way < 0 ? 0 : 1]; }
};

struct Ledge;
using LedgeIndex = Index<Ledge>;

/// All the spots that a character can go between and come back, by rolling, sliding, morphing or riding.
struct Ledge {
    Friend who = Friend::Circle;
    std::optional<LedgeIndex> carrier{};  ///< The circle rides the rectangle, which is on this ledge.
    bool lift = false;                    ///< It is on an elevator that goes to and fro.
    std::vector<Spot> spots{};
    Gems gems = 0;  ///< Those that are touched from it.
};

/// The ledges of both characters, and how to find the one at a place.
class Ledges {
public:
    /// The spots of one character in one shape at one height.
    struct Row {
        Friend who = Friend::Circle;
        double y = 0;
        double height = 0;
        bool lift = false;
        std::optional<std::size_t> under{};  ///< For a seat on the rectangle, that one's row.
        std::array<bool, kStops> stands{};
        std::array<std::optional<LedgeIndex>, kStops> ledges{};
        std::vector<std::size_t> links{};  ///< Rows that can be changed to without moving sideways.
    };

    explicit Ledges(const Arena& arena);

    const Table<Ledge>& all() const { return ledges_; }
    const Ledge& operator[](LedgeIndex index) const { return ledges_[index]; }

    /// The one on firm ground that a character which stands there is on.
    std::optional<LedgeIndex> at(Friend who, Vec2 foot, double height) const;

    /// The rows that a falling character may land on or pass, as it likes: lifts, and the rectangle's top.
    const std::vector<Row>& optionalLandings(Friend who) const { return optionalLandings_[who]; }

private:
    /// Returns the first of them: one for the circle, and one in each shape for the rectangle.
    std::size_t addRows(const Arena& arena, Friend who, double y, const Rect* lift);
    void addLift(const Arena& arena, Friend who, const Rect& box, Vec2 trip);
    void addSeats(const Arena& arena);
    void link(std::size_t a, std::size_t b);
    void gather(const Arena& arena, std::size_t row, std::size_t stop);

    std::vector<Row> rows_;
    Table<Ledge> ledges_;
    ByFriend<std::vector<Row>> optionalLandings_;
};

}  // namespace foothold::coop
