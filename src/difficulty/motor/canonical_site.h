// Turns a site so that a jump and its mirror image are the very same problem.
#pragma once

#include <deque>

#include "reach/search/witness.h"
#include "reach/terrain/site.h"

namespace foothold {

/// The way in which a move from the site's surface to `target` goes. Mirroring the level reverses it.
Steer headingOf(const Site& site, PadIndex target);

/// A copy of a site with the middle of its surface at the origin, mirrored if `heading` is left, and rounded to a fine
/// grid. Sites that differ only in place and direction give the same bits, so any search gives the same answer.
/// Pads keep their indices. Only those with that heading are in reach.
class CanonicalSite {
public:
    /// The site must have a surface of its own.
    CanonicalSite(const Site& original, Steer heading);
    CanonicalSite(const CanonicalSite&) = delete;
    CanonicalSite& operator=(const CanonicalSite&) = delete;
    ~CanonicalSite() = default;

    const Site& site() const { return site_; }

    /// Takes a launch and a plan from here back to the original site.
    void restore(Launch& launch, Plan& plan) const;

private:
    float xOf(float x) const;
    float yOf(float y) const;
    std::pair<float, float> spanOf(float left, float right) const;
    Block blockOf(const Block& block) const;
    Blocks blocksOf(const Blocks& blocks) const;
    Track trackOf(Track track) const;

    double middle_;
    float floor_;
    bool mirrored_;
    std::deque<Track> tracks_;  ///< The pads point to these.
    Site site_;
};

}  // namespace foothold
