// The `boundary` model, which rates a jump by how many of the character's longest arcs reach.
#pragma once

#include <stop_token>

#include "difficulty/boundary/curve.h"
#include "difficulty/boundary/placements.h"
#include "difficulty/ratings.h"
#include "level/settings.h"

namespace foothold {

/// The arcs of one pair, to draw.
struct ArcDrawing {
    struct Line {
        std::vector<Vec2> path;
        bool reaches = false;
    };
    Placement placement;  ///< Where moving platforms were taken to be.
    std::vector<Line> boundary;
    std::vector<Line> samples;
};

/// The model of Aramini, *An AI assisted framework for the design of 2D platformers*, chapters 4 and 5.
class BoundaryModel {
public:
    /// The terrain must outlive the model.
    BoundaryModel(const Terrain& terrain, Settings settings);

    const Ballistics& ballistics() const { return ballistics_; }

    /// Weight and probability, but not where failed tries land. `key` picks the random numbers.
    Rating rate(const Ledge& source, const Ledge& target, std::uint64_t key) const;

    ArcDrawing draw(const Ledge& source, const Ledge& target, int samplesAnArc) const;

    /// Rates every move. Throws `Cancelled`.
    Ratings rate(const Graph& graph, const std::stop_token& stop = {}) const;

private:
    /// The placement with the lowest weight, then those next to it if the target moves.
    std::vector<Placement> easiestPlacements(const Ledge& source, const Ledge& target) const;

    const Terrain* obstacles_;
    Settings settings_;
    Ballistics ballistics_;
};

}  // namespace foothold
