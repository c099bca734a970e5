#include <cmath>

#include "cli/invocation.h"
#include "import/level_files.h"
#include "report/fix_report.h"

namespace foothold::cli {
namespace {

/// None if the level is as it should be.
std::optional<FixRequest> wishOf(const Invocation& invocation, const Level& level, const Settings& settings) {
    const std::string& file = invocation.files.front();
    if (invocation.jump.empty() && !invocation.surface) {
        const Verdict verdict = verdictFor(level, settings);
        if (verdict.tooSlow)
            logWarning(
                located(file, {}, "only time is lacking, which no edit of a platform fixes; raise the time limit"));
        if (!verdict.completable) return FixLevel{};
        return verdict.traps > 0 ? std::optional<FixRequest>(FixTrap{}) : std::nullopt;
    }
    const Analysis analysis = analyse(level, settings);
    const Graph& graph = *analysis.graph;
    const auto idOf = [&](const std::string& name) { return graph.surfaces[surfaceNamed(graph, file, name)].id; };
    if (invocation.surface) {
        const auto [reachable, trap] = graph.statuses[surfaceNamed(graph, file, *invocation.surface)];
        if (!graph.completable())
            throw InputError(file, {}, "the level cannot be finished; fix that first, without --surface");
        if (trap) return FixTrap{idOf(*invocation.surface)};
        return reachable ? std::nullopt : std::optional<FixRequest>(ConnectSurface{idOf(*invocation.surface)});
    }
    const TunedEdge fixRequest{idOf(invocation.jump.at(0)), idOf(invocation.jump.at(1)),
                               invocation.probability.value()};
    const auto edge = graph.edgeBetween(surfaceNamed(graph, file, fixRequest.from.text),
                                        surfaceNamed(graph, file, fixRequest.to.text));
    const bool near = edge && std::abs(analysis.ratingOf(graph.edges[*edge]).probability.value - fixRequest.chance) <
                                  kChanceTolerance / 2;
    return near ? std::nullopt : std::optional<FixRequest>(fixRequest);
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
    const std::optional<FixRequest> fixRequest = wishOf(invocation, level, settings);
    const std::vector<Fix> fixes =
        fixRequest ? foothold::suggest(level, settings, *fixRequest, invocation.probability.value_or(kUsualChance))
                   : std::vector<Fix>{};

    print(fixReport({file, level.name, level.character.name}, fixes, fixRequest.has_value(),
                    printedFormatOf(invocation, ReportFormat::Json)));
    if (fixRequest && fixes.empty()) return Exit::LevelFails;
    if (invocation.output) writeLevel(*invocation.output, fixes.empty() ? level : fixes.front().level);
    return Exit::Success;
}

}  // namespace foothold::cli
