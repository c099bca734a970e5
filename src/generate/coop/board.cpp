#include "generate/coop/board.h"
#include "coop/verdict.h"
#include "generate/grid.h"

#include <fmt/core.h>

namespace foothold {
namespace {

constexpr Division kLeftOut = -1;
/// An area with this many cells for a gem is as good as any larger.
constexpr double kRoomy = 60;

Platform madeUp(ObjectId id, SeededRandom& random) {
    Platform platform{std::move(id), PlatformKind::Floating, 0, 0, static_cast<double>(random.whole(5, 13)), 1,
                      Look::Stone};
    if (random.chance(0.2)) {
        std::swap(platform.width, platform.height);
    } else if (random.chance(0.15)) {
        platform.height = random.whole(2, 4);
        platform.width = random.whole(3, 6);
    }
    platform.blocks = random.pick<Stops>({{Stops::Both, 6}, {Stops::Circle, 1}, {Stops::Rectangle, 1}});
    return platform;
}

bool isStoodOn(const Platform& platform, const coop::Flood& flood) {
    const auto [first, row] = coop::Cell::at({platform.x, platform.y});
    for (int column = first; column < first + platform.width / coop::kCell; ++column) {
        if ((stops(platform, Friend::Circle) && flood.assisted.has({column, row + 2})) ||
            (stops(platform, Friend::Rectangle) && flood.reach.rectangle.has({column, row + 1})))
            return true;
    }
    return false;
}

}  // namespace

Board::Board(const GenerationRequest& request) : fixed_(request.base), quota_(quotaOf(request.recipe)) {
    SeededRandom random(request.recipe.seed);
    if (!request.buildsOnBase()) {
        fixed_ = blankCoopLevel();
        fixed_.entities.front().x = random.whole(2, 35);
        const double apart = random.whole(4, 20);
        fixed_.entities.back().x = 2 + std::fmod(fixed_.entities.front().x - 2 + apart, 34);
    }
    std::ranges::copy_if(fixed_.platforms, std::back_inserter(pieces_), [](const Platform& p) { return !p.locked; });
    std::erase_if(fixed_.platforms, [](const Platform& p) { return !p.locked; });
    std::erase_if(fixed_.entities, [](const Entity& e) { return e.kind == EntityKind::Gem && !e.locked; });
    if (!pieces_.empty()) return;
    IdMaker ids(fixed_);
    for (int i = 0; i < request.recipe.platforms; ++i) pieces_.push_back(madeUp(ids.fresh("platform"), random));
}

int Board::bestScore() const {
    if (findFriend(fixed_, Friend::Circle) == nullptr || findFriend(fixed_, Friend::Rectangle) == nullptr ||
        quota_.together == 0)
        return 1;
    return quota_.circle > 0 && quota_.rectangle > 0 ? 3 : 2;
}

Rect Board::boxOf(std::size_t piece, Division division) const {
    const Platform& platform = pieces_[piece];
    const int row = division / kDivisionColumns;
    const double middle = (division % kDivisionColumns + 0.5) * kField.width() / kDivisionColumns;
    const double left = std::max(0.0, std::min(onGrid(middle - platform.width / 2), kField.right - platform.width));
    const double top = std::max(downToGrid((row + 1) * kField.height() / kDivisionRows), platform.height);
    return {left, top - platform.height, left + platform.width, top};
}

std::vector<Division> Board::movesAfter(const Arrangement& placed) const {
    std::vector<Rect> taken;
    taken.reserve(fixed_.platforms.size() + fixed_.entities.size() + placed.size());
    for (const Platform& platform : fixed_.platforms) taken.push_back(sweptBoundsOf(platform, 0));
    for (const Entity& entity : fixed_.entities) taken.push_back(boundsOf(entity).grown(0.1, 0.1));
    for (std::size_t i = 0; i < placed.size(); ++i) {
        if (placed[i] != kLeftOut) taken.push_back(boxOf(i, placed[i]));
    }
    std::vector<Division> moves;
    for (Division division = 0; division < kDivisionColumns * kDivisionRows; ++division) {
        const Rect box = boxOf(placed.size(), division);
        if (std::ranges::count(placed, division) == 0 &&
            std::ranges::none_of(taken, [&](const Rect& other) { return other.overlaps(box); }))
            moves.push_back(division);
    }
    return moves.empty() ? std::vector{kLeftOut} : moves;
}

Level Board::levelOf(const Arrangement& placed) const {
    Level level = fixed_;
    for (std::size_t i = 0; i < placed.size(); ++i) {
        if (placed[i] == kLeftOut) continue;
        Platform& platform = level.platforms.emplace_back(pieces_[i]);
        platform.x = boxOf(i, placed[i]).left;
        platform.y = boxOf(i, placed[i]).top;
    }
    return level;
}

double Board::rewardOf(const Arrangement& placed) const {
    const Level level = levelOf(placed);
    const coop::Flood flood = coop::floodOf(level);
    Quota held;
    Quota wanted = quota_;
    int free = wanted.circle + wanted.rectangle + wanted.together;
    for (const Vec2 gem : gemsOf(level)) {
        const coop::Collector collector = flood.areas.collectorAt(coop::Cell::at(gem));
        if (collector == coop::Collector::Nobody) return 0;
        if (collector != coop::Collector::Either) ++held[collector];
        --free;
    }
    double room = 0;
    for (const coop::Collector collector : kOwners) {
        const auto sites = static_cast<double>(sitesFor(collector, flood.areas, flood.open).count());
        room += std::min(1.0, sites / kRoomy) / kOwners.size();
        if (held[collector] == 0 && wanted[collector] > 0 && sites > 0 && free-- > 0) held[collector] = 1;
    }
    const coop::Score score{true, held.together > 0, held.circle > 0 && held.rectangle > 0};
    const double used = static_cast<double>(std::ranges::count_if(
                            level.platforms, [&](const Platform& p) { return isStoodOn(p, flood); })) /
                        static_cast<double>(fixed_.platforms.size() + pieces_.size());
    return score.points() + 0.5 * room + 0.49 * used;
}

}  // namespace foothold
