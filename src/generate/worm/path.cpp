#include "generate/worm/path.h"

#include <stb/stb_perlin.h>
#include <numbers>

namespace foothold {
namespace {

constexpr double kRightAngle = std::numbers::pi / 2;
constexpr double kAcross = 3;
constexpr double kUp = 1.5;

/// One line through Perlin noise.
class Perlin {
public:
    Perlin(SeededRandom& random, double frequency)
        : frequency_(frequency), from_{random.between(0, 256), random.between(0, 256), random.between(0, 256)} {}

    double at(int step) const {
        return stb_perlin_noise3(static_cast<float>(from_.x + frequency_ * step), static_cast<float>(from_.y),
                                 static_cast<float>(from_.z), 0, 0, 0);
    }

private:
    double frequency_;
    Vec3 from_;
};

Vec3 rounded(Vec3 point) {
    const auto round = [](double value) { return std::round(value * 1000) / 1000; };
    return {round(point.x), round(point.y), round(point.z)};
}

}  // namespace

std::vector<Vec3> crawl(WormShape shape, int steps, SeededRandom& random) {
    const Perlin turns(random, random.between(0.025, 0.06));
    const Perlin slopes(random, random.between(0.03, 0.08));
    const double hilliness = random.between(0.4, 1.1);
    const double hand = random.chance(0.5) ? 1 : -1;
    const double radius = random.between(3, 5.5);
    const double tilt =
        shape == WormShape::Climbing ? 0.5 : (shape == WormShape::Spiral ? (random.chance(0.6) ? 0.3 : -0.3) : 0);
    std::vector<Vec3> points(1);
    double wound = 0;
    for (int step = 0; step < steps; ++step) {
        double heading = kRightAngle * 2.2 * turns.at(step);
        // A bend in the middle, for the branch to go the other way round.
        if (shape == WormShape::Branching)
            heading = heading / 3 + hand * std::sin(4 * kRightAngle * (static_cast<double>(step) / steps - 0.5) / 0.7);
        heading = std::clamp(heading, -kRightAngle, kRightAngle);
        // It widens as it winds, so that no turn lies on another however it is squashed.
        wound += 1 / (radius + 0.35 * wound);
        if (shape == WormShape::Spiral) heading = hand * wound + heading / 8;
        const double pitch = tilt + hilliness * slopes.at(step) * (tilt == 0 ? 1 : 0.5);
        points.push_back(points.back() + Vec3{std::cos(heading) * std::cos(pitch), std::sin(pitch),
                                              std::sin(heading) * std::cos(pitch)});
    }
    return points;
}

std::vector<Vec3> scaled(std::vector<Vec3> points, double mostHeight) {
    const auto [low, high] = std::ranges::minmax(points, {}, &Vec3::y);
    const double height = kUp * (high.y - low.y);
    const double factor = height > mostHeight ? mostHeight / height : 1;
    for (Vec3& point : points) point = {kAcross * point.x, kUp * factor * point.y, kAcross * point.z};
    return points;
}

Strand strandThrough(const std::vector<Vec3>& points, double length) {
    constexpr std::size_t kEvery = 4;
    constexpr int kSlices = 64;
    const auto control = [&](std::size_t i) { return points[std::min(i * kEvery, points.size() - 1)]; };
    Strand strand{0, {points.front()}};
    Vec3 last = points.front();
    double owed = 0;
    for (std::size_t i = 0; i * kEvery + 1 < points.size(); ++i) {
        // The Bézier handles of a Catmull-Rom spline.
        const Vec3 a = control(i);
        const Vec3 d = control(i + 1);
        const Vec3 b = a + (d - control(i == 0 ? 0 : i - 1)) * (1.0 / 6);
        const Vec3 c = d - (control(i + 2) - a) * (1.0 / 6);
        for (int slice = 1; slice <= kSlices && strand.to() < length; ++slice) {
            const double t = static_cast<double>(slice) / kSlices;
            const double s = 1 - t;
            const Vec3 next = a * (s * s * s) + b * (3 * s * s * t) + c * (3 * s * t * t) + d * (t * t * t);
            const double run = std::hypot(next.x - last.x, next.z - last.z);
            owed += run;
            if (owed >= kKnotSpacing) {
                owed -= kKnotSpacing;
                strand.knots.push_back(rounded(next + (last - next) * (owed / run)));
            }
            last = next;
        }
    }
    return strand;
}

Strand branchOf(const Strand& main, std::size_t first, std::size_t last) {
    const Vec3 from = main.knots[first];
    const Vec3 chord{main.knots[last].x - from.x, 0, main.knots[last].z - from.z};
    Strand branch{kKnotSpacing * static_cast<double>(first), {}};
    for (std::size_t i = first; i <= last; ++i) {
        const Vec3 away = main.knots[i] - from;
        const Vec3 foot =
            from + chord * ((away.x * chord.x + away.z * chord.z) / (chord.x * chord.x + chord.z * chord.z));
        branch.knots.push_back(rounded({2 * foot.x - main.knots[i].x, main.knots[i].y, 2 * foot.z - main.knots[i].z}));
    }
    return branch;
}

}  // namespace foothold
