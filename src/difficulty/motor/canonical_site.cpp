#include "difficulty/motor/canonical_site.h"

namespace foothold {
namespace {

/// Coarse enough to hide round-off, and fine enough to be well within the margin that a witness survives.
constexpr double kGridPerTile = 1024;

float onGrid(double value) {
    // Off the half, because designers' numbers often lie just there.
    return static_cast<float>(std::floor(value * kGridPerTile + 0.513) / kGridPerTile);
}

double middleOf(const Pad& pad) {
    return (static_cast<double>(pad.left) + pad.right) / 2;
}

}  // namespace

Steer headingOf(const Site& site, PadIndex target) {
    const Pad& home = site.pads[site.home.value()];
    double lean = middleOf(site.pads[target]) - middleOf(home);
    // Straight above or below, the surroundings decide.
    for (const Blocks* blocks : {&site.scene.fixed, &site.scene.deadly}) {
        if (std::abs(lean) > kSkin) break;
        for (std::size_t i = 0; i < blocks->size(); ++i) {
            const Block block = (*blocks)[i];
            lean += ((block.left + block.right) / 2 - middleOf(home)) / (1 + std::abs(block.top - home.y));
        }
    }
    return lean < 0 ? Steer::Left : Steer::Right;
}

CanonicalSite::CanonicalSite(const Site& original, Steer heading)
    : middle_(middleOf(original.pads[original.home.value()])),
      floor_(original.pads[original.home.value()].y),
      mirrored_(heading == Steer::Left),
      site_(original) {
    Scene& scene = site_.scene;
    scene.origin = {};
    site_.holds.clear();
    for (Blocks* blocks : {&scene.fixed, &scene.deadly, &scene.ladders, &scene.liveSwept}) *blocks = blocksOf(*blocks);
    for (Block* block : {&scene.goal, &scene.fence}) *block = blockOf(*block);
    for (LiveBlock& live : scene.live) {
        live.block = blockOf(live.block);
        live.track = trackOf(live.track);
    }
    scene.deathHeight = yOf(scene.deathHeight);
    std::tie(scene.sideWallLeft, scene.sideWallRight) = spanOf(scene.sideWallLeft, scene.sideWallRight);

    for (const PadIndex index : site_.pads.indices()) {
        Pad& pad = site_.pads[index];
        std::tie(pad.left, pad.right) = spanOf(pad.left, pad.right);
        std::tie(pad.takeoffLeft, pad.takeoffRight) = spanOf(pad.takeoffLeft, pad.takeoffRight);
        pad.y = yOf(pad.y);
        if (pad.track->moves()) pad.track = &tracks_.emplace_back(trackOf(*pad.track));
        if (headingOf(original, index) != heading) pad.longestFlight = 0;
        if (!mirrored_) continue;
        pad.leftEndKind = original.pads[index].rightEndKind;
        pad.rightEndKind = original.pads[index].leftEndKind;
    }
}

void CanonicalSite::restore(Launch& launch, Plan& plan) const {
    launch.x = static_cast<float>(middle_ + (mirrored_ ? -launch.x : launch.x));
    launch.y += floor_;
    if (!mirrored_) return;
    launch.vx = -launch.vx;
    for (Steer& steer : plan.steer) steer = opposite(steer);
}

float CanonicalSite::xOf(float x) const {
    return onGrid(mirrored_ ? middle_ - x : x - middle_);
}

float CanonicalSite::yOf(float y) const {
    return onGrid(static_cast<double>(y) - floor_);
}

std::pair<float, float> CanonicalSite::spanOf(float left, float right) const {
    return {xOf(mirrored_ ? right : left), xOf(mirrored_ ? left : right)};
}

Block CanonicalSite::blockOf(const Block& block) const {
    const auto [left, right] = spanOf(block.left, block.right);
    return {left, right, yOf(block.bottom), yOf(block.top)};
}

Blocks CanonicalSite::blocksOf(const Blocks& blocks) const {
    Blocks turned;
    for (std::size_t i = 0; i < blocks.size(); ++i) turned.add(blockOf(blocks[i]));
    return turned;
}

Track CanonicalSite::trackOf(Track track) const {
    if (!mirrored_ || track.axis != Axis::Horizontal || !track.moves()) return track;
    track.forward = track.length - track.forward;
    track.shift = std::fmod(track.shift + track.period / 2, track.period);
    return track;
}

}  // namespace foothold
