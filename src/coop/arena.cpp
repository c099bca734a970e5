#include "coop/arena.h"

#include <algorithm>

namespace foothold::coop {

Arena::Arena(const Level& level, int collected) : gems(gemsOf(level)) {
    for (const Rect& wall : fieldWalls()) {
        for (const Friend who : kFriends) solids[who].push_back(wall);
    }
    for (const Platform& platform : level.platforms) {
        const Rect box = boundsOf(platform, 0);
        const bool running = platform.kind == PlatformKind::Moving && collected >= platform.gemsNeeded;
        if (running && platform.repeats) {
            lifts.emplace_back(box, tripOf(platform));
            continue;
        }
        for (const Friend who : kFriends) {
            if (stops(platform, who)) solids[who].push_back(running ? box.moved(tripOf(platform)) : box);
        }
    }
}

bool Arena::fits(Friend who, Vec2 foot, double height) const {
    if (!kField.grown(0, kClearance).contains(foot)) return false;
    if (who == Friend::Circle) {
        constexpr double kRadius = kCircleRadius + kClearance;
        const Vec2 centre{foot.x, foot.y + kRadius + kClearance};
        return std::ranges::none_of(solids.circle,
                                    [&](const Rect& box) { return squaredDistance(box, centre) < kRadius * kRadius; });
    }
    const Rect body = rectangleAt({foot.x, foot.y + kClearance}, height).grown(kClearance, 0);
    return std::ranges::none_of(solids.rectangle, [&](const Rect& box) { return box.overlaps(body); });
}

bool isOver(Friend who, double x, double height, double left, double right) {
    constexpr double kLeastHold = 0.1;
    const double overhang = who == Friend::Circle ? 0 : rectangleAt({}, height).right - kLeastHold;
    return x >= left - overhang && x <= right + overhang;
}

bool Arena::carries(Friend who, Vec2 foot, double height) const {
    return std::ranges::any_of(solids[who], [&](const Rect& box) {
        return std::abs(box.top - foot.y) < 1e-6 && isOver(who, foot.x, height, box.left, box.right);
    });
}

Gems Arena::touched(Friend who, Vec2 foot, double height) const {
    const bool round = who == Friend::Circle;
    const Rect body = round ? Rect::at({foot.x, foot.y + kCircleRadius}) : rectangleAt(foot, height);
    const double reach = kGemRadius + (round ? kCircleRadius : 0);
    Gems found = 0;
    for (std::size_t i = 0; i < gems.size(); ++i) {
        if (squaredDistance(body, gems[i]) <= reach * reach) found |= Gems{1} << i;
    }
    return found;
}

std::optional<Takeoff> Arena::placeNear(Friend who, Vec2 foot) const {
    for (const double height : {kSquare, 1.25 * kSquare, 0.8 * kSquare, kTallest, kFlattest}) {
        for (const double up : {0.0, 0.0625, -0.0625, 0.25, -0.25, 0.5}) {
            for (const double side : {0.0, 0.125, -0.125, 0.5, -0.5}) {
                if (fits(who, foot + Vec2{side, up}, height)) return Takeoff{foot + Vec2{side, up}, {}, height, height};
            }
        }
    }
    return std::nullopt;
}

std::optional<Takeoff> startOf(const Level& level, Friend who) {
    const Entity* character = findFriend(level, who);
    return character != nullptr ? Arena(level, -1).placeNear(who, {character->x, character->y}) : std::nullopt;
}

}  // namespace foothold::coop
