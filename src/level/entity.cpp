#include "level/entity.h"

#include "level/character_extras.h"
#include "level/coop.h"

namespace foothold {

const Parameters<Entity>& entityParameters() {
    using E = Entity;
    static const Parameters<E> parameters = withEditorFlags<E>({
        choice(&E::kind, keysIn(kEntityKinds),
               {"kind", "Kind", "",
                "A new life begins at the last checkpoint. A fireball kills any enemy; landing on one kills only the "
                "plain kind. The last three belong to co-op levels."})
            .needed(),
        number(&E::x, kCoordinate, {"x", "X", "tiles", "Position of its middle."}).needed(),
        number(&E::y, kCoordinate, {"y", "Y", "tiles", "Height of its base."}).needed(),
        count(&E::damage, {1, 1000}, {"damage", "Damage", "", "What an enemy, or its shot, takes from a health bar."})
            .when(&E::isEnemy),
        choice(&E::axis, {"horizontal", "vertical"}, {"axis", "Axis", "", "The line along which an enemy patrols."})
            .when(&E::patrols),
        number(&E::back, {0, 100}, {"back", "Back", "tiles", "How far it patrols left or down of where it is placed."})
            .when(&E::patrols),
        number(&E::forward, {0, 100},
               {"forward", "Forward", "tiles", "How far it patrols right or up. It goes this way first."})
            .when(&E::patrols),
        number(&E::speed, {0.1, 30}, {"speed", "Speed", "tiles/s", "Speed of the patrol."}).when(&E::patrols),
        number(&E::range, {1, 40},
               {"range", "Range", "tiles", "A shooting enemy fires at a character that it can see this near."})
            .when(&E::shoots),
        number(&E::shotInterval, {0.2, 30}, {"shot_interval", "Between shots", "s", "Time from one shot to the next."})
            .when(&E::shoots),
        number(&E::shotSpeed, {1, 40}, {"shot_speed", "Shot speed", "tiles/s", "Speed of its shots."}).when(&E::shoots),
        choice(&E::grants, shootingModeNames(),
               {"shooting_mode", "Gives", "", "The fireballs that a power-up gives, until the next death."})
            .when([](const E& e) { return e.kind == EntityKind::PowerUp; }),
    });
    return parameters;
}

std::optional<Violation> check(const Entity& entity) {
    if (auto violation = check(entity.id)) return violation;
    return checkRanges(entity, entityParameters());
}

Rect boundsOf(const Entity& entity) {
    if (entity.isFromFriends()) {
        const double half = halfSizeOf(entity.kind);
        return {entity.x - half, entity.y, entity.x + half, entity.y + 2 * half};
    }
    const double height = entity.kind == EntityKind::Checkpoint ? 2 : 1;
    return {entity.x - 0.5, entity.y, entity.x + 0.5, entity.y + height};
}

Rect hitBoxOf(const Entity& entity) {
    if (entity.isEnemy()) return {entity.x - 0.35, entity.y, entity.x + 0.35, entity.y + 0.65};
    return entity.kind == EntityKind::Checkpoint ? boundsOf(entity) : boundsOf(entity).grown(-0.15, -0.1);
}

Rect sweptHitBoxOf(const Entity& entity) {
    const Rect placed = hitBoxOf(entity);
    return entity.patrols() ? sweptAlong(placed, entity.axis, entity.back, entity.forward) : placed;
}

}  // namespace foothold
