#include "difficulty/boundary/factors.h"

#include <algorithm>
#include <cmath>

namespace foothold {

double movingFactor(double speed) {
    return std::sqrt(speed + 1);
}

double fadingFactor(double fadeTime) {
    return fadeTime <= 0 || fadeTime > 9 ? 1 : 1 / std::log10(fadeTime + 1);
}

double fallingFactor(double fallSpeed, double targetLength) {
    return fallSpeed / (2 * std::log(targetLength + 1) / std::log(5));
}

ArcCount countOf(const ArcSet& set, const Ledge& target) {
    const double falling = set.shape() == JumpShape::Falling ? fallingFactor(set.fallSpeed(), target.length()) : 1;
    return {
        set.shape(), set.generated(), set.reaching(),
        movingFactor(set.source().speed) * movingFactor(target.speed) * fadingFactor(set.source().fadeTime) * falling};
}

double weightOf(const ArcCount& count) {
    if (count.reaching == 0) return kHeaviestWeight;
    return std::clamp(count.coefficient * count.generated / count.reaching, 1.0, kHeaviestWeight);
}

}  // namespace foothold
