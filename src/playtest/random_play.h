// Presses random buttons in Box2D, to look for moves that the graph lacks.
#pragma once

#include <compare>
#include <cstdint>
#include <functional>
#include <optional>
#include <stop_token>
#include <vector>

#include "reach/terrain/surface.h"

namespace foothold {

/// Getting from one surface straight to another, or to the goal.
struct Passage {
    SurfaceIndex from;
    std::optional<SurfaceIndex> to;

    friend auto operator<=>(const Passage&, const Passage&) = default;
};

struct RandomPlaySettings {
    std::uint64_t seed = 1;
    double secondsPerSurface = 60;
};

/// Mashes buttons in Box2D from random spots on the fixed ground, and lists the distinct passages that this makes.
/// It sees no edge, plan or witness; the surfaces only give it places to begin and names for where it lands.
std::vector<Passage> playAtRandom(const Terrain& terrain, const Table<Surface>& surfaces,
                                  const RandomPlaySettings& settings, const std::stop_token& stop = {},
                                  const std::function<void()>& surfaceDone = {});

}  // namespace foothold
