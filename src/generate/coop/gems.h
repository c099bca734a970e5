// Places the gems of a generated co-op level.
#pragma once

#include <array>

#include "base/seeded_random.h"
#include "coop/cells.h"
#include "level/recipe.h"

namespace foothold {

/// How many gems belong in the area of each.
struct Quota {
    int circle = 0;
    int rectangle = 0;
    int together = 0;

    int& operator[](coop::Collector collector) {
        return collector == coop::Collector::Circle ? circle
                                                    : (collector == coop::Collector::Rectangle ? rectangle : together);
    }
};

inline constexpr std::array kOwners{coop::Collector::Together, coop::Collector::Rectangle, coop::Collector::Circle};

/// Ramos's two controls as counts. Each share that is above 0 gets a gem, as far as there are enough.
Quota quotaOf(const Recipe& recipe);

/// The cells of that area where a gem is clear of the platforms, and well out of the reach of any other.
coop::Cells sitesFor(coop::Collector collector, const coop::Areas& areas, const coop::Cells& open);

/// Ramos's gem placement: adds gems to those that the level has, far from each other, until the quota is met. An area
/// that is missing hands its gems to the others.
Level withGems(Level level, Quota quota, const coop::Areas& areas, const coop::Cells& open, SeededRandom& random);

}  // namespace foothold
