// Generates a level from a recipe.
#pragma once

#include <functional>
#include <optional>
#include <stop_token>
#include <string>

#include "coop/verdict.h"
#include "level/recipe.h"
#include "reach/graph/build_graph.h"

namespace foothold {

/// What to generate.
struct GenerationRequest {
    Recipe recipe;
    /// It gives the character. The co-op generator also works round its locked things, and places its other platforms.
    Level base{};
    /// For `target`: fill the stretch of `base` from one platform to another, and keep the rest.
    std::optional<std::pair<ObjectId, ObjectId>> between{};

    /// True if the result is `base` changed, and not a new level.
    bool buildsOnBase() const;
};

/// How the work is followed and stopped. The functions are called on the thread that does it.
struct GenerationObserver {
    std::stop_token stop{};
    std::function<void(double)> progress = [](double) {};
    std::function<void(const Level&)> bestSoFar = [](const Level&) {};
};

/// A level, and what is known of it. For a filled stretch the figures are those of crossing it.
struct Generated {
    Level level;
    Verdict verdict{};
    int overlaps = 0;
    bool routeConfirmed = false;  ///< By Box2D.
    double finish = 0;
    std::optional<coop::Score> score{};  ///< In place of the last three, for a co-op level.
    std::string shortfall{};             ///< How it falls short of the request; empty if it does not.

    bool isProved() const { return verdict.completable && verdict.traps == 0 && overlaps == 0 && routeConfirmed; }
};

/// The same request gives the same level on any number of threads, because the search is bounded by work and not by
/// the clock. What cannot be met gives the nearest level found. Throws `Cancelled`, or `std::invalid_argument` for a
/// request that makes no sense.
Generated generate(const GenerationRequest& request, const GenerationObserver& observer = {});

/// The generator to offer first for working on a level of this kind; none if any will do.
std::optional<Generator> generatorFor(const Level& level);

}  // namespace foothold
