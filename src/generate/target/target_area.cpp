#include "generate/target/target_area.h"

#include <stdexcept>

#include "formats/text/input_error.h"
#include "generate/level_proof.h"

namespace foothold {
namespace {

constexpr double kLeastStretch = 4;
constexpr double kLongestStretch = 2000;
/// What is further than this above or below both ends belongs to another storey.
constexpr double kBand = 10;

Platform anchorNamed(const Level& level, const ObjectId& id) {
    const Platform* platform = findPlatform(level.platforms, id);
    if (platform == nullptr || !canBeStoodOn(*platform))
        throw std::invalid_argument("the level has no platform " + excerpt(id.text) + " to stand on");
    return *platform;
}

}  // namespace

TargetArea::TargetArea(const GenerationRequest& request) : between_(request.between) {
    base_.character = request.base.character;
    stretch_.right = request.recipe.length;
    if (!between_) return;
    base_ = request.base;
    const Platform from = anchorNamed(base_, between_->first);
    const Platform to = anchorNamed(base_, between_->second);
    leftward_ = to.x < from.x;
    const auto facing = [&](const Platform& platform) { return leftward_ ? mirrored(platform) : platform; };
    stretch_.left = sweptBoundsOf(facing(from), 0).right;
    stretch_.right = sweptBoundsOf(facing(to), 0).left;
    if (stretch_.right - stretch_.left < kLeastStretch || stretch_.right - stretch_.left > kLongestStretch)
        throw std::invalid_argument("the two platforms must be from 4 to 2000 tiles apart, sideways");

    const double low = std::min(from.y, to.y) - kBand;
    const double high = std::max(from.y, to.y) + kBand;
    const auto isWithin = [&](double x) { return along(x) > stretch_.left && along(x) < stretch_.right; };
    const auto lies = [&](const Platform& p) {
        return isWithin(p.x + 1e-6) && isWithin(p.x + p.width - 1e-6) && p.y >= low && p.y <= high;
    };
    std::erase_if(base_.platforms,
                  [&](const Platform& p) { return lies(p) && !p.locked && !p.hidden && p.id != base_.goal.platform; });
    std::erase_if(base_.entities, [&](const Entity& e) {
        return isWithin(e.x) && e.y >= low && e.y <= high && !e.locked && !e.hidden;
    });
    for (const Platform& platform : base_.platforms) {
        if (lies(platform) && canBeStoodOn(platform)) stretch_.anchors.push_back(facing(platform));
        const Rect box = sweptBoundsOf(facing(platform), 0);
        overStorey_ = overStorey_ || (!lies(platform) && box.top < std::min(from.y, to.y) &&
                                      box.right > stretch_.left && box.left < stretch_.right);
    }
    std::ranges::stable_sort(stretch_.anchors, {}, &Platform::x);
    stretch_.anchors.insert(stretch_.anchors.begin(), facing(from));
    stretch_.anchors.push_back(facing(to));
}

Level TargetArea::levelWith(const DraftLayout& layout) const {
    Level level = base_;
    layout.addTo(level, JumpLimits(level.character), leftward_);
    if (!between_) addLandmarks(level, layout.way.back().platform);
    for (std::size_t i = base_.platforms.size(); between_ && i < level.platforms.size(); ++i) {
        Platform& added = level.platforms[i];
        level.world.deathHeight = std::min(level.world.deathHeight, std::floor(added.y) - 3);
        if (overStorey_ && isGrounded(added))
            added.kind = isSpiked(added) ? PlatformKind::Spiked : PlatformKind::Floating;
    }
    return level;
}

Level TargetArea::trialOf(const Level& level) const {
    if (!between_) return level;
    Level trial = level;
    const Platform from = anchorNamed(level, between_->first);
    const auto outside = [&](const Rect& box) {
        return std::max(along(box.left), along(box.right)) <= stretch_.left ||
               std::min(along(box.left), along(box.right)) >= stretch_.right;
    };
    std::erase_if(trial.platforms, [&](const Platform& p) {
        return outside(sweptBoundsOf(p, 0)) && p.id != from.id && p.id != between_->second;
    });
    std::erase_if(trial.entities, [&](const Entity& entity) { return outside(boundsOf(entity)); });
    trial.start = {from.x + from.width / 2, from.y};
    trial.goal = {GoalKind::Platform, between_->second};
    trial.world.resourceDepletes = false;
    return trial;
}

}  // namespace foothold
