#include "generate/fixes/edit.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace foothold {
namespace {

bool standsOn(Vec2 foot, const Platform& platform) {
    return foot.y == platform.y && foot.x >= platform.x && foot.x <= platform.x + platform.width;
}

template <class Rider>
void carry(Rider& rider, const Edit& edit) {
    if (!edit.before || !edit.after || !standsOn({rider.x, rider.y}, *edit.before)) return;
    if (edit.kind() == EditKind::Move) rider.x = tidy(rider.x + edit.after->x - edit.before->x);
    rider.y = edit.after->y;
}

}  // namespace

EditKind Edit::kind() const {
    if (!before || !after) return before ? EditKind::Remove : EditKind::Add;
    if (after->width == before->width && after->height == before->height) return EditKind::Move;
    return after->width > before->width ? EditKind::Widen : EditKind::Trim;
}

double Edit::size() const {
    const auto bulk = [](const Platform& p) { return std::sqrt(p.width * (isGrounded(p) ? 3 : p.height)); };
    if (!before) return 1.75 + 0.75 * after.value().width;
    if (!after) return 1.5 + 1.25 * bulk(*before);
    if (kind() == EditKind::Move)
        return 0.5 + 0.15 * bulk(*before) + std::abs(after->x - before->x) + std::abs(after->y - before->y);
    return 0.5 + std::abs(after->width - before->width) +
           std::abs(after->height - before->height) * (1 + 0.05 * before->width);
}

double sizeOf(const Edits& edits) {
    double size = 0;
    for (const Edit& edit : edits) size += edit.size();
    return size;
}

Level applied(Level level, const Edits& edits) {
    for (const Edit& edit : edits) {
        const auto old = std::find_if(level.platforms.begin(), level.platforms.end(),
                                      [&](const Platform& p) { return p.id == edit.id(); });
        const auto place = old == level.platforms.end() ? old : level.platforms.erase(old);
        if (edit.after) level.platforms.insert(place, *edit.after);
        carry(level.start, edit);
        for (Entity& entity : level.entities) {
            if (!entity.locked) carry(entity, edit);
        }
    }
    return level;
}

Edits editsBetween(const Level& before, const Level& after) {
    std::map<std::string_view, const Platform*> left;
    for (const Platform& platform : before.platforms) left.emplace(platform.id.text, &platform);
    Edits edits;
    for (const Platform& platform : after.platforms) {
        const auto old = left.extract(platform.id.text);
        if (old.empty() || *old.mapped() != platform)
            edits.push_back({old.empty() ? std::nullopt : std::optional(*old.mapped()), platform});
    }
    for (const auto& [id, platform] : left) edits.push_back({*platform, std::nullopt});
    return edits;
}

bool areSound(const Level& level, const Edits& edits) {
    const double floor = level.world.deathHeight;
    const auto isEdited = [&](const Platform& p) {
        return std::any_of(edits.begin(), edits.end(), [&](const Edit& e) { return e.id() == p.id; });
    };
    const auto isSound = [&](const Edit& edit) {
        if (edit.before && edit.before->locked) return false;
        if (!edit.after) return level.goal.kind != GoalKind::Platform || level.goal.platform != edit.id();
        if (check(*edit.after) || edit.after->y <= floor) return false;
        const Rect box = sweptBoundsOf(*edit.after, floor);
        const auto newlyMeets = [&](const Rect& other) {
            return box.overlaps(other) && !(edit.before && sweptBoundsOf(*edit.before, floor).overlaps(other));
        };
        const World& world = level.world;
        if ((world.hasLeftWall && box.right <= world.leftWall) || (world.hasRightWall && box.left >= world.rightWall))
            return false;
        const auto collides = [&](const Platform& other) {
            return newlyMeets(sweptBoundsOf(other, floor)) && !isEdited(other);
        };
        const auto buries = [&](const Entity& entity) {
            return !isOneWay(*edit.after) && newlyMeets(hitBoxOf(entity)) &&
                   !(edit.before && standsOn({entity.x, entity.y}, *edit.before));
        };
        return std::none_of(level.platforms.begin(), level.platforms.end(), collides) &&
               std::none_of(level.entities.begin(), level.entities.end(), buries);
    };
    return std::all_of(edits.begin(), edits.end(), isSound);
}

Level cropped(const Level& level, const Rect& window) {
    Level part = level;
    std::erase_if(part.platforms, [&](const Platform& platform) {
        const Rect box = sweptBoundsOf(platform, level.world.deathHeight);
        return box.right < window.left || box.left > window.right;
    });
    std::erase_if(part.entities,
                  [&](const Entity& entity) { return entity.x < window.left || entity.x > window.right; });
    return part;
}

double gridOf(const Level& level) {
    const auto whole = [](double value) { return value == std::floor(value); };
    const auto onTiles = [&](const Platform& p) {
        return whole(p.x) && whole(p.y) && whole(p.width) && whole(p.height);
    };
    // A few platforms may be on whole numbers by chance.
    return level.platforms.size() > 4 && std::all_of(level.platforms.begin(), level.platforms.end(), onTiles) ? 1 : 0.5;
}

}  // namespace foothold
