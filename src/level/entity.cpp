#include "level/entity.h"

#include "level/character_extras.h"
#include "level/coop.h"

namespace foothold {

const Parameters<Entity>& entityParameters() {
    using E = Entity;
    const auto is = [](EntityKind kind) { return [kind](const E& e) { return e.kind == kind; }; };
    static const Parameters<E> parameters = withEditorFlags<E>({
        choice(&E::kind, keysIn(kEntityKinds),
               {"kind", "Kind", "",
                "A new life begins at the last checkpoint. Landing on an enemy kills only the plain kind. The last "
                "three belong to co-op levels."})
            .needed(),
        number(&E::x, kCoordinate, {"x", "X", "tiles", "Position of its middle."}).needed(),
        number(&E::y, kCoordinate, {"y", "Y", "tiles", "Height of its base."}).needed(),
        count(&E::damage, {1, 1000}, {"damage", "Damage", "", "What an enemy, or its shot, takes from a health bar."})
            .when(&E::isEnemy),
        number(&E::width, {0.1, 100}, {"width", "Width", "tiles", "Of the box that hurts; for a cannon, its ball."})
            .when(&E::isEnemy)
            .rare(),
        number(&E::height, {0.1, 100}, {"height", "Height", "tiles", "Of that box. A plant rises this far."})
            .when(&E::isEnemy)
            .rare(),
        choice(&E::movement, {"patrol", "walk"},
               {"movement", "Movement", "",
                "A patrol goes through anything, in the air too. A walker falls, and turns at walls."})
            .when(&E::isCreature)
            .rare(),
        choice(&E::axis, {"horizontal", "vertical"}, {"axis", "Axis", "", "The line along which an enemy patrols."})
            .when(&E::patrols),
        number(&E::back, {0, 100}, {"back", "Back", "tiles", "How far it patrols left or down of where it is placed."})
            .when(&E::patrols),
        number(&E::forward, {0, 100},
               {"forward", "Forward", "tiles", "How far it patrols right or up. It goes this way first."})
            .when(&E::patrols),
        number(&E::speed, {0.1, 30}, {"speed", "Speed", "tiles/s", "Speed of a patrol, a walker or a plant."})
            .when([](const E& e) { return e.isEnemy() && !e.shoots(); }),
        flag(&E::turnsAtLedges, {"turns_at_ledges", "Turns at ledges", "", "Otherwise a walker walks off them."})
            .when(&E::walks)
            .rare(),
        number(&E::hop, {0, 20}, {"hop", "Hop", "tiles", "How high a walker hops, again and again."})
            .when(&E::walks)
            .rare(),
        number(&E::wakeRange, {1, 40},
               {"wake_range", "Wake range", "tiles",
                "A walker sets off toward the character once that is this near sideways, and twice that in height."})
            .when(&E::walks)
            .rare(),
        number(&E::pause, {0.1, 30}, {"pause", "Pause", "s", "How long a plant stays out, and stays in."})
            .when(is(EntityKind::Plant))
            .rare(),
        number(
            &E::shyRange, {0, 10},
            {"shy_range", "Shy range", "tiles", "A plant does not come out while the character is this near sideways."})
            .when(is(EntityKind::Plant))
            .rare(),
        number(&E::onTime, {0.1, 60}, {"on_time", "On for", "s", "How long a hazard hurts before it switches off."})
            .when(is(EntityKind::Hazard))
            .rare(),
        number(&E::offTime, {0, 60},
               {"off_time", "Off for", "s", "How long it is then harmless. At 0 it is always on."})
            .when(is(EntityKind::Hazard))
            .rare(),
        number(&E::phase, {0, 120},
               {"phase", "Phase", "s", "How far into its cycle a hazard, a plant or a cannon is when play begins."})
            .when([](const E& e) { return e.isEnemy() && !e.isCreature() && e.kind != EntityKind::ShootingEnemy; })
            .rare(),
        number(&E::range, {1, 40},
               {"range", "Range", "tiles",
                "A shooting enemy fires at a character that it can see this near, and a cannon toward one."})
            .when(&E::shoots),
        number(&E::shotInterval, {0.2, 30}, {"shot_interval", "Between shots", "s", "Time from one shot to the next."})
            .when(&E::shoots),
        number(&E::shotSpeed, {1, 40}, {"shot_speed", "Shot speed", "tiles/s", "Speed of its shots."}).when(&E::shoots),
        choice(&E::grants, shootingModeNames(),
               {"shooting_mode", "Gives", "", "The fireballs that a power-up gives, until the next death."})
            .when(is(EntityKind::PowerUp)),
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
    const Rect tile{entity.x - 0.5, entity.y, entity.x + 0.5, entity.y + height};
    return entity.isEnemy() && entity.kind != EntityKind::Cannon ? tile.united(hitBoxOf(entity)) : tile;
}

Rect hitBoxOf(const Entity& entity) {
    if (entity.isEnemy())
        return {entity.x - entity.width / 2, entity.y, entity.x + entity.width / 2, entity.y + entity.height};
    return entity.kind == EntityKind::Checkpoint ? boundsOf(entity) : boundsOf(entity).grown(-0.15, -0.1);
}

Rect sweptHitBoxOf(const Entity& entity) {
    const Rect placed = hitBoxOf(entity);
    return entity.patrols() ? sweptAlong(placed, entity.axis, entity.back, entity.forward) : placed;
}

Rect reachOf(const Entity& entity) {
    const Rect box = sweptHitBoxOf(entity);
    if (entity.kind == EntityKind::Cannon) return box.grown(2 * entity.range, 0);
    if (entity.shoots()) return box.grown(entity.range, entity.range);
    if (!entity.walks()) return box;
    const double way = 2 * entity.wakeRange;
    return {box.left - way, box.bottom - way, box.right + way, box.top + entity.hop};
}

}  // namespace foothold
