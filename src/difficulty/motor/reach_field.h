// Where a new platform could be reached from, and with what chance.
#pragma once

#include <array>
#include <map>
#include <vector>

#include "level/settings.h"
#include "reach/graph/build_graph.h"

namespace foothold {

/// How far simulated players get from one end of a surface, at each height.
class ReachFan {
public:
    static constexpr std::size_t kTries = 64;
    /// Tiles between rows.
    static constexpr double kRowHeight = 0.125;

    /// Plays the longest jumps of several timings, and takes the best for each height and chance. Holds are left out.
    ReachFan(const Graph& graph, SurfaceIndex surface, Steer side, const Settings& settings);

    SurfaceIndex surface() const { return surface_; }
    Steer side() const { return side_; }
    /// The end of the surface.
    Vec2 root() const { return root_; }

    /// The furthest x at which the near corner of a platform with its top at `y` is made with that `chance`. None if no
    /// platform at that height is.
    std::optional<double> limitAt(double y, double chance) const;

    /// Those limits from the lowest height up.
    std::vector<Vec2> contour(double chance) const;

private:
    using Row = std::array<float, kTries>;  ///< Distances from the root, the furthest first.

    void add(const std::vector<std::vector<Vec2>>& paths, double halfWidth);

    SurfaceIndex surface_;
    Steer side_;
    Vec2 root_;
    double bottom_;
    std::vector<Row> rows_;
};

/// The fans round a place in one level, each worked out when it is first wanted.
class ReachField {
public:
    /// Where any surface that touches one of the `visited` places is near, the others are left out.
    ReachField(const Level& level, Settings settings, const std::vector<Rect>& visited = {});

    const Graph& graph() const { return graph_; }

    /// Those of the few nearest surfaces that might reach `box`, from the ends that face it.
    std::vector<const ReachFan*> fansToward(const Rect& box);

    /// Columns over the surfaces near `box`, each up to the ceiling or to the height that is made with that `chance`.
    std::vector<Rect> headroomNear(const Rect& box, double chance) const;

private:
    std::vector<SurfaceIndex> sourcesNear(const Rect& box) const;

    Graph graph_;
    BoxIndex visited_;
    ReachFan inTheOpen_;
    Settings settings_;
    std::map<std::pair<SurfaceIndex, Steer>, ReachFan> fans_;
};

}  // namespace foothold
