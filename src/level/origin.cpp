#include "level/origin.h"

#include <algorithm>
#include <cmath>

namespace foothold {
namespace {

template <class Part>
bool same(const std::shared_ptr<const Part>& a, const std::shared_ptr<const Part>& b) {
    return a == b || (a && b && *a == *b);
}

}  // namespace

bool Origin::operator==(const Origin& other) const {
    return same(recipe, other.recipe) && same(spine, other.spine) && same(xml, other.xml);
}

Vec3 Strand::at(double x) const {
    const double along = (x - from) / kKnotSpacing;
    const double whole = std::clamp(std::floor(along), 0.0, static_cast<double>(knots.size() - 2));
    const auto knot = static_cast<std::size_t>(whole);
    return knots[knot] + (knots[knot + 1] - knots[knot]) * (along - whole);
}

const Strand& Spine::strandAt(Vec2 place) const {
    const Strand* nearest = &strands.front();
    for (const Strand& strand : strands) {
        if (place.x >= strand.from && place.x <= strand.to() &&
            std::abs(strand.at(place.x).y - place.y) < std::abs(nearest->at(place.x).y - place.y))
            nearest = &strand;
    }
    return *nearest;
}

}  // namespace foothold
