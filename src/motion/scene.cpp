#include "motion/scene.h"

#include <array>
#include <cmath>
#include <numeric>

namespace foothold {

void Blocks::add(const Block& block) {
    const auto sidesOf = [](const Block& b) { return std::array{b.left, b.right, b.bottom, b.top}; };
    if (size_ == room_) {
        room_ += kPadding * (1 + size_ / (4 * kPadding));
        std::vector<float> wider;
        wider.reserve(4 * room_);
        const float* from = sides_.data();
        for (const float empty : sidesOf({})) {
            wider.insert(wider.end(), from, from + size_);
            wider.insert(wider.end(), room_ - size_, empty);
            from += size_;
        }
        sides_ = std::move(wider);
    }
    for (std::size_t side = 0; side < 4; ++side) sides_[side * room_ + size_] = sidesOf(block).at(side);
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
    scene.hasExtras = scene.rule.hasExtraMoves;
    scene.halfHeight = static_cast<float>(terrain.height() / 2);
    scene.deathHeight = scene.localY(std::max(terrain.deathHeight(), region.bottom));
    // Clipped, so that an edit far along a big platform leaves this scene as it was.
    const Rect window = region.grown(2, 2);

    for (const SolidIndex index : terrain.near(region)) {
        const Solid& solid = terrain.solids()[index];
        const auto solidBlockOf = [&](const Rect& blocked) {
            Block block = scene.blockOf(blocked);
            if (solid.solidity == Solidity::OneWay) block.bottom = kInfinity;
            return block;
        };
        if (solid.live()) {
            scene.live.push_back({solidBlockOf(terrain.blockedBy(solid.box)), solid.track, solid.fadeTicks,
                                  solid.returnTicks, index, solid.bounce, solid.lip});
            scene.liveSwept.add(scene.blockOf(terrain.blockedBy(solid.swept)));
            scene.fastestTrack = std::max(scene.fastestTrack, solid.track.speed());
            scene.hasExtras = scene.hasExtras || solid.bounce > 0;
            continue;
        }
        const Block block = solidBlockOf(terrain.blockedBy(solid.box).clipped(window));
        const bool deadly = solid.solidity == Solidity::Deadly;
        if (deadly) scene.deadly.add(block);
        if (!deadly || scene.rule.spareHits() > 0) scene.fixed.add(block);
        if (solid.ladder)
            scene.ladders.add(scene.blockOf(
                {solid.box.left, solid.box.bottom - terrain.height() / 2, solid.box.right, solid.box.top}));
        scene.hasExtras = scene.hasExtras || solid.ladder || (deadly && scene.rule.spareHits() > 0);
    }
    scene.fence = scene.blockOf(region);
    const World& world = terrain.world();
    if (world.hasLeftWall) scene.sideWallLeft = scene.localX(world.leftWall + terrain.halfWidth() + kSkin);
    if (world.hasRightWall) scene.sideWallRight = scene.localX(world.rightWall - terrain.halfWidth() - kSkin);
    if (const auto& goal = terrain.goalRegion(); goal && goal->touches(region)) {
        scene.goal = scene.blockOf(goal->clipped(window.grown(0, kFar)));
    }
    return scene;
}

}  // namespace foothold
