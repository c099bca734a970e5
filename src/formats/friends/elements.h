// What the reader and the writer of Geometry Friends XML share.
#pragma once

#include <array>
#include <pugixml.hpp>

#include "formats/text/text_file.h"
#include "level/coop.h"

namespace foothold {

/// A list of obstacles or elevators. The n-th object in it has the id `stem-n`.
struct ObjectList {
    const char* name;
    std::string_view stem;
    Stops blocks = Stops::Both;
    bool moves = false;

    const char* item() const { return moves ? "Elevator" : "Obstacle"; }
};

/// The names say whom an obstacle stops: the green rectangle or the yellow circle.
inline constexpr std::array<ObjectList, 5> kObjectLists{{{"GreenObstacles", "green", Stops::Rectangle},
                                                         {"BlackObstacles", "black"},
                                                         {"YellowObstacles", "yellow", Stops::Circle},
                                                         {"GreenElevators", "green-elevator", Stops::Both, true},
                                                         {"OrangeElevators", "orange-elevator", Stops::Both, true}}};

inline constexpr unsigned kKeepAll =
    pugi::parse_default | pugi::parse_comments | pugi::parse_pi | pugi::parse_doctype | pugi::parse_declaration;

inline const char* startTagOf(Friend who) {
    return who == Friend::Circle ? "BallStartingPosition" : "SquareStartingPosition";
}

inline Vec2 fromPixels(Vec2 pixel) {
    return {pixel.x / kPixelsPerTile - kBorder, kField.top + kBorder - pixel.y / kPixelsPerTile};
}
inline Vec2 toPixels(Vec2 point) {
    return Vec2{point.x + kBorder, kField.top + kBorder - point.y} * kPixelsPerTile;
}

/// True for `Level1`, `Level2` and so on.
bool isLevelElement(pugi::xml_node node);

/// All that Foothold models of one. Throws `InputError`.
Level readLevelElement(const Source& source, pugi::xml_node element);

std::string textOf(pugi::xml_node node, unsigned format);

}  // namespace foothold
