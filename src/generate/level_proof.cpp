#include "generate/level_proof.h"

#include "formats/text/wording.h"
#include "playtest/route_bot.h"

namespace foothold {

Analysis DraftAnalyzer::analyse(const Level& level) {
    return foothold::analyse(graphFor(level, settings_, &searches_, stop_), settings_, &tallies_, stop_);
}

bool isSound(const Analysis& analysis) {
    return analysis.graph->completable() && analysis.graph->trapCount() == 0 && analysis.structure.overlaps == 0;
}

Generated proved(Level level, const Analysis& analysis) {
    const Graph& graph = *analysis.graph;
    const RouteRun run = graph.completable() ? playRoute(graph, analysis.route) : RouteRun{};
    return {std::move(level), verdictOf(graph), analysis.structure.overlaps, run.finished && !run.late,
            analysis.outcomes.finish};
}

std::string flawOf(const Generated& generated) {
    if (generated.isProved()) return "";
    const std::string lead = "no level was found that this character is proved to finish; the nearest ";
    if (!generated.verdict.completable) return lead + "cannot be finished";
    if (generated.verdict.traps > 0)
        return lead + "has " + counted(static_cast<std::size_t>(generated.verdict.traps), "trap");
    return lead + (generated.overlaps > 0 ? "has platforms that overlap" : "has a route that fails in Box2D");
}

Generated firstProved(const GenerationRequest& request, const GenerationObserver& observer,
                      const std::function<Level(int attempt)>& draft) {
    DraftAnalyzer analyzer(request.recipe.settings, observer.stop);
    std::optional<Generated> best;
    for (int attempt = 0; attempt < kMostAttempts && (!best || !best->isProved()); ++attempt) {
        const Level level = draft(attempt);
        observer.bestSoFar(level);
        observer.progress((attempt + 1.0) / (attempt + 2));
        Generated next = proved(level, analyzer.analyse(level));
        if (!best || next.isProved() || (next.verdict.completable && !best->verdict.completable))
            best = std::move(next);
    }
    best->shortfall = flawOf(*best);
    return *best;
}

void addLandmarks(Level& level, const Platform& last) {
    const Platform& first = level.platforms.front();
    level.start = {first.x + std::min(first.width / 2, 2 * std::ceil(level.character.width)), first.y};
    level.goal = {GoalKind::Zone, {}, last.x + last.width - std::min(last.width / 2, 2.0) - 0.5, last.y + 2};
    double lowest = first.y;
    for (const Platform& platform : level.platforms)
        lowest = std::min(lowest, platform.y - (isGrounded(platform) ? 1 : platform.height) - platform.back);
    level.world.deathHeight = std::floor(lowest) - 3;
}

}  // namespace foothold
