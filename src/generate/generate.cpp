#include "generate/generate.h"

#include <fmt/core.h>
#include <stdexcept>

#include "generate/coop/tree_search.h"
#include "generate/scatter.h"
#include "generate/target/search.h"
#include "generate/worm/course.h"

namespace foothold {
namespace {

Generated run(const Commission& commission, const Watch& watch) {
    switch (commission.recipe.generator) {
        case Generator::Random:
        case Generator::Feasible: return scatterLevel(commission, watch);
        case Generator::Target: return targetLevel(commission, watch);
        case Generator::Worm: return wormLevel(commission, watch);
        case Generator::Coop: break;
    }
    return coopLevel(commission, watch);
}

}  // namespace

Generated generate(const Commission& commission, const Watch& watch) {
    Recipe recipe = commission.recipe;
    // What has no effect is not saved, so it must not tell two levels apart.
    for (const Parameter<Recipe>& parameter : recipeParameters()) {
        if (!parameter.applies(recipe)) parameter.set(recipe, parameter.get(Recipe{}));
    }
    if (recipe.curve != RiskCurve::Drawn) recipe.points.clear();
    if (recipe.generator == Generator::Coop) recipe.settings = {};
    recipe.settings.seed = Settings().seed;
    if (const auto violation = check(recipe)) throw std::invalid_argument(violation->cause);
    if (recipe.settings.asPublished() || recipe.settings.ignoreHarm)
        throw std::invalid_argument("a generated level must work with its obstacles and its harm there");
    if (commission.between && (recipe.generator != Generator::Target || commission.base.isCoop()))
        throw std::invalid_argument("only the target generator fills a stretch, in a level of one character");

    Generated result = run({recipe, commission.base, commission.between}, watch);
    // A recipe cannot make again what was made round the designer's own things.
    if (!commission.between && (recipe.generator != Generator::Coop || !commission.base.isCoop())) {
        result.level.name = fmt::format("{} {}", nameOf(recipe.generator), recipe.seed);
        result.level.origin.recipe = std::make_shared<const Recipe>(recipe);
    } else {
        result.level.origin.recipe = nullptr;
    }
    watch.progress(1);
    return result;
}

}  // namespace foothold
