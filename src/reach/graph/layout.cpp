#include "reach/graph/layout.h"

#include "base/parallel.h"

namespace foothold {
namespace {

Graph withoutSites(const Level& level, std::shared_ptr<const MotionTables> tables) {
    Graph graph;
    graph.terrain = std::make_shared<Terrain>(level);
    graph.tables = std::move(tables);
    graph.surfaces = findSurfaces(*graph.terrain, *graph.tables);
    graph.startBlockedBy = graph.terrain->obstacleAt(graph.terrain->start(), 0);
    graph.sites = Table<Surface, Site>(graph.surfaces.size());
    graph.stances.add({});
    for (const SurfaceIndex surface : graph.surfaces.indices()) {
        graph.rests.add(graph.surfaces[surface].allowsRest ? std::optional(graph.stances.add({surface, {}, {}}))
                                                           : std::nullopt);
    }
    return graph;
}

}  // namespace

double depthOf(const Level& level) {
    const MotionRule rule = ruleOf(level.character);
    double summit = boundsOf(level).top;
    for (const Platform& platform : level.platforms) {
        if (platform.kind != PlatformKind::Spring) continue;
        const auto bounce = static_cast<float>(platform.springSpeed / level.character.tickRate);
        summit = std::max(summit, platform.y + boostOf(rule, bounce).rise);
    }
    return summit - level.world.deathHeight;
}

Graph layOut(const Level& level, const std::stop_token& stop) {
    Graph graph = withoutSites(level, std::make_shared<MotionTables>(ruleOf(level.character), depthOf(level)));
    const SiteBuilder builder(*graph.terrain, *graph.tables, graph.surfaces);
    graph.startSite = builder.startSite();
    forEachInParallel(graph.surfaces.size(), stop,
                      [&](std::size_t i) { graph.sites[SurfaceIndex(i)] = builder.siteOf(SurfaceIndex(i)); });
    return graph;
}

Graph layOutPart(const Level& part, std::shared_ptr<const MotionTables> tables,
                 const std::function<bool(const Surface&)>& sources) {
    Graph graph = withoutSites(part, std::move(tables));
    const SiteBuilder builder(*graph.terrain, *graph.tables, graph.surfaces);
    for (const SurfaceIndex surface : graph.surfaces.indices()) {
        if (sources(graph.surfaces[surface])) graph.sites[surface] = builder.siteOf(surface);
    }
    return graph;
}

}  // namespace foothold
