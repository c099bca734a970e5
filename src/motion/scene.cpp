#include "motion/scene.h"

#include <cmath>
#include <numeric>

namespace foothold {

void Blocks::add(const Block& block) {
    if (size_ == left_.size()) {
        const Block empty;
        left_.resize(size_ + kPadding, empty.left);
        right_.resize(size_ + kPadding, empty.right);
        bottom_.resize(size_ + kPadding, empty.bottom);
        top_.resize(size_ + kPadding, empty.top);
    }
    left_[size_] = block.left;
    right_[size_] = block.right;
    bottom_[size_] = block.bottom;
    top_[size_] = block.top;
    ++size_;
}

int Scene::cycle(int limit) const {
    std::int64_t ticks = 1;
    for (const LiveBlock& block : live) {
        const auto period = static_cast<std::int64_t>(block.track.period);
        ticks = std::min(std::lcm(ticks, period), std::max({ticks, period, std::int64_t{limit}}));
    }
    return static_cast<int>(ticks);
}

std::optional<std::size_t> Scene::livePosition(SolidIndex solid) const {
    for (std::size_t i = 0; i < live.size(); ++i) {
        if (live[i].solid == solid) return i;
    }
    return std::nullopt;
}

Scene sceneOf(const Terrain& terrain, const Rect& region, Vec2 anchor) {
    Scene scene;
    scene.origin = {std::floor(anchor.x), std::floor(anchor.y)};
    scene.rule = terrain.rule();
    scene.deathHeight = scene.localY(std::max(terrain.deathHeight(), region.bottom));
    const auto blockOf = [&](const Rect& r) {
        return Block{scene.localX(r.left), scene.localX(r.right), scene.localY(r.bottom), scene.localY(r.top)};
    };
    // Clipped, so that an edit far along a big platform leaves this scene as it was.
    const Rect window = region.grown(2, 2);

    for (const SolidIndex index : terrain.near(region)) {
        const Solid& solid = terrain.solids()[index];
        if (solid.live()) {
            scene.live.push_back(
                {blockOf(terrain.blockedBy(solid.box)), solid.track, solid.fadeTicks, solid.returnTicks, index});
            scene.liveSwept.add(blockOf(terrain.blockedBy(solid.swept)));
            scene.fastestTrack = std::max(scene.fastestTrack, solid.track.speed());
            continue;
        }
        Block block = blockOf(terrain.blockedBy(solid.box).clipped(window));
        if (solid.solidity == Solidity::OneWay) block.bottom = kInfinity;
        (solid.solidity == Solidity::Deadly ? scene.deadly : scene.fixed).add(block);
    }
    if (const auto& goal = terrain.goalRegion(); goal && goal->touches(region)) {
        scene.goal = blockOf(goal->clipped(window.grown(0, kFar)));
    }
    return scene;
}

}  // namespace foothold
