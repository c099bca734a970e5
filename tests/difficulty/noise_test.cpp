// Each noise for each kind of jump, against Aramini's 5.1 worked out by hand or integrated numerically.
#include <gtest/gtest.h>

#include <cmath>
#include <functional>
#include <numbers>

#include "support/boundary.h"

namespace foothold::test {
namespace {

constexpr int kSamples = 100'000;
constexpr double kNear = 0.004;

/// Ps = 10, Rt = 0.05 s, epsilon = 0.5 and k = 1. At 5 tiles/s, delta is 1.1, sigma 0.55 and the lead 0.25; at rest,
/// 0.1, 0.05 and 0.
Player playerWith(Noise noise, double skill = 10) {
    return {.noise = noise, .skill = skill, .takeoffLead = 0.05, .noiseEpsilon = 0.5, .noiseK = 1};
}

double chance(const Character& character, const Ledge& source, const Ledge& target, const Player& player) {
    return boundaryRating(character, source, target, player, kSamples).probability.value;
}

double phi(double z) {
    return std::erfc(-z / std::numbers::sqrt2) / 2;
}

/// The plain character's height, a distance after a jump.
double heightAfter(double distance) {
    return 2 * distance - distance * distance / 2;
}

/// The share of two-jump samples for which `works(back, late)`, averaged over the arcs from rest and from a run-up.
double integrate(Noise noise, const std::function<bool(double, double)>& works) {
    constexpr double kStep = 0.005;
    const auto mass = [&](double x, double mean, double sigma) {
        return phi((x + kStep / 2 - mean) / sigma) - phi((x - kStep / 2 - mean) / sigma);
    };
    std::vector<std::pair<double, double>> lates;
    for (int i = -500; i < 500; ++i) {
        const double late = (i + 0.5) * kStep;
        lates.emplace_back(late, noise == Noise::Uniform ? (std::abs(late) < 0.55 ? kStep / 1.1 : 0)
                                                         : (mass(late, 0.25, 0.55) + mass(late, -0.25, 0.55)) / 2);
    }
    double total = 0;
    for (int i = 0; i < 600; ++i) {
        const double back = (i + 0.5) * kStep;
        double weight = (back < 0.1 ? kStep / 0.1 : 0) + (back < 1.1 ? kStep / 1.1 : 0);
        if (noise != Noise::Uniform)
            weight =
                2 * mass(back, 0, 0.05) + mass(back, 0.25, 0.55) / (noise == Noise::Gaussian ? 1 : phi(0.25 / 0.55));
        for (const auto& [late, share] : lates) total += works(back, late) ? weight / 2 * share : 0;
    }
    return total;
}

constexpr std::array kNoises{Noise::Uniform, Noise::Gaussian, Noise::GaussianResampled};

TEST(Noises, ASingleJumpWithHalfATileToSpare) {
    const auto over = [](Noise noise) {
        return chance(plainCharacter(), {0, 10, 0}, {13.5, 20, 0}, playerWith(noise));
    };
    const double onAndNear = phi(0.25 / 0.55) - phi(-0.25 / 0.55);
    EXPECT_NEAR(over(Noise::Uniform), (1 + 0.5 / 1.1) / 2, kNear);
    EXPECT_NEAR(over(Noise::Gaussian), (1 + onAndNear) / 2, kNear);
    EXPECT_NEAR(over(Noise::GaussianResampled), (1 + onAndNear / phi(0.25 / 0.55)) / 2, kNear);
}

TEST(Noises, UniformNoiseCoversAtMostHalfThePlatform) {
    EXPECT_NEAR(chance(plainCharacter(), {0, 1.5, 0}, {5, 9, 0}, playerWith(Noise::Uniform)), (1 + 0.5 / 0.75) / 2,
                kNear);
}

TEST(Noises, ADoubleJumpErrsTwiceAndSharesItsChanceWithTheArcsThatFail) {
    // Over 7.5 tiles only the two late double jumps of the six arcs reach.
    for (const Noise noise : kNoises) {
        const double share = integrate(noise, [](double back, double late) {
            return heightAfter(4 + late) + heightAfter(7.5 + back - 4 - late) > 0;
        });
        EXPECT_NEAR(chance(jumpingTwice(plainCharacter()), {0, 10, 0}, {17.5, 25, 0}, playerWith(noise)), share * 2 / 6,
                    kNear)
            << nameOf(noise);
    }
}

TEST(Noises, AReentrantJumpErrsAtBothTakeOffs) {
    // The apex is 2 tiles out, and the target's end 1.
    for (const Noise noise : kNoises) {
        const double share = integrate(noise, [](double back, double late) {
            const double beyond = 1 - back + late;
            return beyond >= 0 && heightAfter(std::max(2 + late, 0.0)) + heightAfter(beyond) > 3.3;
        });
        EXPECT_NEAR(chance(jumpingTwice(plainCharacter()), {0, 10, 0}, {-1, 12, 3.3, 0.25}, playerWith(noise)), share,
                    kNear)
            << nameOf(noise);
    }
}

TEST(Noises, AFallWithOneTileToSpare) {
    // At 10 tiles/s, delta is 2.1, sigma 1.05 and the lead 0.5. The falling factor is 5.
    const auto under = [](Noise noise) {
        return chance(plainCharacter(), {0, 10, 0}, {1.5, 5.5, -9}, playerWith(noise));
    };
    EXPECT_NEAR(under(Noise::Uniform), 1 / 2.1 / 5, kNear / 4);
    EXPECT_NEAR(under(Noise::Gaussian), phi(0.5 / 1.05) / 5, kNear / 4);
    EXPECT_EQ(under(Noise::Gaussian), under(Noise::GaussianResampled));
}

TEST(Noises, AFallWithADoubleJumpErrsEitherWay) {
    // The second jump is at -5, after a fall of 7 tiles, and gains 2 on its way: 6 to spare.
    const auto under = [](Noise noise) {
        return chance(jumpingTwice(plainCharacter()), {0, 10, 0}, {1.5, 5.5, -9}, playerWith(noise, 2));
    };
    const double speed = std::sqrt(2 * 25 * 7);
    const double delta = speed + 0.5;
    EXPECT_NEAR(under(Noise::Uniform), (0.5 + 6 / delta) / (speed / 2), kNear / 4);
    EXPECT_NEAR(under(Noise::Gaussian),
                (phi((6 + 0.05 * speed) / (delta / 2)) + phi((6 - 0.05 * speed) / (delta / 2))) / 2 / (speed / 2),
                kNear / 4);
}

}  // namespace
}  // namespace foothold::test
