// Turns a level into the triangles of a 3D course.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "level/origin.h"

namespace foothold {

enum class BodyKind { Track, Block, Mover, Spikes, Item, Enemy, Start, Goal, DeathPlane };

/// Anticlockwise from outside.
using Triangle = std::array<Vec3, 3>;

/// One thing of a level, in space.
struct Body3d {
    std::string name;
    BodyKind kind = BodyKind::Track;
    std::vector<Triangle> triangles;
    std::optional<std::size_t> platform{};
    /// For a mover, its shift at even steps of one round trip, and the seconds that this takes.
    std::vector<Vec3> trip{};
    double period = 0;
};

/// The level wound along its spine, or laid straight if it has none. The death plane comes last.
std::vector<Body3d> courseOf(const Level& level);

/// Of unit length; up for a triangle with no area.
Vec3 normalOf(const Triangle& triangle);

}  // namespace foothold
