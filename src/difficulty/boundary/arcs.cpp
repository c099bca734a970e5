#include "difficulty/boundary/arcs.h"

#include <algorithm>
#include <cmath>

namespace foothold {
namespace {

/// A running start uses this share of the source's length.
constexpr double kRunUpShare = 0.9;
/// A leg is tested against obstacles, and drawn, in this many pieces.
constexpr int kPieces = 20;

Rect regionOf(const Ballistics& ballistics, const Ledge& source, const Ledge& target) {
    const Rect both =
        Rect{source.left, source.y, source.right, source.y}.united({target.left, target.y, target.right, target.y});
    const Character& c = ballistics.character();
    const double overshoot =
        shapeOf(source, target) == JumpShape::Reentrant ? 2 * c.maxAirSpeed * c.runningMultiplier : c.width;
    return {both.left - overshoot, both.bottom + 2 * kSkin, both.right + overshoot,
            source.y + ballistics.highestRise()};
}

}  // namespace

Vec2 Leg::at(double time) const {
    const double rise =
        up->at(upFrom + std::min(time, cutAt)) - up->at(upFrom) + (time > cutAt ? fall->at(time - cutAt) : 0);
    return start + Vec2{side * (across->at(acrossFrom + time) - across->at(acrossFrom)), rise};
}

std::optional<double> Leg::timeAt(double x) const {
    const double distance = (x - start.x) * side;
    const std::optional<double> time = distance < 0 ? std::nullopt : across->timeTo(across->at(acrossFrom) + distance);
    return time ? std::optional(std::max(*time - acrossFrom, 0.0)) : std::nullopt;
}

void BoundaryArc::switchTo(double time) {
    switchAt = time;
    Leg& next = second.value();
    next.start = first.at(time);
    if (next.side == first.side) next.acrossFrom = time;  // It keeps the speed that it has.
}

Obstacles::Obstacles(const Terrain* terrain, const Rect& region) {
    if (terrain == nullptr) return;
    height_ = terrain->height();
    for (const SolidIndex index : terrain->near(region)) {
        if (!terrain->solids()[index].track.moves()) solids_.push_back(&terrain->solids()[index]);
    }
}

bool Obstacles::block(Vec2 from, Vec2 to) const {
    Rect swept = Rect::at(from).united(Rect::at(to));
    swept.top += height_;
    return std::any_of(solids_.begin(), solids_.end(), [&](const Solid* solid) {
        const Rect box = solid->box.grown(-kSkin, -kSkin);
        if (!box.touches(swept)) return false;
        return solid->solidity != Solidity::OneWay || (from.y > box.top && to.y < box.top);
    });
}

JumpShape shapeOf(const Ledge& source, const Ledge& target) {
    if (target.left > source.right || target.right < source.left) return JumpShape::Simple;
    if (target.y < source.y)
        return target.left > source.left && target.right < source.right ? JumpShape::Falling : JumpShape::Trivial;
    const bool covers = target.y > source.y && target.left < source.left && target.right > source.right;
    return covers && !target.oneWay ? JumpShape::Reentrant : JumpShape::Trivial;
}

ArcSet::ArcSet(const Ballistics& ballistics, const Terrain* terrain, const Ledge& source, const Ledge& target)
    : ballistics_(&ballistics),
      source_(source),
      target_(target),
      obstacles_(terrain, regionOf(ballistics, source, target)),
      shape_(shapeOf(source, target)) {
    if (target.y - source.y > ballistics.highestRise() + 1e-9) return;
    switch (shape_) {
        case JumpShape::Trivial: tryTrivial(); break;
        case JumpShape::Simple: addSimple(); break;
        case JumpShape::Falling: addFalling(); break;
        case JumpShape::Reentrant: addReentrant(); break;
    }
}

int ArcSet::reaching() const {
    if (shape_ == JumpShape::Trivial) return trivialPath_.empty() ? 0 : 1;
    return static_cast<int>(
        std::count_if(arcs_.begin(), arcs_.end(), [](const BoundaryArc& arc) { return arc.reaches; }));
}

bool ArcSet::hits(const Leg& leg, double until) const {
    Vec2 from = leg.start;
    for (int piece = 1; piece <= kPieces; ++piece) {
        const Vec2 to = leg.at(until * piece / kPieces);
        if (obstacles_.block(std::exchange(from, to), to)) return true;
    }
    return false;
}

bool ArcSet::reaches(const BoundaryArc& arc) const {
    const Leg& last = arc.last();
    const std::optional<double> time = last.timeAt(targetX_);
    if (!time || last.at(*time).y <= target_.y) return false;
    if (obstacles_.none()) return true;
    // From above the target's end, the player is taken to come straight down on it.
    const double x = targetX_ + last.side * 2 * kSkin;
    return !(arc.second && hits(arc.first, arc.switchAt)) && !hits(last, *time) &&
           !obstacles_.block({x, last.at(*time).y}, {x, target_.y});
}

bool ArcSet::add(BoundaryArc arc) {
    arc.reaches = reaches(arc);
    return arcs_.emplace_back(arc).reaches;
}

std::vector<bool> ArcSet::runButtons() const {
    const MovementType type = ballistics_->character().movementType;
    return type == MovementType::WalkAndRun ? std::vector{false, true} : std::vector{type == MovementType::RunOnly};
}

/// Aramini's green, yellow, orange and red arcs: walking and running, each from a standstill and with a run-up.
std::vector<BoundaryArc> ArcSet::takeoffs(double side) {
    std::vector<BoundaryArc> all;
    for (const bool run : runButtons()) {
        for (const double speed : {0.0, ballistics_->runUpSpeed(kRunUpShare * source_.length(), run)}) {
            const Leg leg{{source_.end(side), source_.y},
                          side,
                          keep(ballistics_->sideways(speed, run)),
                          0,
                          keep(ballistics_->upright(ballistics_->takeoffSpeed(speed)))};
            all.push_back({leg, speed, std::nullopt});
        }
    }
    return all;
}

double ArcSet::nearerSide() const {
    return std::abs(source_.left - target_.left) <= std::abs(source_.right - target_.right) ? -1 : 1;
}

void ArcSet::tryTrivial() {
    // The way up or down passes just outside an end of the upper ledge that lies over the lower one.
    const bool up = target_.y > source_.y;
    const Ledge& upper = up ? target_ : source_;
    const Ledge& lower = up ? source_ : target_;
    std::vector<std::pair<double, double>> ways;  // Where to pass, and where to stand on the upper ledge.
    const double aside = ballistics_->character().width / 2;
    for (const double side : {-1.0, 1.0}) {
        if (upper.end(side) >= lower.left && upper.end(side) <= lower.right)
            ways.emplace_back(upper.end(side) + side * aside, upper.end(side));
    }
    if ((up && upper.oneWay) || upper.y == lower.y)
        ways.emplace_back(std::clamp(lower.middle(), upper.left, upper.right),
                          std::clamp(lower.middle(), upper.left, upper.right));
    for (const auto& [passing, standing] : ways) {
        const Vec2 low{passing, lower.y};
        const Vec2 high{passing, upper.y};
        if (up ? obstacles_.block(low, high) : obstacles_.block(high, low)) continue;
        trivialPath_ = {low, high + Vec2{0, up ? aside : 0}, {standing, upper.y}};
        if (!up) std::reverse(trivialPath_.begin(), trivialPath_.end());
        return;
    }
}

void ArcSet::addSimple() {
    const double side = target_.left > source_.right ? 1 : -1;
    targetX_ = target_.end(-side);
    const Character& c = ballistics_->character();
    for (BoundaryArc arc : takeoffs(side)) {
        if (add(arc) || c.jumpType != JumpType::Double) continue;
        arc.second = Leg{{}, side, arc.first.across, 0, keep(ballistics_->upright(c.doubleJumpSpeed))};
        for (const double time : {arc.first.up->apexTime(), arc.first.up->fallTime(0)}) {
            arc.switchTo(time);
            add(arc);
        }
    }
}

void ArcSet::addFalling() {
    const Character& c = ballistics_->character();
    const double side = nearerSide();
    const bool twice = c.jumpType == JumpType::Double;
    targetX_ = target_.end(side);

    // 4.28 and 4.31. A double jumper hops off with the shortest jump, to have the second one left.
    const double underside = source_.y - source_.thickness;
    const Vec2 start{source_.end(side) + side * c.width / 2,
                     twice ? (underside + target_.y) / 2 : underside - c.height};
    const Curve hop = ballistics_->upright(c.takeoffSpeed);
    const double hopHeight =
        twice ? hop.at(c.dynamicJump ? std::min(c.minimumJumpDuration, hop.apexTime()) : hop.apexTime()) : 0;
    const Curve* fall = keep(ballistics_->upright(0));
    const double fallTime = fall->fallTime(start.y - source_.y - hopHeight);
    fallSpeed_ = -fall->speedAt(fallTime);
    highestStart_ = std::max(start.y, underside - c.height);

    const Curve* up = twice ? keep(ballistics_->upright(c.doubleJumpSpeed)) : fall;
    for (const bool run : runButtons())
        add({{start, -side, keep(ballistics_->sideways(0, run)), 0, up, twice ? 0 : fallTime}, 0, std::nullopt});
}

/// Lets go of jump just before the head would hit the target from below. False if the character cannot.
bool ArcSet::avoidUnderside(Leg& leg) {
    const Character& c = ballistics_->character();
    const double headroom = target_.y - target_.thickness - c.height - source_.y;
    const double clearAt = std::min(leg.timeAt(targetX_ + leg.side * c.width / 2).value_or(kFar), leg.up->apexTime());
    if (leg.up->at(clearAt) <= headroom) return true;
    constexpr double kStep = 1e-3;  // s
    for (leg.cutAt = clearAt; leg.cutAt > 0 && leg.up->at(leg.cutAt) > headroom;)
        leg.cutAt = std::max(leg.cutAt - kStep, 0.0);
    leg.fall = keep(ballistics_->upright(0));
    return c.dynamicJump && leg.cutAt >= c.minimumJumpDuration;
}

void ArcSet::addReentrant() {
    const Character& c = ballistics_->character();
    if (c.jumpType != JumpType::Double) return;
    const double side = nearerSide();
    targetX_ = target_.end(side);
    const std::vector<bool> runs = runButtons();
    const std::vector<BoundaryArc> firsts = takeoffs(side);
    for (std::size_t i = 0; i < firsts.size(); ++i) {
        BoundaryArc arc = firsts[i];
        const bool run = runs[i / 2];
        const bool clear = avoidUnderside(arc.first);
        // 4.33 and 4.34: the second jump comes as far past the apex as turning round takes.
        const double apex = std::min(arc.first.cutAt, arc.first.up->apexTime());
        const double speed = arc.first.speedAt(apex);
        const double overshoot = speed > 0 ? speed * speed / (2 * ballistics_->airTurn(run)) : 0;
        const std::optional<double> turned = arc.first.timeAt(arc.first.at(apex).x + side * overshoot);
        if (!clear || !turned) {
            arcs_.push_back(arc);
            continue;
        }
        arc.second =
            Leg{{}, -side, keep(ballistics_->sideways(0, run)), 0, keep(ballistics_->upright(c.doubleJumpSpeed))};
        arc.switchTo(std::max(*turned, apex));
        add(arc);
    }
}

std::vector<Vec2> ArcSet::pathOf(const BoundaryArc& arc) const {
    std::vector<Vec2> path;
    const auto trace = [&](const Leg& leg, double until) {
        for (int piece = 0; piece <= kPieces; ++piece) path.push_back(leg.at(until * piece / kPieces));
    };
    if (arc.second) trace(arc.first, arc.switchAt);
    const Leg& last = arc.last();
    const double floor = arc.reaches ? target_.y : std::min({target_.y, source_.y, last.start.y}) - 1;
    constexpr double kStep = 0.004;  // s
    double until = arc.reaches ? last.timeAt(targetX_).value_or(0) : 0;
    const auto over = [&](Vec2 at) {
        return !arc.reaches || (at.x >= target_.left - kSkin && at.x <= target_.right + kSkin);
    };
    while (until < kLongestFlight && last.at(until).y > floor && over(last.at(until + kStep))) until += kStep;
    trace(last, until);
    if (arc.reaches) path.push_back({std::clamp(path.back().x, target_.left, target_.right), target_.y});
    return path;
}

std::vector<Vec2> ArcSet::bestPath() const {
    const auto found = std::find_if(arcs_.begin(), arcs_.end(), [](const BoundaryArc& arc) { return arc.reaches; });
    return found == arcs_.end() ? trivialPath_ : pathOf(*found);
}

}  // namespace foothold
