#include "reach/graph/neighbourhood.h"

#include <algorithm>

#include "base/parallel.h"
#include "reach/graph/layout.h"

namespace foothold {
namespace {

/// Places of platforms, before and after.
constexpr std::size_t kMostChanges = 128;
/// A longer surface takes too long to search for one step of a drag, so it waits for the whole analysis.
constexpr double kLongestSource = 300;
/// So few are searched on one thread, since waiting for a busy helper would cost more than it saves.
constexpr std::size_t kFewSources = 24;
/// Tiles round a site in which a platform can still shape its surfaces and holds.
constexpr double kFringe = 4;

using Places = std::vector<Rect>;

bool touchesAny(const Places& places, const Rect& box) {
    return std::ranges::any_of(places, [&](const Rect& place) { return place.touches(box); });
}

/// True if `box` was not yet within one of them.
bool cover(Places& places, const Rect& box) {
    if (std::ranges::any_of(places, [&](const Rect& place) { return place.clipped(box) == box; })) return false;
    std::erase_if(places, [&](const Rect& place) { return box.clipped(place) == place; });
    places.push_back(box);
    return true;
}

/// Where the feet can meet a platform that was changed, added or removed.
Places changesBetween(const Level& before, const Level& after, const Terrain& terrain) {
    Places changes;
    const auto note = [&](const Platform& platform) {
        changes.push_back(terrain.blockedBy(sweptBoundsOf(platform, terrain.deathHeight())).grown(0.1, 0.1));
    };
    const std::vector<Platform>& old = before.platforms;
    const std::vector<Platform>& now = after.platforms;
    for (std::size_t i = 0, j = 0; (i < old.size() || j < now.size()) && changes.size() <= kMostChanges;) {
        const std::size_t oldLeft = old.size() - i;
        const std::size_t nowLeft = now.size() - j;
        if (oldLeft > 0 && nowLeft > 0 && old[i] == now[j]) {
            ++i;
            ++j;
            continue;
        }
        if (oldLeft >= nowLeft) note(old[i++]);
        if (nowLeft >= oldLeft) note(now[j++]);
    }
    return changes;
}

Level partOf(const Level& level, const Places& places, const Terrain& terrain) {
    Level part{{}, {}, level.world, level.character, level.start, level.goal, {}, {}};
    Rect hull = places.front();
    for (const Rect& place : places) hull = hull.united(place);
    const auto isNear = [&](const Rect& box) {
        const Rect felt = terrain.blockedBy(box).grown(kFringe, kFringe);
        return hull.touches(felt) && touchesAny(places, felt);
    };
    for (const Platform& platform : level.platforms) {
        if (isNear(sweptBoundsOf(platform, level.world.deathHeight))) part.platforms.push_back(platform);
    }
    for (const Entity& entity : level.entities) {
        if (isNear(reachOf(entity))) part.entities.push_back(entity);
    }
    return part;
}

}  // namespace

std::optional<Neighbourhood> searchAroundEdit(const Graph& graph, const Level& before, const Level& after,
                                              SearchMemo* memo, const std::stop_token& stop) {
    if (!graph.proved || before.character != after.character || before.world != after.world ||
        before.goal != after.goal)
        return std::nullopt;
    const Terrain& terrain = *graph.terrain;
    const Places changes = changesBetween(before, after, terrain);
    if (changes.empty() || changes.size() > kMostChanges) return std::nullopt;

    Neighbourhood near;
    Places bases;
    Places needed;
    for (const Rect& change : changes) cover(needed, change.grown(2 * kLeastFall, 2 * kLeastFall));
    for (const SurfaceIndex index : graph.surfaces.indices()) {
        const Site& site = graph.sites[index];
        if (!touchesAny(changes, site.examined) || site.restRoom > kLongestSource) continue;
        near.affected.push_back(index);
        if (touchesAny(changes, site.base)) near.touched.push_back(index);
        bases.push_back(site.base);
        cover(needed, site.examined);
        // Whole floors, so that they keep their names.
        for (const Pad& pad : site.pads) {
            if (pad.surface) cover(needed, graph.surfaces[*pad.surface].swept);
        }
    }

    const double depth = depthOf(after);
    const auto tables =
        depth == graph.tables->depth() ? graph.tables : std::make_shared<const MotionTables>(terrain.rule(), depth);
    const auto isSource = [&](const Surface& surface) {
        return surface.standRight - surface.standLeft <= kLongestSource &&
               (touchesAny(changes, surface.swept) || std::ranges::find(bases, surface.swept) != bases.end());
    };
    // A site that is new, or that now sees further, shows that the part must be larger.
    for (bool grew = true; std::exchange(grew, false);) {
        near.graph = layOutPart(partOf(after, needed, terrain), tables, isSource);
        for (const Site& site : near.graph.sites) grew = (site.isBuilt() && cover(needed, site.examined)) || grew;
    }
    withThreads(near.affected.size() <= kFewSources ? 1 : 0,
                [&] { near.graph = searchFromRest(std::move(near.graph), memo, stop); });
    return near;
}

}  // namespace foothold
