// The placing of a co-op level's platforms, as a game for tree search.
#pragma once

#include <vector>

#include "coop/flood.h"
#include "generate/coop/gems.h"
#include "generate/generate.h"

namespace foothold {

/// One of Borges's 63 map divisions, counted from the bottom left.
using Division = int;
inline constexpr int kDivisionColumns = 9;
inline constexpr int kDivisionRows = 7;

/// The division of each platform that has been placed so far.
using Arrangement = std::vector<Division>;

/// The game that Borges's generator plays: put each platform in a division of its own, round what is locked.
class Board {
public:
    explicit Board(const GenerationRequest& request);

    std::size_t pieces() const { return pieces_.size(); }
    const Quota& quota() const { return quota_; }
    /// The most points that a level can have with these characters and this quota.
    int bestScore() const;

    /// Where the next platform is clear of all else. If there is no such place, it is left out, and that is the one
    /// move.
    std::vector<Division> movesAfter(const Arrangement& placed) const;
    /// With only the locked gems.
    Level levelOf(const Arrangement& placed) const;

    /// The score that the flood field promises, and less than a point for roomy areas and platforms that are of use.
    double rewardOf(const Arrangement& placed) const;

private:
    Rect boxOf(std::size_t piece, Division division) const;

    Level fixed_;
    std::vector<Platform> pieces_;
    Quota quota_;
};

}  // namespace foothold
