#include "reach/explain/unreachable_items.h"

#include <algorithm>

#include "base/parallel.h"
#include "reach/search/plan_evolution.h"

namespace foothold {
namespace {

class ItemSearch {
public:
    explicit ItemSearch(const Graph& graph) : graph_(graph), terrain_(*graph.terrain) {
        std::vector<Rect> regions;
        for (const StanceIndex stance : graph.stances.indices()) {
            const auto& surface = graph.stances[stance].surface;
            const bool over = surface ? graph.surfaces[*surface].withinGoal : graph.startBlockedBy.has_value();
            if (!graph.stances[stance].reachable || over) continue;
            stances_.push_back(stance);
            regions.push_back(graph.siteOf(stance).region);
        }
        index_ = BoxIndex(regions);
    }

    bool reaches(const Entity& item) const {
        const Rect feet = terrain_.blockedBy(hitBoxOf(item)).grown(-kSkin, -kSkin);
        if (const auto& goal = terrain_.goalRegion(); goal && goal->clipped(feet) == feet)
            return false;  // Play has ended.
        std::vector<std::pair<double, StanceIndex>> nearestFirst;
        for (const std::size_t position : index_.touching(feet)) {
            const Rect& base = graph_.siteOf(stances_[position]).base;
            if (base.touches(feet)) return true;
            nearestFirst.emplace_back(base.distanceTo(feet), stances_[position]);
        }
        std::sort(nearestFirst.begin(), nearestFirst.end());
        return std::any_of(nearestFirst.begin(), nearestFirst.end(),
                           [&](const auto& near) { return fliesThrough(near.second, feet); });
    }

private:
    /// The stance's site, with `feet` as its goal and its only target.
    Site siteFor(StanceIndex stance, const Rect& feet) const {
        const Site& whole = graph_.siteOf(stance);
        Site site = whole;
        site.pads = {};
        if (whole.home) site.home = site.pads.add(whole.pads[*whole.home]);
        site.scene.goal = site.scene.blockOf(feet);
        Pad pad = regionPad(site, feet);
        measureReach(pad, site, *graph_.tables, feet);
        site.pads.add(pad);
        return site;
    }

    std::unique_ptr<TakeoffPlanner> takeoffsFor(StanceIndex stance, const Site& site) const {
        if (stance == Graph::kStart) return takeoffsFromStart(site, terrain_);
        const auto& landing = graph_.stances[stance].landing;
        if (!landing) return takeoffsFromRest(site, *graph_.tables);
        const Scene scene = sceneOf(terrain_, graph_.regionOf(*landing), site.scene.origin);
        Sweep sweep(terrain_, scene);
        replay(sweep, graph_.witnessOf(*landing), graph_.targetOf(*landing));
        return takeoffsFromLanding(site, terrain_, sweep.state(), std::nullopt, false);
    }

    bool fliesThrough(StanceIndex stance, const Rect& feet) const {
        Pad probe;
        measureReach(probe, graph_.siteOf(stance), *graph_.tables, feet);
        if (!probe.inReach() && !probe.inHoldReach) return false;
        const Site site = siteFor(stance, feet);
        const auto takeoffs = takeoffsFor(stance, site);
        const Search search{&terrain_, &graph_.surfaces, graph_.tables.get(), &site, &site.scene, takeoffs.get()};
        const PadIndex target(site.pads.size() - 1);
        bool touched = false;
        for (Evolution evolution(search, site.pads[target]); probe.inReach() && !touched && !evolution.spent();) {
            evolution.advance([&](const Approach&, const Plan&, const Outcome& end, float closest) {
                touched = touched || end.fate == Fate::Finished;
                return closest;
            });
        }
        return touched || (probe.inHoldReach &&
                           reachesGoalViaHolds(search, terrain_.rule().spareHits() - graph_.stances[stance].hitsTaken));
    }

    const Graph& graph_;
    const Terrain& terrain_;
    std::vector<StanceIndex> stances_;
    BoxIndex index_;
};

}  // namespace

std::vector<const Entity*> unreachableItems(const Graph& graph, const std::stop_token& stop) {
    const std::vector<Entity>& entities = graph.terrain->entities();
    const ItemSearch search(graph);
    std::vector<const Entity*> items(entities.size());
    forEachInParallel(items.size(), stop, [&](std::size_t i) {
        if (!entities[i].isEnemy() && !search.reaches(entities[i])) items[i] = &entities[i];
    });
    std::erase(items, nullptr);
    return items;
}

}  // namespace foothold
