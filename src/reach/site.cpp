#include "reach/site.h"

#include <algorithm>
#include <cmath>

namespace foothold {
namespace {

/// The tables interpolate, so a target this much beyond them is still tried.
constexpr float kReachSlack = 0.05F;

Pad padOf(const Surface& surface, const Site& site) {
    Pad pad;
    const Rect window = surface.live ? surface.swept : site.region.grown(2, 2);
    pad.left = site.scene.localX(std::max(surface.standLeft, window.left));
    pad.right = site.scene.localX(std::min(surface.standRight, window.right));
    pad.y = site.scene.localY(surface.y);
    if (const auto position = surface.live ? site.scene.livePosition(*surface.live) : std::nullopt) {
        pad.footing = liveFooting(*position);
        pad.track = site.scene.live[*position].track;
    }
    pad.leftBrink = surface.standLeft < window.left ? Brink::Wall : surface.leftBrink;
    pad.rightBrink = surface.standRight > window.right ? Brink::Wall : surface.rightBrink;
    pad.oneWay = surface.oneWay;
    pad.restful = surface.restful;
    pad.endsPlay = surface.withinGoal;
    return pad;
}

Pad goalPad(const Site& site) {
    const Block& goal = site.scene.goal;
    Pad pad;
    pad.left = goal.left;
    pad.right = goal.right;
    pad.y = std::max(goal.bottom, site.scene.deathHeight);
    pad.height = goal.top - pad.y;
    pad.footing = Footing::Air;
    pad.oneWay = true;
    pad.endsPlay = true;
    return pad;
}

}  // namespace

std::pair<float, float> Pad::inside(float margin) const {
    margin = std::min(margin, (right - left) / 2);
    const float from = left + (leftBrink == Brink::Wall ? 0 : margin);
    return {from, std::max(from, right - (rightBrink == Brink::Wall ? 0 : margin))};
}

Beacon Pad::beacon() const {
    Beacon beacon{left, right, y, (left + right) / 2, (left + right) / 2, (right - left) / 2, height, track};
    if (!oneWay && (leftBrink == Brink::Ledge || rightBrink == Brink::Ledge)) {
        beacon.leftGate = leftBrink == Brink::Ledge ? left : right;
        beacon.rightGate = rightBrink == Brink::Ledge ? right : left;
        beacon.gateRadius = 0;
    }
    return beacon;
}

std::optional<PadIndex> Site::padOf(const Outcome& outcome) const {
    if (outcome.fate == Fate::Finished) return PadIndex(pads.size() - 1);
    if (outcome.fate != Fate::Landed) return std::nullopt;
    for (const PadIndex index : pads.indices()) {
        if (pads[index].holds(outcome)) return index;
    }
    return std::nullopt;
}

PadIndex Site::padFor(std::optional<SurfaceIndex> surface) const {
    return PadIndex(static_cast<std::size_t>(
        std::find_if(pads.begin(), pads.end(), [&](const Pad& pad) { return pad.surface == surface; }) - pads.begin()));
}

Surveyor::Surveyor(const Terrain& terrain, const Abilities& abilities, const Table<Surface>& surfaces,
                   const Character& character)
    : terrain_(&terrain),
      abilities_(&abilities),
      surfaces_(&surfaces),
      index_(indexOf(surfaces)),
      character_(Digest().with(character)) {}

Site Surveyor::siteOf(SurfaceIndex index) const {
    const Surface& surface = (*surfaces_)[index];
    return survey(surface.swept, {(surface.standLeft + surface.standRight) / 2, surface.y}, index);
}

Site Surveyor::startSite() const {
    return survey(Rect::at(terrain_->start()), terrain_->start(), std::nullopt);
}

Site Surveyor::survey(const Rect& from, Vec2 anchor, std::optional<SurfaceIndex> home) const {
    const Abilities& can = *abilities_;
    const float topSpeed = can.rule().topSpeed;
    const double floor = std::min(terrain_->deathHeight(), from.bottom);
    const double across = can.furthest(topSpeed, can.longestFlight(static_cast<float>(floor - from.top))) + 1;

    Site site;
    site.region = {from.left - across, floor, from.right + across, from.top + can.highestRise() + 1};
    site.scene = sceneOf(*terrain_, site.region, anchor);
    float restSpeed = 0;
    if (home) {
        const Surface& surface = (*surfaces_)[*home];
        const int ticks = can.runUpTicks(true, static_cast<float>(surface.standRight - surface.standLeft));
        restSpeed = can.runUp(true)[static_cast<std::size_t>(ticks)].speed;
        if (surface.live && terrain_->solids()[*surface.live].fades())
            site.fadeLeft = terrain_->solids()[*surface.live].fadeTicks - surface.settleTicks;
    }

    const auto addPad = [&](Pad pad, const Rect& to) {
        const auto gap = static_cast<float>(std::max(to.left - from.right, from.left - to.right)) - kReachSlack;
        const int ticks = can.longestFlight(static_cast<float>(to.bottom - from.top));
        const float reach = can.furthest(home ? topSpeed : 0, ticks);
        if (ticks > 0 && gap <= reach && (home || to.bottom <= from.top + kSkin)) {
            pad.longestFlight = ticks;
            pad.inRestReach = gap <= can.furthest(restSpeed, ticks);
            const bool slides =
                home && from.width() > (*surfaces_)[*home].standRight - (*surfaces_)[*home].standLeft + kTouch;
            pad.takeoffLeft =
                site.scene.localX(slides ? from.left : std::clamp(to.left - reach, from.left, from.right));
            pad.takeoffRight =
                site.scene.localX(slides ? from.right : std::clamp(to.right + reach, from.left, from.right));
        }
        site.digest = site.digest.with(pad.left, pad.right, pad.y, pad.footing, pad.leftBrink, pad.rightBrink,
                                       pad.oneWay, pad.restful, pad.endsPlay, pad.longestFlight, pad.inRestReach,
                                       pad.takeoffLeft, pad.takeoffRight);
        return site.pads.add(pad);
    };
    for (const std::size_t position : index_.touching(site.region)) {
        const SurfaceIndex index(position);
        const Surface& surface = (*surfaces_)[index];
        if (surface.withinGoal && terrain_->goalRegion() && index != home) continue;  // Play ends before landing there.
        Pad pad = padOf(surface, site);
        pad.surface = index;
        const PadIndex added = addPad(pad, surface.swept);
        if (index == home) site.home = added;
    }
    if (const auto& goal = terrain_->goalRegion(); goal && goal->touches(site.region))
        addPad(goalPad(site), goal->clipped(site.region));

    site.digest = site.digest.with(character_, site.scene, site.home ? site.home->value() + 1 : 0, site.fadeLeft,
                                   anchor.x, anchor.y);
    return site;
}

}  // namespace foothold
