#include "reach/terrain/fall_map.h"

#include <algorithm>

#include "reach/terrain/holds.h"

namespace foothold {
namespace {

/// A fall of up to this many tiles is always followed to the death height.
constexpr double kShortFall = 24;
/// A longer one is followed past at most this many surfaces, and as many again for each `kCrowdWidth` of its source.
constexpr double kCrowd = 32;
constexpr double kCrowdWidth = 40;
constexpr double kDeepening = 1.5;
/// A surface this many tiles to the side of a fall can be steered onto.
constexpr double kBeside = 3;
/// Tiles between the places at which a wide opening is tried as a shaft.
constexpr double kShaftSpacing = 16;
/// No flight lasts for a longer fall.
constexpr double kLongestShaft = 2000;

using Opening = std::pair<double, double>;

bool stopsAFall(const Solid& solid) {
    return !solid.track.moves() && !solid.fades();
}

/// The stretches of `foot` that have `kLeastFall` of open air above them.
std::vector<Opening> openingsOver(const Terrain& terrain, const Rect& foot) {
    std::vector<Opening> covered;
    for (const SolidIndex index : terrain.near({foot.left, foot.top, foot.right, foot.top + kLeastFall})) {
        const Solid& solid = terrain.solids()[index];
        const Rect blocked = terrain.blockedBy(solid.box).grown(-kSkin, 0);
        if (stopsAFall(solid) && blocked.top > foot.top + kSkin) covered.emplace_back(blocked.left, blocked.right);
    }
    std::ranges::sort(covered);
    covered.emplace_back(foot.right, kFar);
    std::vector<Opening> openings;
    double from = foot.left;
    for (const auto& [left, right] : covered) {
        if (std::min(left, foot.right) > from) openings.emplace_back(from, std::min(left, foot.right));
        from = std::max(from, right);
    }
    return openings;
}

}  // namespace

FallMap::FallMap(const Terrain& terrain, const MotionTables& tables, const Table<Surface>& surfaces,
                 const BoxIndex& index)
    : terrain_(&terrain),
      tables_(&tables),
      surfaces_(&surfaces),
      surfaceIndex_(&index),
      summit_(terrain.deathHeight() + tables.depth()) {
    if (tables.depth() <= kShortFall || static_cast<double>(surfaces.size()) <= kCrowd) return;
    for (const Surface& surface : surfaces) addShaftsOver(surface.swept);
    for (const Solid& solid : terrain.solids()) {
        if (solid.bounce > 0) addShaftsOver(terrain.blockedBy(solid.box));
    }
    if (const auto& goal = terrain.goalRegion(); goal && goal->top < kFar) addShaftsOver(*goal);
    index_ = BoxIndex(shafts_);
}

/// True if a fall down to `bottom` has something to land on beside it all the way, so that short falls do the same.
bool FallMap::isPassable(Vec2 bottom, double top) const {
    std::vector<double> heights{bottom.y, top};
    for (const std::size_t position :
         surfaceIndex_->touching({bottom.x - kBeside, bottom.y, bottom.x + kBeside, top})) {
        const Surface& surface = (*surfaces_)[SurfaceIndex(position)];
        const Vec2 body = surface.swept.nearestTo({bottom.x, surface.y}) + Vec2{0, terrain_->height() / 2};
        if (!terrain_->blocksSight({bottom.x, body.y}, body)) heights.push_back(surface.y);
    }
    std::ranges::sort(heights);
    return std::ranges::adjacent_find(heights, [](double low, double high) { return high - low > kLeastFall - 1; }) ==
           heights.end();
}

void FallMap::addShaftsOver(const Rect& foot) {
    for (const auto& [left, right] : openingsOver(*terrain_, foot)) {
        const double inset = std::min((right - left) / 2, kBeside + 1);
        const double span = right - left - 2 * inset;
        const int steps = static_cast<int>(std::ceil(span / kShaftSpacing));
        for (int step = 0; step <= steps; ++step) {
            const double x = left + inset + span * step / std::max(steps, 1);
            double top = std::min(summit_, foot.top + kLongestShaft);
            for (const SolidIndex index : terrain_->near({x, foot.top + kLeastFall, x, top})) {
                const Solid& solid = terrain_->solids()[index];
                const Rect blocked = terrain_->blockedBy(solid.box).grown(-kSkin, 0);
                if (stopsAFall(solid) && blocked.left < x && x < blocked.right) top = std::min(top, solid.box.bottom);
            }
            if (top > foot.top + kLeastFall && !isPassable({x, foot.top}, top))
                shafts_.push_back({x, foot.bottom, x, top});
        }
    }
}

Fall FallMap::from(const Rect& base) const {
    const double deepest = std::min(terrain_->deathHeight(), base.bottom);
    if (base.bottom - deepest <= kShortFall) return {deepest, reachOf(*tables_, base, {}, deepest), {}};
    Fall fall{base.bottom - kLeastFall, {}, {}};
    while (fall.floor > deepest) {
        const double lower = std::max(base.bottom - kDeepening * (base.bottom - fall.floor), deepest);
        fall.examined = reachOf(*tables_, base, {}, lower);
        Rect below = fall.examined;
        below.top = base.bottom - kSkin;
        if (static_cast<double>(surfaceIndex_->touching(below).size()) > kCrowd * (1 + base.width() / kCrowdWidth))
            break;
        fall.floor = lower;
    }
    for (const std::size_t position : index_.touching(reachOf(*tables_, base, {}, fall.floor))) {
        if (shafts_[position].bottom < fall.floor) fall.shafts.push_back(shafts_[position].grown(kBeside, 0));
    }
    return fall;
}

}  // namespace foothold
