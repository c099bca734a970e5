#include <cmath>

#include "cli/invocation.h"
#include "formats/registry.h"
#include "generate/fixes/fix_report.h"

namespace foothold::cli {
namespace {

/// None if the level is as it should be.
std::optional<Wish> wishOf(const Invocation& invocation, const Level& level, const Settings& settings) {
    const std::string& file = invocation.files.front();
    if (invocation.jump.empty() && !invocation.surface) {
        const Verdict verdict = verdictFor(level, settings);
        if (verdict.tooSlow)
            logWarning(
                located(file, {}, "only time is lacking, which no edit of a platform mends; raise the time limit"));
        if (!verdict.completable) return Repair{};
        return verdict.traps > 0 ? std::optional<Wish>(Rescue{}) : std::nullopt;
    }
    const Analysis analysis = analyse(level, settings);
    const Graph& graph = *analysis.graph;
    const auto idOf = [&](const std::string& name) { return graph.surfaces[surfaceNamed(graph, file, name)].id; };
    if (invocation.surface) {
        const auto [reachable, trap] = graph.statuses[surfaceNamed(graph, file, *invocation.surface)];
        if (!graph.completable())
            throw InputError(file, {}, "the level cannot be finished; mend that first, without --surface");
        if (trap) return Rescue{idOf(*invocation.surface)};
        return reachable ? std::nullopt : std::optional<Wish>(Connect{idOf(*invocation.surface)});
    }
    const TunedEdge wish{idOf(invocation.jump.at(0)), idOf(invocation.jump.at(1)), invocation.probability.value()};
    const auto edge =
        graph.edgeBetween(surfaceNamed(graph, file, wish.from.text), surfaceNamed(graph, file, wish.to.text));
    const bool near =
        edge && std::abs(analysis.ratingOf(graph.edges[*edge]).probability.value - wish.chance) < kChanceTolerance / 2;
    return near ? std::nullopt : std::optional<Wish>(wish);
}

}  // namespace

Exit suggest(const Invocation& invocation) {
    if (invocation.settings.ignoreObstacles)
        throw InputError("--ignore-obstacles", {}, "a fix must work with the obstacles there");
    if (invocation.output) checkWritable(*invocation.output);
    const std::string& file = invocation.files.front();
    if (invocation.output) checkNotSource(*invocation.output, file);
    const Level level = LevelSource(invocation).readSolo(file);
    const Settings settings = settingsOf(invocation);
    const std::optional<Wish> wish = wishOf(invocation, level, settings);
    const std::vector<Fix> fixes =
        wish ? foothold::suggest(level, settings, *wish, invocation.probability.value_or(kUsualChance))
             : std::vector<Fix>{};

    print(fixReport({file, level.name, level.character.name}, fixes, wish.has_value(),
                    printedFormatOf(invocation, ReportFormat::Json)));
    if (wish && fixes.empty()) return Exit::LevelFails;
    if (invocation.output) writeLevel(*invocation.output, fixes.empty() ? level : fixes.front().level);
    return Exit::Success;
}

}  // namespace foothold::cli
