#include "editor/document/tile_painting.h"

#include <algorithm>

#include "editor/document/arrange.h"

namespace foothold::editor {
namespace {

void place(Platform& platform, const Rect& box) {
    platform.x = tidy(box.left);
    platform.y = tidy(box.top);
    platform.width = tidy(box.width());
    if (!isGrounded(platform)) platform.height = tidy(box.height());
}

/// True if the two are of one sort, and make one box together.
bool joins(const Platform& old, const Platform& added) {
    const Rect a = boundsOf(old, 0);
    const Rect b = boundsOf(added, 0);
    const bool beside = a.top == b.top && a.bottom == b.bottom && old.kind != PlatformKind::Ladder;
    const bool stacked = a.left == b.left && a.right == b.right && old.kind != PlatformKind::OneWay;
    const Rect both = a.united(b);
    return old.kind == added.kind && old.look == added.look && !old.hidden && !old.locked && (beside || stacked) &&
           a.touches(b) && std::max(both.width(), both.height()) <= kExtent.max;
}

/// What is left of a platform.
std::vector<Platform> piecesOf(const Platform& platform, const Rect& hole, double deathHeight) {
    const Rect box = boundsOf(platform, deathHeight);
    const Rect cut = box.clipped(hole);
    std::vector<Platform> pieces;
    if (platform.kind == PlatformKind::Moving || platform.kind == PlatformKind::Fading ||
        platform.kind == PlatformKind::Spring)
        return pieces;
    for (const Rect& part : {Rect{box.left, box.bottom, cut.left, box.top},
                             {cut.right, box.bottom, box.right, box.top},
                             {cut.left, cut.top, cut.right, box.top},
                             {cut.left, box.bottom, cut.right, cut.bottom}}) {
        if (std::min(part.width(), part.height()) < kExtent.min) continue;
        Platform& piece = pieces.emplace_back(platform);
        if (isGrounded(platform) && part.bottom > box.bottom)
            piece.kind = isSpiked(platform) ? PlatformKind::Spiked : PlatformKind::Floating;
        place(piece, part);
    }
    return pieces;
}

}  // namespace

Level painted(Level level, Cells cells, PlatformKind kind) {
    if (cells.empty()) return level;
    Rect stroke = cells.begin()->box();
    for (const Cell cell : cells) stroke = stroke.united(cell.box());
    for (const Platform& platform : level.platforms) {
        const Rect box = boundsOf(platform, level.world.deathHeight);
        if (box.overlaps(stroke)) std::erase_if(cells, [&](Cell cell) { return box.overlaps(cell.box()); });
    }
    IdMaker ids(level);
    for (const Rect& box : boxesOf(cells, kind != PlatformKind::OneWay)) {
        Platform platform{{}, kind};
        place(platform, box);
        const auto old = std::find_if(level.platforms.begin(), level.platforms.end(),
                                      [&](const Platform& p) { return joins(p, platform); });
        if (old != level.platforms.end()) {
            place(*old, box.united(boundsOf(*old, 0)));
            continue;
        }
        platform.id = ids.fresh(kind == PlatformKind::Ladder ? "ladder" : "tiles");
        level.platforms.push_back(platform);
    }
    return level;
}

Level withCellsErased(const Level& level, const Cells& cells) {
    Level next = level;
    IdMaker ids(level);
    for (const Rect& hole : boxesOf(cells)) {
        const auto isHit = [&](const auto& object, const Rect& box) {
            return !object.hidden && !object.locked && box.overlaps(hole);
        };
        std::erase_if(next.entities, [&](const Entity& entity) { return isHit(entity, hitBoxOf(entity)); });
        std::vector<Platform> left;
        for (const Platform& platform : next.platforms) {
            if (!isHit(platform, boundsOf(platform, level.world.deathHeight))) {
                left.push_back(platform);
                continue;
            }
            std::vector<Platform> pieces = piecesOf(platform, hole, level.world.deathHeight);
            for (std::size_t i = 1; i < pieces.size(); ++i) pieces[i].id = ids.like(platform.id);
            left.insert(left.end(), pieces.begin(), pieces.end());
        }
        next.platforms = std::move(left);
    }
    return withGoalKept(level, std::move(next));
}

}  // namespace foothold::editor
