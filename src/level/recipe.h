// The settings from which a level is generated.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "level/settings.h"

namespace foothold {

enum class Generator { Random, Feasible, Target, Worm, Coop };
enum class RiskCurve { Flat, Rising, Waves, Drawn };
enum class WormShape { Any, Line, Spiral, Climbing, Branching };
enum class Placing { Tree, Random };

/// So that a seed is exact in JSON.
inline constexpr int kLargestSeed = 2'000'000'000;
inline constexpr std::size_t kMostCurvePoints = 64;

/// With the character, all that a generated level depends on. `recipeParameters()` describes the fields.
struct Recipe {
    Generator generator = Generator::Target;
    int seed = 1;
    int length = 200;

    double probability = 0.5;
    RiskCurve curve = RiskCurve::Flat;
    std::vector<double> points{};  ///< Of a drawn curve: each from 0 to 1, evenly spaced from the start to the goal.
    double verticality = 0.5;
    double climb = 0;
    double branching = 0.25;

    double moving = 0.25;
    double fading = 0.25;
    double oneWay = 0.3;
    double springs = 0.15;
    double spikes = 0.3;
    double enemies = 0.2;
    double coins = 0.5;

    WormShape shape = WormShape::Any;
    double mostHeight = 40;

    int platforms = 6;
    int gems = 5;
    double cooperation = 0.4;
    double balance = 0.5;
    Placing placing = Placing::Tree;
    int playouts = 1500;

    Settings settings{};  ///< Of the analyses that judge the level.

    friend bool operator==(const Recipe&, const Recipe&) = default;
};

/// Every field but the points and the settings. The generator comes first, and the seed second.
const Parameters<Recipe>& recipeParameters();

std::string_view nameOf(Generator generator);

/// The first rule that the recipe breaks.
std::optional<Violation> check(const Recipe& recipe);

}  // namespace foothold
