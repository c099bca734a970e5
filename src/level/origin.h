// What a level remembers of where it came from: a 3D path, or the XML that it was read from.
#pragma once

#include <string>
#include <vector>

#include "level/level.h"
#include "level/recipe.h"

namespace foothold {

/// A point of a 3D course, in tiles; y points up.
struct Vec3 {
    double x = 0;
    double y = 0;
    double z = 0;

    friend bool operator==(const Vec3&, const Vec3&) = default;
    friend Vec3 operator+(Vec3 a, Vec3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
    friend Vec3 operator-(Vec3 a, Vec3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
    friend Vec3 operator*(Vec3 a, double factor) { return {a.x * factor, a.y * factor, a.z * factor}; }
};

/// Tiles from one knot to the next, seen from above.
inline constexpr double kKnotSpacing = 2;
inline constexpr std::size_t kMostKnots = 10'000;
inline constexpr std::size_t kMostStrands = 16;

/// A path through space. Its length from above is the level's x.
struct Strand {
    double from = 0;          ///< The x of its first knot.
    std::vector<Vec3> knots;  ///< At least two.

    double to() const { return from + kKnotSpacing * static_cast<double>(knots.size() - 1); }
    /// Past its ends it runs straight on.
    Vec3 at(double x) const;
    friend bool operator==(const Strand&, const Strand&) = default;
};

/// How a level is wound through space. It says nothing of platforms, so every edit of the level is one of the course.
struct Spine {
    std::vector<Strand> strands;  ///< The main one, then any branches.

    /// The one that a place of the level belongs to: the nearest in height of those that pass it.
    const Strand& strandAt(Vec2 place) const;
    friend bool operator==(const Spine&, const Spine&) = default;
};

/// A Geometry Friends level as it was read, so that what Foothold does not model is written back.
struct ForeignXml {
    std::string level;  ///< Its element.
    std::string file;   ///< The document round it, with every level's element emptied.

    friend bool operator==(const ForeignXml&, const ForeignXml&) = default;
};

}  // namespace foothold
