#include "level/recipe.h"

#include <fmt/core.h>
#include <algorithm>

namespace foothold {
namespace {

constexpr Range kShare{0, 1};

bool isTarget(const Recipe& recipe) {
    return recipe.generator == Generator::Target;
}
bool isWorm(const Recipe& recipe) {
    return recipe.generator == Generator::Worm;
}
bool makesCoop(const Recipe& recipe) {
    return recipe.generator == Generator::Coop;
}
bool makesSolo(const Recipe& recipe) {
    return !makesCoop(recipe);
}

}  // namespace

const Parameters<Recipe>& recipeParameters() {
    using R = Recipe;
    static const Parameters<R> parameters = [] {
        Parameters<R> all{
            choice(&R::generator, {"random", "feasible", "target", "worm", "coop"},
                   {"generator", "Generator", "",
                    "Scattered platforms; the same, with proof; a designed level with a given chance; a 3D course; or "
                    "a co-op level."})
                .needed(),
            count(&R::seed, {0, kLargestSeed}, {"seed", "Seed", "", "The same seed and settings give the same level."}),
            count(&R::length, {30, 2000},
                  {"length", "Length", "tiles", "From the first platform's left side to the last one's right."})
                .when(makesSolo),
            number(&R::probability, {0.01, 1},
                   {"probability", "Chance to finish", "", "What the player's chance to finish should be."})
                .when(isTarget),
            choice(&R::curve, {"flat", "rising", "waves", "drawn"},
                   {"curve", "Curve", "", "How the risk is spread along the level."})
                .when(isTarget),
            number(&R::verticality, kShare, {"verticality", "Verticality", "", "How much the way goes up and down."})
                .when([](const R& r) { return makesSolo(r) && !isWorm(r); }),
            number(&R::climb, {-500, 500},
                   {"climb", "Climb", "tiles", "How far above the start the goal should be; 0 leaves it open."})
                .when(isTarget),
            number(&R::branching, kShare,
                   {"branching", "Branching", "", "How often a second way runs above the first."})
                .when(isTarget),
            choice(&R::shape, {"any", "line", "spiral", "climbing", "branching"},
                   {"shape", "Shape", "", "Of the worm's path. Any lets the seed choose."})
                .when(isWorm),
            number(&R::mostHeight, {0, 500},
                   {"most_height", "Maximum height", "tiles", "Fisher's d_m: a taller path is squashed to this."})
                .when(isWorm),
            count(&R::platforms, {1, 30},
                  {"platforms", "Platforms", "", "How many are made up, if the level has no unlocked ones of its own."})
                .when(makesCoop),
            count(&R::gems, {1, 20}, {"gems", "Gems", "", "How many there are in all, with the locked ones."})
                .when(makesCoop),
            number(&R::cooperation, kShare,
                   {"cooperation", "Cooperation", "", "The share of the gems that take both characters."})
                .when(makesCoop),
            number(&R::balance, kShare,
                   {"balance", "Balance", "",
                    "Of the other gems, the share that is the rectangle's and not the circle's."})
                .when(makesCoop),
            choice(&R::placing, {"tree", "random"},
                   {"search", "Search", "", "Monte Carlo tree search, or plain random search to compare it with."})
                .when(makesCoop),
            count(&R::playouts, {1, 1'000'000}, {"playouts", "Playouts", "", "How many layouts the search scores."})
                .when(makesCoop),
        };
        const auto share = [](double R::*field, ParameterText text, bool (*applies)(const R&)) {
            return number(field, kShare, text).when(applies);
        };
        const auto mixes = [](const R& r) { return makesSolo(r) && !isWorm(r); };
        Parameters<R> mix{
            share(&R::moving, {"moving", "Moving", "", "How common moving platforms are."}, mixes),
            share(&R::fading, {"fading", "Fading", "", "How common fading platforms are."}, mixes),
            share(&R::oneWay, {"one_way", "One-way", "", "How common one-way platforms are."}, mixes),
            share(&R::springs, {"springs", "Springs, ladders", "", "How common springs and ladders are."}, isTarget),
            share(&R::spikes, {"spikes", "Spikes", "", "How common spikes are."}, makesSolo),
            share(&R::enemies, {"enemies", "Enemies", "", "How common enemies are."}, isTarget),
            share(&R::coins, {"coins", "Items", "", "How common coins and checkpoints are."}, isTarget)};
        all.insert(all.end(), mix.begin(), mix.end());
        return all;
    }();
    return parameters;
}

std::string_view nameOf(Generator generator) {
    return std::get<Choices>(recipeParameters().front().domain).names.at(static_cast<std::size_t>(generator));
}

std::optional<Violation> check(const Recipe& recipe) {
    if (auto violation = checkRanges(recipe, recipeParameters())) return violation;
    if (auto violation = checkRanges(recipe.settings, settingsParameters())) return violation;
    if (!isTarget(recipe) || recipe.curve != RiskCurve::Drawn) return std::nullopt;
    const std::vector<double>& points = recipe.points;
    if (points.size() < 2 || points.size() > kMostCurvePoints ||
        !std::ranges::all_of(points, [](double p) { return p >= 0 && p <= 1; }) || std::ranges::max(points) <= 0) {
        return Violation{"points", fmt::format("a drawn curve needs 2 to {} points, each from 0 to 1 and not all 0",
                                               kMostCurvePoints)};
    }
    return std::nullopt;
}

}  // namespace foothold
