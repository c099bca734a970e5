#include "generate/generate.h"

#include <fmt/core.h>
#include <stdexcept>

#include "generate/coop/tree_search.h"
#include "generate/random_levels.h"
#include "generate/target/search.h"
#include "generate/worm/course.h"

namespace foothold {
namespace {

Generated run(const GenerationRequest& request, const GenerationObserver& observer) {
    switch (request.recipe.generator) {
        case Generator::Random:
        case Generator::Feasible: return randomPlatformLevel(request, observer);
        case Generator::Target: return targetLevel(request, observer);
        case Generator::Worm: return wormLevel(request, observer);
        case Generator::Coop: break;
    }
    return coopLevel(request, observer);
}

}  // namespace

bool GenerationRequest::buildsOnBase() const {
    return base.isCoop() ? recipe.generator == Generator::Coop : between.has_value();
}

std::optional<Generator> generatorFor(const Level& level) {
    return level.isCoop() ? std::optional(Generator::Coop) : std::nullopt;
}

Generated generate(const GenerationRequest& request, const GenerationObserver& observer) {
    Recipe recipe = request.recipe;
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
    if (request.between && (recipe.generator != Generator::Target || request.base.isCoop()))
        throw std::invalid_argument("only the target generator fills a stretch, in a level of one character");

    Generated result = run({recipe, request.base, request.between}, observer);
    // A recipe cannot make again what was made round the designer's own things.
    if (!request.buildsOnBase()) {
        result.level.name = fmt::format("{} {}", nameOf(recipe.generator), recipe.seed);
        result.level.origin.recipe = std::make_shared<const Recipe>(recipe);
    } else {
        result.level.origin.recipe = nullptr;
    }
    observer.progress(1);
    return result;
}

}  // namespace foothold
