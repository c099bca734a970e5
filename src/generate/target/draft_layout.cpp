#include "generate/target/draft_layout.h"

#include "base/seeded_random.h"
#include "generate/grid.h"

namespace foothold {

Platform mirrored(Platform platform) {
    platform.x = -platform.x - platform.width;
    if (platform.kind == PlatformKind::Moving && platform.axis == Axis::Horizontal)
        std::swap(platform.back, platform.forward);
    return platform;
}

void DraftLayout::addTo(Level& level, const JumpLimits& limits, bool leftward) const {
    IdMaker ids(level);
    const auto addPlatform = [&](Platform platform) {
        platform.id = ids.like(platform.id);
        level.platforms.push_back(leftward ? mirrored(std::move(platform)) : std::move(platform));
    };
    const auto addEntity = [&](std::string_view stem, EntityKind kind, double x, double y) -> Entity& {
        return level.entities.emplace_back(Entity{ids.fresh(stem), kind, onGrid(leftward ? -x : x), downToGrid(y)});
    };
    const auto addPiece = [&](const Piece& piece) {
        const Platform& p = piece.platform;
        const double middle = p.x + p.width / 2;
        addPlatform(p);
        if (piece.checkpoint) addEntity("checkpoint", EntityKind::Checkpoint, p.x + 1, p.y);
        for (int i = -1; piece.coins && i <= 1; ++i) {
            if (i == 0 || p.width >= 4)
                addEntity("coin", EntityKind::Coin, middle + i, p.y + (piece.enemy ? limits.step() : 0));
        }
        if (!piece.enemy) return;
        Entity& enemy = addEntity("enemy", EntityKind::Enemy, middle, p.y);
        enemy.back = enemy.forward = std::max(0.0, downToGrid(p.width / 2 - 3));
    };
    for (std::size_t i = 0; i < way.size(); ++i) {
        if (way[i].given) continue;
        addPiece(way[i]);
        if (i == 0) continue;
        const Rect from = sweptBoundsOf(way[i - 1].platform, 0);
        const Platform& to = way[i].platform;
        const double gap = to.x - from.right;
        if (way[i].spikesBefore && gap > 0)
            addPlatform({{"spikes-1"}, PlatformKind::SpikedGrounded, from.right, std::min(from.top, to.y) - 1, gap});
        for (int coin = -1; way[i].coinsBefore && gap >= 4 && coin <= 1; ++coin)
            addEntity("coin", EntityKind::Coin, from.right + gap / 2 + coin * 1.5,
                      from.top + limits.step() - (coin == 0 ? 0 : 0.5));
    }
    for (const Piece& piece : highRoads) addPiece(piece);
}

}  // namespace foothold
