#include "reach/layout.h"

#include "reach/parallel.h"

namespace foothold {
namespace {

Graph withoutSites(const Level& level, std::shared_ptr<const Abilities> abilities) {
    Graph graph;
    graph.terrain = std::make_shared<Terrain>(level);
    graph.abilities = std::move(abilities);
    graph.surfaces = findSurfaces(*graph.terrain, *graph.abilities);
    graph.startBlockedBy = graph.terrain->obstacleAt(graph.terrain->start(), 0);
    graph.sites = Table<Surface, Site>(graph.surfaces.size());
    graph.stances.add({});
    for (const SurfaceIndex surface : graph.surfaces.indices()) {
        graph.rests.add(graph.surfaces[surface].restful ? std::optional(graph.stances.add({surface, {}, {}}))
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
        summit = std::max(summit, platform.y + throwOf(rule, bounce).rise);
    }
    return summit - level.world.deathHeight;
}

Graph layOut(const Level& level, const std::stop_token& stop) {
    Graph graph = withoutSites(level, std::make_shared<Abilities>(ruleOf(level.character), depthOf(level)));
    const Surveyor surveyor(*graph.terrain, *graph.abilities, graph.surfaces);
    graph.startSite = surveyor.startSite();
    forEachInParallel(graph.surfaces.size(), stop,
                      [&](std::size_t i) { graph.sites[SurfaceIndex(i)] = surveyor.siteOf(SurfaceIndex(i)); });
    return graph;
}

Graph layOutPart(const Level& part, std::shared_ptr<const Abilities> abilities,
                 const std::function<bool(const Surface&)>& sources) {
    Graph graph = withoutSites(part, std::move(abilities));
    const Surveyor surveyor(*graph.terrain, *graph.abilities, graph.surfaces);
    for (const SurfaceIndex surface : graph.surfaces.indices()) {
        if (sources(graph.surfaces[surface])) graph.sites[surface] = surveyor.siteOf(surface);
    }
    return graph;
}

}  // namespace foothold
