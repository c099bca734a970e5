// The share of attempts at a level that use each edge and each surface.
#pragma once

#include <map>
#include <span>

#include "metrics/play_chain.h"

namespace foothold {

/// An attempt uses an edge if it tries it, and a surface if it gets onto it, however often.
struct Traffic {
    std::map<Ends, double> edges;  ///< Where there is any.
    std::map<SurfaceIndex, double> surfaces;

    double at(const Ends& ends) const { return edges.contains(ends) ? edges.at(ends) : 0; }
    double on(SurfaceIndex surface) const { return surfaces.contains(surface) ? surfaces.at(surface) : 0; }
};

/// From the expected `visits` to each state. Those give the number of uses exactly; how many of them are repeats is
/// measured on that many random `walks` through the chain.
Traffic trafficOf(const Graph& graph, const PlayChain& chain, std::span<const double> visits, int walks,
                  std::uint64_t seed);

}  // namespace foothold
