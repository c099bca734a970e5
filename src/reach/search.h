#pragma once

#include <map>
#include <optional>
#include <vector>

#include "reach/attempts.h"
#include "reach/launcher.h"

namespace foothold {

/// A move that the search has proved.
struct Find {
    PadIndex pad;
    bool settles = false;  ///< The character can come to rest after the witness's landing.
    Attempts attempts;
};

/// What a search from one situation has shown so far.
struct Finds {
    std::vector<Find> moves;
    /// For each pad hunted in vain, by how many tiles the best try fell short.
    std::map<PadIndex, float> nearestMisses{};

    const Find* to(PadIndex pad) const;
};

/// The moves before a landing that the search goes on from.
struct Lead {
    Witness witness;
    Rect region;  ///< All that they can pass through.
};

/// One situation to search from. Everything it points to must outlive it.
struct Search {
    const Terrain* terrain = nullptr;
    const Table<Surface>* surfaces = nullptr;
    const Abilities* can = nullptr;
    const Site* site = nullptr;
    const Scene* scene = nullptr;  ///< The site's, less any platform that has faded on the way here.
    const Launcher* launcher = nullptr;
    const Lead* lead = nullptr;  ///< None from rest and from the start.
};

/// Tries a fixed spread of plain plans from all over the surface. This finds most moves, and the most forgiving ways
/// of making them. Landings on the site's own surface count only after a lead.
Finds fan(const Search& search);

/// Goes after each of `quarry` that `known` does not settle on, by breeding the plans that come nearest to it.
/// Another seed makes another try.
Finds hunt(const Search& search, const std::vector<PadIndex>& quarry, Finds known, int seed = 0);

/// Adds the moves that go by ladders, springs, walls, and spikes that can be survived.
Finds venture(const Search& search, Finds known);

/// True if such a move with at most `hits` touches the scene's goal region. It is not proved.
bool venturesToGoal(const Search& search, int hits);

/// Looks for the landing on a pad from which a jump toward `heading` goes furthest, if that beats `toBeat`.
Finds huntSpeed(const Search& search, PadIndex index, Steer heading, float toBeat);

/// How far past the end of `pad` a full jump toward `heading` carries, after running on from a landing at `x` with
/// speed `vx`. Very low if there is no time to jump.
float carryAfter(const Abilities& can, const Pad& pad, Steer heading, float x, float vx);

/// The same from rest, with all the run-up that the pad allows.
float carryFromRest(const Abilities& can, const Pad& pad);

}  // namespace foothold
