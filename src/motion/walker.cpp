#include "motion/walker.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace foothold {
namespace {

// In tiles and seconds.
constexpr double kWalkerGravity = 40;
constexpr double kWalkerTopFall = 25;
constexpr double kWalkerView = 4;

bool spans(const Rect& box, double x, double halfWidth) {
    return x + halfWidth > box.left + kSkin && x - halfWidth < box.right - kSkin;
}

}  // namespace

void Walker::lookAround(const Entity& entity, const Terrain& terrain) {
    Surroundings around{Rect::at(feet_).grown(kWalkerView, kWalkerView), {}};
    const double stride = std::max(entity.speed, 2 * kWalkerTopFall) / terrain.rule().tickRate;
    for (const SolidIndex index : terrain.near(around.region.grown(entity.width + stride, entity.height + stride))) {
        const Solid& solid = terrain.solids()[index];
        if (!solid.track.moves())
            around.obstacles.push_back({solid.box, solid.lip, solid.solidity == Solidity::OneWay});
    }
    around_ = std::make_shared<const Surroundings>(std::move(around));
}

bool Walker::mustTurn(const Entity& entity, double nextX) const {
    const double half = entity.width / 4;
    bool groundAhead = false;
    for (const auto& [box, lip, oneWay] : around_->obstacles) {
        const bool beside = feet_.y + lip + kSkin < box.top && feet_.y + entity.height > box.bottom + kSkin;
        if (!oneWay && beside && spans(box, nextX, half) && !spans(box, feet_.x, half)) return true;
        groundAhead = groundAhead || (std::abs(box.top - feet_.y) <= lip + kSkin &&
                                      spans(box, nextX + signOf(way_) * half, 2 * kSkin));
    }
    return entity.turnsAtLedges && grounded_ && !groundAhead;
}

void Walker::moveUpright(const Entity& entity, double seconds) {
    if (grounded_) rise_ = std::sqrt(2 * kWalkerGravity * entity.hop);
    const double before = std::exchange(rise_, std::max(rise_ - kWalkerGravity * seconds, -kWalkerTopFall));
    double floor = -kFar;
    double ceiling = kFar;
    for (const auto& [box, lip, oneWay] : around_->obstacles) {
        if (!spans(box, feet_.x, entity.width / 4)) continue;
        if (box.top <= feet_.y + lip + kSkin) floor = std::max(floor, box.top);
        if (!oneWay && box.bottom + kSkin >= feet_.y + entity.height)
            ceiling = std::min(ceiling, box.bottom - entity.height);
    }
    const double wanted = feet_.y + (before + rise_) / 2 * seconds;
    feet_.y = std::max(std::min(wanted, ceiling), floor);
    grounded_ = feet_.y <= floor;
    if (feet_.y != wanted) rise_ = 0;
}

void Walker::step(const Entity& entity, const Terrain& terrain) {
    if (!around_ || !around_->region.contains(feet_)) lookAround(entity, terrain);
    const double seconds = 1.0 / terrain.rule().tickRate;
    const double nextX = feet_.x + signOf(way_) * entity.speed * seconds;
    if (mustTurn(entity, nextX)) {
        way_ = opposite(way_);
    } else {
        feet_.x = nextX;
    }
    moveUpright(entity, seconds);
}

}  // namespace foothold
