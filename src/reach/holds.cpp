#include "reach/holds.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace foothold {
namespace {

/// A wall with no surface within this many tiles is remote.
constexpr double kNearSurface = 2.5;
constexpr int kFreeWalls = 2;
/// A wall is looked at in this many places to tell if it is buried.
constexpr int kProbes = 8;

}  // namespace

int flightBetween(const Abilities& can, const Rect& from, Abilities::Throw boost, const Rect& to) {
    const int ticks = can.longestFlight(static_cast<float>(to.bottom - from.top) - boost.rise);
    const double gap = std::max(to.left - from.right, from.left - to.right);
    return ticks > 0 && gap <= can.reach(can.rule().topSpeed, ticks + boost.ticks) + 1 ? ticks + boost.ticks : 0;
}

Rect reachOf(const Abilities& can, const Rect& from, Abilities::Throw boost, double floor) {
    const int ticks = can.longestFlight(static_cast<float>(floor - from.top) - boost.rise) + boost.ticks;
    const double across = can.reach(can.rule().topSpeed, ticks) + 1;
    return {from.left - across, floor, from.right + across, from.top + boost.rise + can.highestRise() + 1};
}

HoldMap::HoldMap(const Terrain& terrain, const Abilities& can, const BoxIndex& surfaces)
    : terrain_(&terrain), can_(&can) {
    if (!terrain.hasExtras()) return;
    const MotionRule& rule = terrain.rule();
    if (rule.extras.wallJumpSpeed > 0) {
        // The tables already allow for one jump.
        const Abilities::Throw kick = throwOf(rule, rule.extras.wallJumpSpeed);
        const Abilities::Throw jump = throwOf(rule, rule.takeoff);
        const float lead = std::max(rule.extras.wallPush / rule.topSpeed - 1, 0.0F) * rule.extras.wallTicks;
        wallBoost_ = {std::max(kick.rise - jump.rise, 0.0F),
                      std::max(kick.ticks - jump.ticks, 0) + static_cast<int>(lead)};
    }
    std::vector<Rect> ladders;
    for (const Solid& solid : terrain.solids()) {
        const Rect blocked = terrain.blockedBy(solid.swept);
        if (solid.ladder) ladders.push_back(solid.box);
        if (solid.bounce > 0)
            holds_.push_back(
                {Fate::OnSpring, {blocked.left, blocked.top, blocked.right, blocked.top}, throwOf(rule, solid.bounce)});
        if (solid.solidity == Solidity::Deadly && rule.spareHits() > 0) holds_.push_back({Fate::OnSpikes, blocked, {}});
        if (solid.solidity == Solidity::Solid && !solid.isSideWall() && rule.usesWalls()) addWalls(solid, surfaces);
    }
    std::sort(ladders.begin(), ladders.end(), [](const Rect& a, const Rect& b) {
        return std::tie(a.left, a.right, a.bottom) < std::tie(b.left, b.right, b.bottom);
    });
    for (const Rect& ladder : ladders) addLadder(ladder);

    std::vector<Rect> zones;
    zones.reserve(holds_.size());
    for (const Hold& hold : holds_) zones.push_back(hold.zone);
    index_ = BoxIndex(zones);
}

/// One that stands on the last is climbed as part of it.
void HoldMap::addLadder(const Rect& box) {
    const Rect zone{box.left, box.bottom - terrain_->height() / 2, box.right, box.top};
    Hold* last = holds_.empty() ? nullptr : &holds_.back();
    if (last != nullptr && last->kind == Fate::OnLadder && last->zone.left == zone.left && last->zone.touches(zone)) {
        last->zone = last->zone.united(zone);
    } else {
        holds_.push_back({Fate::OnLadder, zone, {}});
    }
}

void HoldMap::addWalls(const Solid& solid, const BoxIndex& surfaces) {
    const Rect blocked = terrain_->blockedBy(solid.swept);
    const double travel = solid.swept.width() - solid.box.width();
    for (const double left : {blocked.left, blocked.right - travel}) {
        const Rect face{left, blocked.bottom, left + travel, blocked.top};
        bool open = solid.track.moves();
        for (int i = 0; i <= kProbes && !open; ++i) {
            const auto obstacle =
                terrain_->obstacleAt({left, std::lerp(face.bottom + 0.05, face.top - 0.05, 1.0 * i / kProbes)}, 0);
            open = !obstacle || terrain_->solids()[*obstacle].live();
        }
        const Rect top{face.left, face.top, face.right, face.top};
        if (open)
            holds_.push_back(
                {Fate::OnWall, face, wallBoost_, surfaces.touching(top.grown(kNearSurface, kNearSurface)).empty()});
    }
}

bool HoldMap::counts(const Hold& hold, int step) const {
    if (hold.kind == Fate::OnSpikes) return step <= 1 + 2 * can_->rule().spareHits();
    return hold.kind != Fate::OnWall || hold.remote || step <= kFreeWalls;
}

std::vector<Hold> HoldMap::around(const Rect& from) const {
    std::vector<Hold> found;
    if (holds_.empty()) return found;
    Rect window = from.grown(kHoldRange, kHoldRange);
    window.bottom = std::max(window.bottom, std::min(terrain_->deathHeight(), from.bottom));
    std::set<std::size_t> taken;
    const auto spread = [&](const Rect zone, Abilities::Throw boost, int step) {
        for (const std::size_t position : index_.touching(reachOf(*can_, zone, boost, window.bottom).clipped(window))) {
            Hold hold = holds_[position];
            hold.zone = hold.zone.clipped(window);
            hold.direct = step == 1;
            if (counts(hold, step) && !taken.contains(position) && flightBetween(*can_, zone, boost, hold.zone) > 0) {
                taken.insert(position);
                found.push_back(hold);
            }
        }
    };
    spread(from, {}, 1);
    for (std::size_t next = 0, step = 2; next < found.size(); ++step) {
        for (const std::size_t end = found.size(); next < end; ++next)
            spread(found[next].zone, found[next].boost, static_cast<int>(step));
    }
    return found;
}

}  // namespace foothold
