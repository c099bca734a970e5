#include "motion/terrain.h"

#include <cmath>

namespace foothold {
namespace {

Solid solidOf(const Platform& platform, const Level& level, const MotionRule& rule) {
    Solid solid;
    solid.id = platform.id;
    solid.box = boundsOf(platform, level.world.deathHeight);
    solid.swept = sweptBoundsOf(platform, level.world.deathHeight);
    solid.track = trackOf(platform, level.character.tickRate);
    if (solid.track.moves()) solid.speed = platform.speed;
    if (isSpiked(platform)) solid.solidity = Solidity::Deadly;
    if (isOneWay(platform)) solid.solidity = Solidity::OneWay;
    solid.ladder = platform.kind == PlatformKind::Ladder;
    if (platform.kind == PlatformKind::Step) solid.lip = static_cast<float>(kStepHeight);
    if (platform.kind == PlatformKind::Spring)
        solid.bounce = static_cast<float>(platform.springSpeed / level.character.tickRate);
    if (platform.kind == PlatformKind::Fading) {
        solid.fadeTime = fadeTime(platform);
        solid.fadeTicks = std::max(1, rule.ticksIn(fadeTime(platform)));
        solid.returnTicks = std::max(1, rule.ticksIn(platform.returnTime));
    }
    return solid;
}

Solid wallBetween(double left, double right) {
    Solid wall;
    wall.box = wall.swept = {left, -kFar, right, kFar};
    return wall;
}

}  // namespace

Terrain::Terrain(const Level& level)
    : character_(level.character),
      entities_(level.entities),
      rule_(ruleOf(level.character)),
      halfWidth_(level.character.width / 2),
      height_(level.character.height),
      world_(level.world),
      start_(level.start.position()) {
    const Goal& goal = level.goal;
    for (const Platform& platform : level.platforms) {
        const SolidIndex index = solids_.add(solidOf(platform, level, rule_));
        if (goal.kind == GoalKind::Platform && platform.id == goal.platform) goalPlatform_ = index;
    }
    if (level.world.hasLeftWall) solids_.add(wallBetween(-kFar, level.world.leftWall));
    if (level.world.hasRightWall) solids_.add(wallBetween(level.world.rightWall, kFar));

    if (goal.kind == GoalKind::Zone) goalRegion_ = blockedBy(goal.zone()).grown(0, -kSkin);
    if (goal.kind == GoalKind::Line) {
        goalRegion_ = goal.x >= start_.x ? Rect{goal.x, -kFar, kFar, kFar} : Rect{-kFar, -kFar, goal.x, kFar};
    }

    std::vector<Rect> blocked;
    blocked.reserve(solids_.size());
    for (const Solid& solid : solids_) blocked.push_back(blockedBy(solid.swept).grown(kSkin, kSkin));
    index_ = BoxIndex(blocked);
    hasExtras_ =
        rule_.hasExtraMoves || std::any_of(solids_.begin(), solids_.end(), [&](const Solid& solid) {
            return solid.ladder || solid.bounce > 0 || (solid.solidity == Solidity::Deadly && rule_.spareHits() > 0);
        });
}

std::vector<SolidIndex> Terrain::near(const Rect& feet) const {
    const std::vector<std::size_t> positions = index_.touching(feet);
    return {positions.begin(), positions.end()};
}

std::optional<SolidIndex> Terrain::obstacleAt(Vec2 feet, int clock) const {
    for (const SolidIndex index : near(Rect::at(feet))) {
        const Solid& solid = solids_[index];
        if (solid.solidity != Solidity::OneWay && overlaps(feet, solid.boxAt(clock))) return index;
    }
    return std::nullopt;
}

std::optional<SolidIndex> Terrain::solidBelow(Vec2 point) const {
    std::optional<SolidIndex> highest;
    for (const SolidIndex index : near({point.x, std::min(deathHeight(), point.y), point.x, point.y})) {
        const Rect& box = solids_[index].box;
        if (solids_[index].track.moves() || box.left > point.x || box.right < point.x || box.top > point.y + kSkin ||
            box.top < deathHeight())
            continue;
        if (!highest || box.top > solids_[*highest].box.top) highest = index;
    }
    return highest;
}

bool Terrain::blocksSight(Vec2 from, Vec2 to) const {
    const Rect span = Rect::at(from).united(Rect::at(to));
    const std::vector<SolidIndex> around = near(span);
    return std::any_of(around.begin(), around.end(), [&](SolidIndex index) {
        const Solid& solid = solids_[index];
        if (solid.solidity == Solidity::OneWay || solid.track.moves() || !solid.box.touches(span)) return false;
        // The line meets the box if the box has corners on both of its sides.
        const Vec2 along = to - from;
        const Vec2 offset = solid.box.centre() - from;
        return std::abs(along.x * offset.y - along.y * offset.x) <=
               (std::abs(along.x) * solid.box.height() + std::abs(along.y) * solid.box.width()) / 2;
    });
}

bool Terrain::isAtGoal(Vec2 feet, bool grounded, int clock) const {
    if (goalRegion_) return goalRegion_->contains(feet);
    if (!goalPlatform_ || !grounded) return false;
    const Rect top = blockedBy(solids_[*goalPlatform_].boxAt(clock));
    return std::abs(feet.y - top.top) <= kSkin && feet.x > top.left + kSkin / 2 && feet.x < top.right - kSkin / 2;
}

}  // namespace foothold
